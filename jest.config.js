import process from 'node:process';
import { programs } from './test/support/postgres.js';

const common = {
  roots: ['apps', 'libs', 'test'],
  testEnvironment: './test/support/environment.js',
  transform: { '\\.ts$': '@swc/jest' },
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: {
    '^@normcheck/api$': '<rootDir>/apps/api/src/index.ts',
    '^@normcheck/(.+)$': '<rootDir>/libs/$1/src/index.ts',
  },
};

const quick = {
  ...common,
  testMatch: ['**/*.spec.ts'],
  testPathIgnorePatterns: ['/node_modules/', '<rootDir>/test/long/'],
};

function longProjects() {
  if (!programs && process.env.REQUIRE_ALL_TESTS) throw new Error('PostgreSQL is not installed');
  if (!programs) process.stderr.write('The tests on PostgreSQL are skipped: initdb was not found.\n');
  const postgres = {
    ...common,
    displayName: 'postgres',
    testMatch: ['**/test/server/!(sqlite).spec.ts', '**/test/long/durability.spec.ts'],
    globals: { DATABASE: 'postgres' },
    globalSetup: './test/support/postgres.js',
  };
  return [{ ...common, testMatch: ['**/test/long/*.spec.ts'] }, ...(programs ? [postgres] : [])];
}

export const configOf = (isLong) => ({
  projects: isLong ? longProjects() : [quick],
  // Jest would leave one core idle, which on two is half.
  maxWorkers: '100%',
  // End-to-end tests start real processes; the limit only catches a hang.
  testTimeout: 300_000,
});

export default configOf(false);
