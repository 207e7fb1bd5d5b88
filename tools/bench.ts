import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';

const RUNS = 21;

function medianSeconds(args: string[], expectedExit: number): string {
  const times = Array.from({ length: RUNS }, () => {
    const start = performance.now();
    const { status } = spawnSync(process.execPath, args, { stdio: 'ignore' });
    if (status !== expectedExit) throw new Error(`node ${args.join(' ')} exited with ${status}`);
    return (performance.now() - start) / 1000;
  }).sort((first, second) => first - second);
  return `median ${times[(RUNS - 1) / 2]?.toFixed(2)} s, slowest ${times.at(-1)?.toFixed(2)} s`;
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}, ${RUNS} runs, process start included`);
console.log(`bare Node:           ${medianSeconds(['-e', '0'], 0)}`);
console.log(
  `demo building audit: ${medianSeconds(['dist/normcheck.js', 'audit', 'seeds/projects/office-building.yaml'], 1)}`,
);
