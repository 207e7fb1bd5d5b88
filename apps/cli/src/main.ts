#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { chooseLocale } from './locale';
import { buildProgram } from './program';
import { reportFailure } from './report-failure';
import { Terminal } from './terminal';

// An audit makes many short-lived objects; growing the young heap in one step spares most collections.
setFlagsFromString('--semi-space-growth-factor=16');

const terminal = new Terminal(chooseLocale(process.argv.slice(2), process.env));

// A reader such as `head` may close the pipe early; the exit code still gives the verdict.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') process.exitCode = reportFailure(error, terminal);
});

try {
  await buildProgram(terminal).parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error, terminal);
}
