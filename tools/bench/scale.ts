import { auditProject, loadProject, loadRulebook, USEFUL_THREADS } from '@normcheck/audit';
import { readyFacts, runBaseline } from './baseline';
import { median, millisecondsOf, report, seconds } from './figures';
import { tower } from './towers';

export interface Scenario {
  by: 'audit' | 'baseline';
  elements: number;
  designs: number;
}

interface Measured {
  milliseconds: number;
  megabytes: number;
}

const [WARM_UP, ROUNDS] = [1000, 3];

/** The audit runs from a project's data to its verdict. Both sides first run on another project, to compile their code. */
export async function measure({ by, elements, designs }: Scenario): Promise<Measured> {
  const rulebook = loadRulebook();
  const timeOf = (data: unknown): Promise<number> => {
    if (by === 'audit')
      return millisecondsOf(() => auditProject(loadProject({ data }, rulebook), rulebook, { threads: USEFUL_THREADS }));
    const facts = readyFacts(loadProject({ data }, rulebook), rulebook);
    return millisecondsOf(() => runBaseline(facts, rulebook));
  };
  await timeOf(tower(WARM_UP, WARM_UP, 7919));
  const milliseconds = await timeOf(JSON.parse(JSON.stringify(tower(elements, designs))));
  return { milliseconds, megabytes: Math.round(process.resourceUsage().maxRSS / 1024) };
}

export function benchScale(inOwnProcess: (scenario: Scenario) => string): void {
  const run = (by: Scenario['by'], elements: number, designs: number): Measured => {
    const rounds = Array.from(
      { length: by === 'audit' ? ROUNDS : 1 },
      () => JSON.parse(inOwnProcess({ by, elements, designs })) as Measured,
    );
    const measured = {
      milliseconds: median(rounds.map((each) => each.milliseconds)),
      megabytes: Math.max(...rounds.map((each) => each.megabytes)),
    };
    report(
      `${by}, ${elements} elements of ${designs} designs`,
      `${seconds(measured.milliseconds)}, ${measured.megabytes} MB`,
    );
    return measured;
  };
  const compared = (designs: number, least: number): Measured => {
    const audit = run('audit', 10_000, designs);
    const ratio = run('baseline', 10_000, designs).milliseconds / audit.milliseconds;
    report('  the audit is faster by', `${ratio.toFixed(1)} times`, [String(least), ratio >= least]);
    return audit;
  };
  compared(500, 20);
  const large = compared(10_000, 3);
  const small = run('audit', 1000, 1000);
  const [time, memory] = [large.milliseconds / small.milliseconds, large.megabytes / small.megabytes];
  report('  ten times the elements take', `${time.toFixed(1)} times the time`, ['11', time <= 11]);
  report('', `${memory.toFixed(1)} times the memory`, ['11, and under 1 GB', memory <= 11 && large.megabytes < 1000]);
}
