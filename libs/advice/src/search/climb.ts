import type { Gauge } from '@normcheck/audit';
import type { Lever } from '../changes/levers';

/**
 * The first rung that clears a finding; failing that, the first that comes nearest, if any comes nearer.
 * `gaugeAt` gives nothing for a rung that makes the project invalid.
 */
export async function climb(
  lever: Lever,
  start: Gauge,
  gaugeAt: (rung: number) => Promise<Gauge> | undefined,
): Promise<{ rung: number; gauge: Gauge } | undefined> {
  const gauges = new Map<number, Gauge | undefined>();
  const shortfallAt = async (rung: number): Promise<number> => {
    if (!gauges.has(rung)) gauges.set(rung, await gaugeAt(rung));
    return gauges.get(rung)?.shortfall ?? Infinity;
  };
  const last = lever.ladder.length - 1;
  const probes = [await shortfallAt(0)];
  if (probes[0] !== 0) probes.push(await shortfallAt(last >> 1), await shortfallAt(last));
  // An unbroken fall that ends short of a pass has no pass within it.
  const falls = probes.every((each, index) => each > 0 && each <= (probes[index - 1] ?? start.shortfall));
  if (probes.every((each) => each >= start.shortfall)) return undefined;
  for (let rung = 0, least = start.shortfall; !falls && rung <= last && least > 0; rung++) {
    const shortfall = await shortfallAt(rung);
    if (!lever.isUneven && shortfall > least && least < start.shortfall && !probes.includes(0)) break;
    least = Math.min(least, shortfall);
  }
  const [[rung, gauge] = []] = [...gauges].sort(
    ([a, first], [b, second]) => (first?.shortfall ?? Infinity) - (second?.shortfall ?? Infinity) || a - b,
  );
  return rung === undefined || !gauge ? undefined : { rung, gauge };
}
