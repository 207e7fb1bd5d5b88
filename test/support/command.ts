import { execFile, fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

const COMMAND = resolve('dist/normcheck.js');
export const FAULTY = resolve('seeds/projects/office-building.yaml');
export const CORRECTED = resolve('seeds/projects/office-building-corrected.yaml');
export const APPENDIX = resolve('seeds/projects/sto-035-appendix-b.yaml');
export const INDUSTRIAL = resolve('seeds/projects/industrial-building.yaml');
export const SERIES = resolve('seeds/projects/test-series.yaml');

const scratch = mkdtempSync(join(tmpdir(), 'normcheck-'));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

export const scratchPath = (name) => join(scratch, name);

export function scratchFile(name, content) {
  const path = scratchPath(name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(
    path,
    typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content, null, 2),
  );
  return path;
}

export function readTsv(path) {
  const [head, ...rows] = readFileSync(path, 'utf8')
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(head.map((name, index) => [name, cells[index] ?? ''])));
}

const environment = (extra) => ({
  ...process.env,
  LC_ALL: '',
  LC_MESSAGES: '',
  LANGUAGE: '',
  LANG: 'en_US.UTF-8',
  ...extra,
});

let host;
let lastRun = Promise.resolve();
afterAll(() => host?.kill());

/** Runs the command in a process that the tests of one file share, one run at a time. */
export function normcheck(args, { env, input } = {}) {
  return (lastRun = lastRun.then(async () => {
    host ??= fork(resolve('test/support/command-host.js'), {
      cwd: scratch,
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
    });
    host.send({ command: COMMAND, commandUrl: pathToFileURL(COMMAND).href, args, env: environment(env), input });
    return { ...(await once(host, 'message'))[0] };
  }));
}

/** The same in a process of its own, as a shell runs it. */
export function normcheckAlone(args, { env, input } = {}) {
  return new Promise((done) => {
    const options = { cwd: scratch, env: environment(env), maxBuffer: 1e8 };
    const child = execFile(process.execPath, [COMMAND, ...args], options, (error, stdout, stderr) =>
      done({ code: error?.code ?? 0, stdout, stderr }),
    );
    child.stdin.end(input);
  });
}

export async function auditJson(file, ...args) {
  return JSON.parse((await normcheck(['audit', file, '--format', 'json', ...args])).stdout);
}

/** A real server on a free loopback port. `fileBlocks` limits the size of its files, in blocks of 512 bytes. */
export async function serve(where, ...args) {
  const { database = where, node = [], fileBlocks } = where;
  const command = [process.execPath, ...node, COMMAND, 'serve', '--port', '0', '--database', database, ...args];
  const [program, ...rest] = fileBlocks
    ? ['sh', '-c', `ulimit -f ${fileBlocks}; exec "$@"`, 'sh', ...command]
    : command;
  const child = spawn(program, rest, { env: environment(), stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(child, 'close');
  let logged = '';
  child.stderr.setEncoding('utf8').on('data', (lines) => (logged += lines));
  const output = String((await Promise.race([once(child.stdout, 'data'), exited]))[0]);
  const [url] = /http:\S+/.exec(output) ?? [];
  if (!url) throw new Error(`The server did not start: ${logged}`);
  return {
    url,
    output,
    logs: () =>
      logged
        .split('\n')
        .slice(0, -1)
        .map((line) => JSON.parse(line)),
    ...client(url),
    async stop(signal = 'SIGTERM') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}

export function client(url, credentials = {}) {
  const send = async (query, variables) => {
    const headers = { 'content-type': 'application/json', ...credentials };
    return (await fetch(url, { method: 'POST', headers, body: JSON.stringify({ query, variables }) })).json();
  };
  const data = async (query, variables) => {
    const response = await send(query, variables);
    expect(response.errors).toBeUndefined();
    return response.data;
  };
  return { send, data };
}
