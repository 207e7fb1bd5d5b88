import { spawnSync } from 'node:child_process';
import { median, millisecondsOf, report, seconds } from './figures';

const RUNS = 21;

async function medianOf(args: string[], expectedExit: number): Promise<number> {
  const times: number[] = [];
  while (times.length < RUNS) {
    times.push(
      await millisecondsOf(() => {
        const { status } = spawnSync(process.execPath, args, { stdio: 'ignore' });
        if (status !== expectedExit) throw new Error(`node ${args.join(' ')} exited with ${status}`);
      }),
    );
  }
  return median(times);
}

export async function benchCommand(): Promise<void> {
  report('bare Node', seconds(await medianOf(['-e', '0'], 0)));
  const demo = await medianOf(['dist/normcheck.js', 'audit', 'seeds/projects/office-building.yaml'], 1);
  report('the command on the demo building', seconds(demo), ['1 s', demo < 1000]);
}
