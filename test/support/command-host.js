// Runs the built command again and again in one process, since starting one takes longer than most commands do.
import { Buffer } from 'node:buffer';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import process from 'node:process';

const { readFileSync } = fs;
let [runs, input] = [0, ''];

fs.readFileSync = (file, encoding) =>
  file !== 0 ? readFileSync(file, encoding) : encoding ? String(input) : Buffer.from(input);
syncBuiltinESMExports();
process.stdout.setMaxListeners(0);

function capture(stream) {
  const chunks = [];
  stream.write = (chunk) => chunks.push(Buffer.from(chunk)) > 0;
  return () => Buffer.concat(chunks).toString();
}

process.on('message', async (run) => {
  const [stdout, stderr] = [capture(process.stdout), capture(process.stderr)];
  [process.argv, process.env, process.exitCode, input] = [
    [process.execPath, run.command, ...run.args],
    run.env,
    0,
    run.input ?? '',
  ];
  // Only the entry module runs anew; the libraries stay loaded.
  await import(`${run.commandUrl}?run=${runs++}`);
  process.send({ code: Number(process.exitCode), stdout: stdout(), stderr: stderr() });
});
process.on('disconnect', () => process.exit());
