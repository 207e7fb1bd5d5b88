import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import reactHooks from 'eslint-plugin-react-hooks';
import tseslint from 'typescript-eslint';

const serverOnly = ['@nestjs/*', 'typeorm', 'sqlite3', 'graphql'];
const layer = (name, below) => ({
  sourceTag: `layer:${name}`,
  onlyDependOnLibsWithTags: below.map((lower) => `layer:${lower}`),
  bannedExternalImports: serverOnly,
});
const boundaries = (allow) => ({
  '@nx/enforce-module-boundaries': [
    'error',
    {
      allow,
      depConstraints: [
        {
          sourceTag: 'layer:server',
          onlyDependOnLibsWithTags: ['layer:reports', 'layer:advice', 'layer:audit', 'layer:core', 'layer:project'],
        },
        layer('cli', ['reports', 'advice', 'audit', 'core', 'project']),
        layer('reports', ['advice', 'audit', 'core', 'project']),
        layer('advice', ['audit', 'core', 'project']),
        layer('audit', ['core', 'project']),
        layer('core', ['project']),
        layer('project', []),
        layer('web', []),
      ],
    },
  ],
});

export default tseslint.config(
  { ignores: ['dist', 'coverage', '.nx', 'apps/web/src/api/generated.ts'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { files: ['{apps,libs}/**/*.{ts,tsx}'], plugins: { '@nx': nx }, rules: boundaries([]) },
  { files: ['apps/web/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  // The one door from the command to the server.
  { files: ['apps/cli/src/server.ts'], rules: boundaries(['@normcheck/api']) },
  {
    files: ['{apps,libs,tools}/**/*.{ts,tsx}'],
    ignores: ['**/*.spec.ts'],
    extends: [tseslint.configs.recommendedTypeCheckedOnly],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-extraneous-class': ['error', { allowWithDecorator: true }],
    },
  },
);
