export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((first, second) => first - second)[Math.ceil(share * values.length) - 1] ?? NaN;
}

export const median = (values: readonly number[]): number => percentile(values, 0.5);

export async function millisecondsOf(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function report(what: string, figure: string, target?: [wanted: string, isMet: boolean]): void {
  console.log(
    `${what.padEnd(58)} ${figure}${target ? `  (target ${target[0]}: ${target[1] ? 'met' : 'MISSED'})` : ''}`,
  );
}

export const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(2)} s`;
