export default {
  roots: ['apps', 'libs', 'test'],
  testMatch: ['**/*.spec.ts'],
  transform: { '\\.ts$': '@swc/jest' },
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: {
    '^@normcheck/api$': '<rootDir>/apps/api/src/index.ts',
    '^@normcheck/(.+)$': '<rootDir>/libs/$1/src/index.ts',
  },
  // End-to-end tests start real processes; the limit only catches a hang.
  testTimeout: 120_000,
};
