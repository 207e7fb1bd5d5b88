import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { withServer, type Send } from '../built-server';
import { median, millisecondsOf, percentile, report, seconds } from './figures';
import { tower } from './towers';

const SUBMIT =
  'mutation ($project: JSON!) { submitProject(project: $project) { id audit { id findings(first: 0) { totalCount } } } }';
const SMALL = '{ projects(first: 10) { nodes { name latestRevision { audit { verdict } } } } }';
const FINDINGS = 'rule status utilisation message';
const PREVIEW = `query ($id: ID!, $change: ElementChange!) { revision(id: $id) { preview(change: $change) { findings { ${FINDINGS} } } } }`;
const CHECK = `query ($project: JSON!) { check(project: $project) { verdict findings { nodes { ${FINDINGS} } } } }`;

interface Submitted {
  submitProject: { id: string; audit: { id: string; findings: { totalCount: number } } };
}

/** The first fifty runs are left out. */
async function medianOf(runs: number, request: (run: number) => Promise<unknown>): Promise<number> {
  const times: number[] = [];
  for (let run = 0; run < 50 + runs; run++) times.push(await millisecondsOf(() => request(run)));
  return median(times.slice(50));
}

async function submitTower(send: Send, designs: number): Promise<Submitted['submitProject']> {
  const [project, waits, state] = [tower(10_000, designs), [] as number[], { isDone: false }];
  const start = performance.now();
  const submission = send<Submitted>(SUBMIT, { project }).finally(() => (state.isDone = true));
  while (!state.isDone) waits.push(await setTimeout(50).then(() => millisecondsOf(() => send(SMALL))));
  const { submitProject } = await submission;
  report(`submitting and storing 10000 elements of ${designs} designs`, seconds(performance.now() - start));
  const p95 = percentile(waits, 0.95);
  report('  a small query meanwhile, p95 and worst', `${p95.toFixed(0)} ms, ${Math.max(...waits).toFixed(0)} ms`, [
    '100 ms',
    p95 < 100,
  ]);
  return submitProject;
}

async function scenarios(send: Send): Promise<void> {
  const { elements, ...rest } = tower(20, 20);
  const recheck = (what: string, time: number): void => report(what, `${time.toFixed(1)} ms`, ['30 ms', time < 30]);
  recheck(
    're-checking one slab with check',
    await medianOf(200, (run) =>
      send(CHECK, { project: { ...rest, elements: [{ ...elements[0], spans: [2000 + run, 2400] }] } }),
    ),
  );

  const { id, audit } = await submitTower(send, 500);
  for (const [what, element] of Object.entries({ slab: 'П1-1', 'roof deck': 'Н7-2' }))
    recheck(
      `re-checking one ${what} of that project with preview`,
      await medianOf(200, (run) => send(PREVIEW, { id, change: { element, set: { 'spans[0]': 2000 + run } } })),
    );
  for (const filter of ['state: [FAIL, MISSING_DATA, MANUAL]', 'order: CLAUSE']) {
    const query = `{ audit(id: ${audit.id}) { review { items(${filter}) { totalCount nodes { state finding { ${FINDINGS} } } } } } }`;
    report(
      `a page of its ${audit.findings.totalCount} findings, ${filter.slice(0, 5)}`,
      `${(await medianOf(11, () => send(query))).toFixed(0)} ms`,
    );
  }
  await submitTower(send, 10_000);
}

export async function benchServer(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'normcheck-bench-'));
  await withServer(process.env['BENCH_DATABASE'] ?? join(folder, 'bench.sqlite'), scenarios).finally(() =>
    rmSync(folder, { recursive: true }),
  );
}
