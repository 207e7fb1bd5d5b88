import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));

export const CHROMIUM = (process.env.CHROMIUM === undefined ? onPath : [process.env.CHROMIUM]).find(existsSync);

if (!CHROMIUM && process.env.REQUIRE_ALL_TESTS) throw new Error('Chromium was not found');
if (!CHROMIUM) process.stderr.write('Skipped the browser tests: no Chromium on PATH or in CHROMIUM.\n');

export async function launch() {
  const { chromium } = await import('playwright-core');
  return chromium.launch({ executablePath: CHROMIUM, args: ['--disable-gpu', '--disable-quic'] });
}
