import { loadRulebook } from '@normcheck/audit';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { databaseOption, loadServer } from '../server';
import { repeated, type Terminal } from '../terminal';

interface ServeOptions {
  port: number;
  host: string;
  database: string;
  demo: boolean;
  rules?: string[];
  allowOrigin?: string[];
  logLevel: string;
  maxWaiting?: number;
  jobMemory?: number;
}

async function serve({ rules, ...options }: ServeOptions, terminal: Terminal): Promise<void> {
  const rulebook = loadRulebook(rules);
  const { startServer } = await loadServer();
  // A log on a full disk or a closed pipe must not stop the server.
  process.stderr.on('error', () => undefined);
  const server = await startServer({ ...options, rulebook });
  // The last lines of the log get a moment, in case nothing reads them.
  const stop = (): void => void server.close().then(() => setTimeout(() => process.exit(), 1000).unref());
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, stop);
  const page = new URL('/', server.url).href;
  terminal.print(
    terminal.say(
      `GraphQL и GraphiQL: ${server.url}\nСтраница проверки: ${page}\nБаза данных: ${server.database}. Остановить: Ctrl+C\n`,
      `GraphQL and GraphiQL: ${server.url}\nReview page: ${page}\nDatabase: ${server.database}. Stop with Ctrl+C\n`,
    ),
  );
}

export function addServeCommand(program: Command, terminal: Terminal): void {
  const whole =
    (least: number, most: number) =>
    (written: string): number => {
      if (/^\d+$/.test(written) && Number(written) >= least && Number(written) <= most) return Number(written);
      throw new InvalidArgumentError(
        terminal.say(`Нужно число от ${least} до ${most}.`, `Expected a number from ${least} to ${most}.`),
      );
    };
  program
    .command('serve')
    .description(terminal.say('запустить страницу проверки и GraphQL API', 'serve the review page and the GraphQL API'))
    .option(
      '--port <number>',
      terminal.say('порт; 0 — любой свободный', 'port; 0 takes any free one'),
      whole(0, 65_535),
      4000,
    )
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
    .option(
      '--max-waiting <number>',
      terminal.say(
        'сколько долгих задач может ждать очереди; по умолчанию 8',
        'how many long jobs may wait; 8 by default',
      ),
      whole(0, 1000),
    )
    .option(
      '--job-memory <MB>',
      terminal.say('память одной задачи; по умолчанию 2048', 'memory of one job; 2048 by default'),
      whole(64, 65_536),
    )
    .addOption(
      new Option('--log-level <level>', terminal.say('подробность журнала', 'how much to log'))
        .choices(['debug', 'info', 'error', 'silent'])
        .default(process.stderr.isTTY ? 'error' : 'info'),
    )
    .addOption(terminal.rulesOption())
    .action((options: ServeOptions) => serve(options, terminal));
}
