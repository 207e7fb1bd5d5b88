import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import reactHooks from 'eslint-plugin-react-hooks';
import tseslint from 'typescript-eslint';

const serverOnly = ['@nestjs/*', 'typeorm', 'sqlite3', 'graphql'];
// Each may import those after it.
const LAYERS = ['cli', 'package', 'reports', 'advice', 'audit', 'elements', 'facts', 'core', 'project'];
const below = (name) => LAYERS.slice(LAYERS.indexOf(name) + 1).map((lower) => `layer:${lower}`);
const boundaries = (allow) => ({
  '@nx/enforce-module-boundaries': [
    'error',
    {
      allow,
      depConstraints: [
        { sourceTag: 'layer:server', onlyDependOnLibsWithTags: below('package') },
        { sourceTag: 'layer:web', onlyDependOnLibsWithTags: [], bannedExternalImports: serverOnly },
        ...LAYERS.map((name) => ({
          sourceTag: `layer:${name}`,
          onlyDependOnLibsWithTags: below(name),
          bannedExternalImports: serverOnly,
        })),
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
