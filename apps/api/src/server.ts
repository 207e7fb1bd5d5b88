import 'reflect-metadata';
import type { AddressInfo } from 'node:net';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { Rulebook } from '@normcheck/audit';
import { packageVersion, UsageError } from '@normcheck/project';
import cors from 'cors';
import { Accounts } from './accounts/accounts';
import { identify } from './accounts/identify';
import { Tokens } from './accounts/tokens';
import { AppModule, type Services } from './app.module';
import type { Database } from './database/database';
import { databaseName, openDatabase } from './database/open';
import { readBodies } from './http/bodies';
import { Failures } from './http/failures';
import { Lifecycle } from './http/lifecycle';
import { isLoopback, originOf, refuseForeignRequests } from './http/origins';
import { servePages } from './http/pages';
import { logRequests } from './http/request-log';
import { Jobs, type JobLimits } from './jobs/jobs';
import { refuseLargeQueries } from './limits/query-shape';
import { serverLog } from './log';
import { Submissions } from './projects/submissions';

export interface ServerOptions extends Partial<JobLimits> {
  host: string;
  port: number;
  database: string;
  /** Whether a database without projects gets the demo ones. */
  demo: boolean;
  rulebook: Rulebook;
  /** Of other front ends. */
  allowOrigin?: readonly string[];
  logLevel?: string;
}

export interface RunningServer {
  /** Of the GraphQL endpoint. */
  url: string;
  /** As a message may show it. */
  database: string;
  /** Finishes the requests under way first. */
  close: () => Promise<void>;
}

async function createApp(services: Services, lifecycle: Lifecycle, origins: string[]): Promise<NestExpressApplication> {
  const app = await NestFactory.create<NestExpressApplication>(AppModule.using(services), {
    forceCloseConnections: true,
    // Nest would log every input error as a crash; the error formatter logs the real ones.
    logger: false,
    bodyParser: false,
    abortOnError: false,
  });
  app.disable('x-powered-by');
  // A proxy on this machine may say whose request it passes on.
  app.set('trust proxy', 'loopback');
  app.use(logRequests(services.log));
  app.use(lifecycle.handler);
  app.use(identify(app.get(Accounts), app.get(Tokens)));
  app.use(refuseForeignRequests(origins));
  app.use(
    cors({
      origin: origins,
      allowedHeaders: ['authorization', 'content-type'],
      exposedHeaders: ['content-disposition'],
    }),
  );
  servePages(app);
  readBodies(app);
  app.use(refuseLargeQueries);
  app.useGlobalFilters(new Failures(services.log));
  return app;
}

async function listen(app: NestExpressApplication, host: string, port: number): Promise<string> {
  try {
    await app.listen(port, host);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall !== 'listen') throw error;
    throw code === 'EADDRINUSE'
      ? new UsageError(
          `порт ${port} занят; укажите другой в --port`,
          `port ${port} is in use; choose another with --port`,
        )
      : new UsageError(
          `не удалось открыть порт ${port} на ${host} (${code})`,
          `cannot listen on ${host}, port ${port} (${code})`,
        );
  }
  const address = app.getHttpServer().address() as AddressInfo;
  return `http://${address.family === 'IPv6' ? `[${address.address}]` : address.address}:${address.port}/graphql`;
}

async function requireAccounts(database: Database, host: string): Promise<void> {
  if (isLoopback(host) || (await new Accounts(database).exist())) return;
  throw new UsageError(
    `${host} — не локальный адрес, а учётных записей нет; создайте их командой normcheck user add`,
    `${host} is not a loopback address, and there are no accounts; make them with normcheck user add`,
  );
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const {
    host,
    port,
    rulebook,
    allowOrigin = [],
    logLevel: level = 'info',
    maxWaiting = 8,
    jobMemory = 2048,
  } = options;
  const [origins, name] = [allowOrigin.map(originOf), databaseName(options.database)];
  const log = serverLog(level);
  const database = await openDatabase(options.database);
  const [jobs, lifecycle] = [new Jobs(rulebook, { maxWaiting, jobMemory }), new Lifecycle(database)];
  let app: NestExpressApplication | undefined;
  const release = async (): Promise<void> => {
    await app?.close();
    await jobs.close();
    await database.close();
  };
  const drain = async (): Promise<void> => {
    log.info('stopping');
    const abandoned = await lifecycle.drain();
    await release();
    log.info({ abandoned }, 'stopped');
  };
  try {
    await requireAccounts(database, host);
    app = await createApp({ database, jobs, rulebook, log }, lifecycle, origins);
    if (options.demo) await app.get(Submissions).loadDemos();
    const url = await listen(app, host.replace(/[[\]]/g, ''), port);
    log.info({ url, database: name, version: packageVersion(), rulesVersion: rulebook.version }, 'listening');
    let closing: Promise<void> | undefined;
    return { url, database: name, close: () => (closing ??= drain()) };
  } catch (error) {
    await release();
    throw error;
  }
}
