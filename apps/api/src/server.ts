import 'reflect-metadata';
import type { AddressInfo } from 'node:net';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { Rulebook } from '@normcheck/audit';
import { UsageError } from '@normcheck/project';
import { AppModule } from './app.module';
import type { Database } from './database/database';
import { openDatabase } from './database/open';
import { BODY_LIMIT, reportBadBody } from './http/errors';
import { serveGraphiql } from './http/graphiql';
import { isLoopback, refuseForeignRequests } from './http/loopback';
import { Submissions } from './projects/submissions';

export interface ServerOptions {
  host: string;
  port: number;
  database: string;
  /** Whether a database without projects gets the demo ones. */
  demo: boolean;
  rulebook: Rulebook;
}

export interface RunningServer {
  /** Of the GraphQL endpoint. */
  url: string;
  close: () => Promise<void>;
}

async function createApp(database: Database, rulebook: Rulebook): Promise<NestExpressApplication> {
  const app = await NestFactory.create<NestExpressApplication>(AppModule.using(database, rulebook), {
    // Nest would log every input error as a crash; formatError logs the real ones.
    logger: false,
    bodyParser: false,
    abortOnError: false,
  });
  app.disable('x-powered-by');
  app.use(refuseForeignRequests);
  serveGraphiql(app);
  app.useBodyParser('json', { limit: BODY_LIMIT });
  app.use(reportBadBody);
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

export async function startServer({
  host,
  port,
  database: path,
  demo,
  rulebook,
}: ServerOptions): Promise<RunningServer> {
  if (!isLoopback(host)) {
    throw new UsageError(
      `${host} — не локальный адрес; у сервера нет входа по паролю, поэтому он доступен только с этого компьютера`,
      `${host} is not a loopback address; the server has no login, so it serves this machine only`,
    );
  }
  const database = await openDatabase(path);
  let app: NestExpressApplication | undefined;
  let closing: Promise<void> | undefined;
  const close = (): Promise<void> => (closing ??= Promise.resolve(app?.close()).then(() => database.close()));
  try {
    app = await createApp(database, rulebook);
    if (demo) await app.get(Submissions).loadDemos();
    return { url: await listen(app, host.replace(/[[\]]/g, ''), port), close };
  } catch (error) {
    await close();
    throw error;
  }
}
