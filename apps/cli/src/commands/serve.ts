import { loadRulebook } from '@normcheck/audit';
import { InvalidArgumentError, type Command } from 'commander';
import type { Terminal } from '../terminal';

interface ServeOptions {
  port: number;
  host: string;
  database: string;
  demo: boolean;
  rules?: string[];
}

const HIGHEST_PORT = 65_535;

async function serve({ rules, ...options }: ServeOptions, terminal: Terminal): Promise<void> {
  const rulebook = loadRulebook(rules);
  // Loaded here, so that no other command pays for Nest and the database.
  const { startServer } = await import('@normcheck/api');
  const server = await startServer({ ...options, rulebook });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.close());
  terminal.print(
    terminal.say(
      `GraphQL и GraphiQL: ${server.url}\nБаза данных: ${options.database}. Остановить: Ctrl+C\n`,
      `GraphQL and GraphiQL: ${server.url}\nDatabase: ${options.database}. Stop with Ctrl+C\n`,
    ),
  );
}

export function addServeCommand(program: Command, terminal: Terminal): void {
  const port = (written: string): number => {
    if (/^\d+$/.test(written) && Number(written) <= HIGHEST_PORT) return Number(written);
    throw new InvalidArgumentError(
      terminal.say(`Нужно число от 0 до ${HIGHEST_PORT}.`, `Expected a number from 0 to ${HIGHEST_PORT}.`),
    );
  };
  program
    .command('serve')
    .description(terminal.say('запустить GraphQL API', 'serve the GraphQL API'))
    .option('--port <number>', terminal.say('порт; 0 — любой свободный', 'port; 0 takes any free one'), port, 4000)
    .option('--host <address>', terminal.say('адрес, только локальный', 'address, loopback only'), '127.0.0.1')
    .option('--database <path>', terminal.say('файл базы SQLite', 'SQLite database file'), 'normcheck.sqlite')
    .option(
      '--no-demo',
      terminal.say('не загружать примеры в пустую базу', 'do not load the demo projects into an empty database'),
    )
    .addOption(terminal.rulesOption())
    .action((options: ServeOptions) => serve(options, terminal));
}
