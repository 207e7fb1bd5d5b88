import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';

export type Send = <Data>(query: string, variables?: object) => Promise<Data>;

/** Runs `work` against the built server, on a free loopback port. */
export async function withServer<T>(database: string, work: (send: Send) => Promise<T>): Promise<T> {
  const args = [
    'dist/normcheck.js',
    'serve',
    '--port',
    '0',
    '--database',
    database,
    '--no-demo',
    '--log-level',
    'error',
  ];
  const server = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  try {
    const [output] = (await Promise.race([once(server.stdout, 'data'), exited])) as unknown[];
    const [url] = /http:\S+/.exec(String(output)) ?? [];
    if (!url) throw new Error('The server did not start');
    return await work(async <Data>(query: string, variables?: object) => {
      const posted = request(url, { method: 'POST', headers: { 'content-type': 'application/json' } });
      const [response] = (await once(posted.end(JSON.stringify({ query, variables })), 'response')) as [
        NodeJS.ReadableStream,
      ];
      const { data, errors } = (await json(response)) as { data: Data; errors?: unknown };
      if (errors) throw new Error(JSON.stringify(errors));
      return data;
    });
  } finally {
    server.kill();
    await exited;
  }
}
