import type * as Server from '@normcheck/api';
import { Option } from 'commander';
import type { Terminal } from './terminal';

/** On demand, so that an audit does not pay for Nest and the database. */
export const loadServer = (): Promise<typeof Server> => import('@normcheck/api');

export function databaseOption(terminal: Terminal): Option {
  return new Option(
    '--database <path>',
    terminal.say('файл базы SQLite или адрес postgres://…', 'an SQLite file, or a postgres://… address'),
  )
    .env('NORMCHECK_DATABASE')
    .default('normcheck.sqlite');
}
