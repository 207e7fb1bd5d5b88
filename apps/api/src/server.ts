import 'reflect-metadata';
import type { AddressInfo } from 'node:net';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { Rulebook } from '@normcheck/audit';
import { UsageError } from '@normcheck/project';
import cors from 'cors';
import { Accounts } from './accounts/accounts';
import { identify } from './accounts/identify';
import { Tokens } from './accounts/tokens';
import { AppModule } from './app.module';
import type { Database } from './database/database';
import { openDatabase } from './database/open';
import { readBodies } from './http/bodies';
import { isLoopback, originOf, refuseForeignRequests } from './http/origins';
import { servePages } from './http/pages';
import { Jobs } from './jobs/jobs';
import { Submissions } from './projects/submissions';

export interface ServerOptions {
  host: string;
  port: number;
  database: string;
  /** Whether a database without projects gets the demo ones. */
  demo: boolean;
  rulebook: Rulebook;
  /** Of other front ends. */
  allowOrigin?: readonly string[];
}

export interface RunningServer {
  /** Of the GraphQL endpoint. */
  url: string;
  close: () => Promise<void>;
}

async function createApp(
  database: Database,
  jobs: Jobs,
  rulebook: Rulebook,
  origins: string[],
): Promise<NestExpressApplication> {
  const app = await NestFactory.create<NestExpressApplication>(AppModule.using(database, jobs, rulebook), {
    // Nest would log every input error as a crash; formatError logs the real ones.
    logger: false,
    bodyParser: false,
    abortOnError: false,
  });
  app.disable('x-powered-by');
  // A proxy on this machine may say whose request it passes on.
  app.set('trust proxy', 'loopback');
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

export async function startServer({
  host,
  port,
  database: path,
  demo,
  rulebook,
  allowOrigin = [],
}: ServerOptions): Promise<RunningServer> {
  const origins = allowOrigin.map(originOf);
  const database = await openDatabase(path);
  const jobs = new Jobs(rulebook);
  let app: NestExpressApplication | undefined;
  let closing: Promise<void> | undefined;
  const closeAll = async (): Promise<void> => {
    await app?.close();
    await jobs.close();
    await database.close();
  };
  const close = (): Promise<void> => (closing ??= closeAll());
  try {
    await requireAccounts(database, host);
    app = await createApp(database, jobs, rulebook, origins);
    if (demo) await app.get(Submissions).loadDemos();
    return { url: await listen(app, host.replace(/[[\]]/g, ''), port), close };
  } catch (error) {
    await close();
    throw error;
  }
}
