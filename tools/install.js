// Installs the dependencies if they are lacking. It is JavaScript because it runs before any compiler is there.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import process from 'node:process';

// npm passes its own flags down, so an outer `install --global` or `pack --dry-run` must be undone here.
const HERE = '--include=dev --global=false --dry-run=false --prefix .';

const succeeds = (command, stdio = 'ignore') => spawnSync(command, { shell: true, stdio }).status === 0;
const install = (command) => succeeds(`${command} ${HERE}`, ['ignore', process.stderr, process.stderr]);

// A build needs no compiled sqlite3, and skipping the scripts keeps `prepare` from calling itself.
const isReady = process.argv.includes('--for-build')
  ? existsSync('node_modules/tsx') || install('npm install --no-save --ignore-scripts')
  : (succeeds(`npm ls ${HERE}`) && succeeds(`node -e "require('sqlite3')"`)) || install('npm ci');

process.exitCode = isReady ? 0 : 1;
