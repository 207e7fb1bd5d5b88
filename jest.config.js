import process from 'node:process';
import { programs } from './test/support/postgres.js';

const common = {
  roots: ['apps', 'libs', 'test'],
  transform: { '\\.ts$': '@swc/jest' },
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: {
    '^@normcheck/api$': '<rootDir>/apps/api/src/index.ts',
    '^@normcheck/(.+)$': '<rootDir>/libs/$1/src/index.ts',
  },
};

const postgres = {
  ...common,
  displayName: 'postgres',
  testMatch: ['**/test/server/*.spec.ts'],
  globals: { DATABASE: 'postgres' },
  globalSetup: './test/support/postgres.js',
};

if (!programs && process.env.REQUIRE_ALL_TESTS) throw new Error('PostgreSQL is not installed');
if (!programs) process.stderr.write('The tests on PostgreSQL are skipped: initdb was not found.\n');

export default {
  projects: [{ ...common, testMatch: ['**/*.spec.ts'] }, ...(programs ? [postgres] : [])],
  // End-to-end tests start real processes; the limit only catches a hang.
  testTimeout: 300_000,
};
