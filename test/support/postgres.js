import { execFileSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import process from 'node:process';

const DEBIAN = '/usr/lib/postgresql';
const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((first, second) => second - first) : [];

/** The folder of PostgreSQL's programs, if it is installed. */
export const programs = [
  ...versions.map((version) => join(DEBIAN, version, 'bin')),
  ...process.env.PATH.split(delimiter),
].find((folder) => existsSync(join(folder, 'initdb')));

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** Starts a cluster of its own in a temporary folder, until this process ends. */
export default async function start() {
  const isRoot = process.getuid?.() === 0;
  // Root's own temporary folder may be closed to the user that the cluster runs as.
  const folder = mkdtempSync(join(isRoot ? '/tmp' : tmpdir(), 'normcheck-postgres-'));
  const [data, passwordFile, password, port] = [
    join(folder, 'data'),
    join(folder, 'password'),
    randomUUID(),
    await freePort(),
  ];
  // PostgreSQL refuses to run as root.
  const [uid, gid] = ['-u', '-g'].map((part) => (isRoot ? Number(execFileSync('id', [part, 'nobody'])) : undefined));
  const run = (program, ...args) =>
    execFileSync(join(programs, program), ['-D', data, ...args], { uid, gid, cwd: folder });
  writeFileSync(passwordFile, password);
  if (uid !== undefined) for (const path of [folder, passwordFile]) chownSync(path, uid, gid);
  run(
    'initdb',
    '-U',
    'normcheck',
    '-E',
    'UTF8',
    '--no-locale',
    '--no-sync',
    '-A',
    'scram-sha-256',
    `--pwfile=${passwordFile}`,
  );
  run(
    'pg_ctl',
    'start',
    '-l',
    join(folder, 'log'),
    '-o',
    `-h 127.0.0.1 -p ${port} -k '' -c fsync=off -c max_connections=300`,
  );
  process.once('exit', () => {
    run('pg_ctl', 'stop', '-m', 'immediate');
    rmSync(folder, { recursive: true });
  });
  process.env.TEST_POSTGRES = `postgres://normcheck:${password}@127.0.0.1:${port}/postgres`;
  process.env.PATH = programs + delimiter + process.env.PATH;
}
