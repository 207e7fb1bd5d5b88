import { loadRulebook } from '@normcheck/audit';
import { InvalidArgumentError, type Command } from 'commander';
import { databaseOption, loadServer } from '../server';
import { repeated, type Terminal } from '../terminal';

interface ServeOptions {
  port: number;
  host: string;
  database: string;
  demo: boolean;
  rules?: string[];
  allowOrigin?: string[];
}

const HIGHEST_PORT = 65_535;

async function serve({ rules, ...options }: ServeOptions, terminal: Terminal): Promise<void> {
  const rulebook = loadRulebook(rules);
  const { startServer } = await loadServer();
  const server = await startServer({ ...options, rulebook });
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void server.close());
  const page = new URL('/', server.url).href;
  terminal.print(
    terminal.say(
      `GraphQL и GraphiQL: ${server.url}\nСтраница проверки: ${page}\nБаза данных: ${options.database}. Остановить: Ctrl+C\n`,
      `GraphQL and GraphiQL: ${server.url}\nReview page: ${page}\nDatabase: ${options.database}. Stop with Ctrl+C\n`,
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
    .description(terminal.say('запустить страницу проверки и GraphQL API', 'serve the review page and the GraphQL API'))
    .option('--port <number>', terminal.say('порт; 0 — любой свободный', 'port; 0 takes any free one'), port, 4000)
    .option(
      '--host <address>',
      terminal.say('адрес; для нелокального нужны учётные записи', 'address; any but loopback needs accounts'),
      '127.0.0.1',
    )
    .addOption(databaseOption(terminal))
    .option(
      '--allow-origin <origin>',
      terminal.say('адрес другого веб-клиента; можно повторять', 'the origin of another front end; may be repeated'),
      repeated,
    )
    .option(
      '--no-demo',
      terminal.say('не загружать примеры в пустую базу', 'do not load the demo projects into an empty database'),
    )
    .addOption(terminal.rulesOption())
    .action((options: ServeOptions) => serve(options, terminal));
}
