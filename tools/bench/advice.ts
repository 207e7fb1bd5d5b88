import { adviceOnEach } from '@normcheck/advice';
import { loadRulebook } from '@normcheck/audit';
import { faults, FAULTY_ELEMENTS, FAULT_SEED } from './faults';
import { median, millisecondsOf, report, seconds } from './figures';

export async function benchAdvice(): Promise<void> {
  const [rulebook, times, unfixed] = [loadRulebook(), [] as number[], new Map<string, number>()];
  for await (const fault of faults(FAULTY_ELEMENTS, FAULT_SEED, rulebook)) {
    for (const failure of fault.failures) {
      const search = async (): Promise<void> => {
        const [advice] = await adviceOnEach([failure], fault, rulebook);
        if (advice?.note) unfixed.set(failure.rule, 1 + (unfixed.get(failure.rule) ?? 0));
      };
      times.push(await millisecondsOf(search));
    }
  }
  const fixed = [...unfixed.values()].reduce((rest, count) => rest - count, times.length);
  const share = (100 * fixed) / times.length;
  report(
    `failures of ${FAULTY_ELEMENTS} faulty elements that get a suggestion`,
    `${fixed} of ${times.length}, ${share.toFixed(1)} %`,
  );
  const contradictions = [...unfixed].reduce(
    (sum, [rule, count]) => sum + (rule.startsWith('soundness/agree/') ? count : 0),
    0,
  );
  const ofTheRest = (100 * fixed) / (times.length - contradictions);
  report('  without those where two inputs contradict each other', `${ofTheRest.toFixed(1)} %`, [
    '90 %',
    ofTheRest >= 90,
  ]);
  report('  one search, median and longest', `${seconds(median(times))}, ${seconds(Math.max(...times))}`);
  for (const [rule, count] of [...unfixed].sort()) report(`  none for ${rule}`, String(count));
}
