import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { benchAdvice } from './advice';
import { benchCommand } from './command';
import { benchScale, measure, type Scenario } from './scale';
import { benchServer } from './server';

// As the command itself does.
setFlagsFromString('--semi-space-growth-factor=16');

const PARTS: Record<string, () => void | Promise<void>> = {
  command: benchCommand,
  // Each scenario has a process to itself, so that its peak memory is its own.
  scale: () =>
    benchScale((scenario) =>
      execFileSync(process.execPath, [fileURLToPath(import.meta.url), '--measure', JSON.stringify(scenario)], {
        encoding: 'utf8',
      }),
    ),
  server: benchServer,
  advice: benchAdvice,
};

const asked = process.argv.slice(2);
if (asked[0] === '--measure') {
  console.log(JSON.stringify(await measure(JSON.parse(asked[1] ?? '') as Scenario)));
} else {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
  for (const [name, part] of Object.entries(PARTS)) if (asked.length === 0 || asked.includes(name)) await part();
}
