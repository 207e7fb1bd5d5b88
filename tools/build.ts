import { rmSync } from 'node:fs';
import { transformFile } from '@swc/core';
import { build, type Plugin } from 'esbuild';

// Nest reads the parameter types that decorators record, and esbuild does not emit them.
const decoratorMetadata: Plugin = {
  name: 'decorator-metadata',
  setup(bundler) {
    bundler.onLoad({ filter: /apps[\\/]api[\\/]src[\\/].*\.ts$/ }, async ({ path }) => ({
      contents: (await transformFile(path)).code,
    }));
  },
};

rmSync('dist', { recursive: true, force: true });

await Promise.all([
  build({
    entryPoints: { normcheck: 'apps/cli/src/main.ts' },
    outdir: 'dist',
    bundle: true,
    // Keeps the server in a file of its own, which only `serve` loads.
    splitting: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    charset: 'utf8',
    plugins: [decoratorMetadata],
  }),
  build({
    entryPoints: ['apps/api/graphiql/graphiql.ts', 'apps/api/graphiql/index.html'],
    outdir: 'dist/graphiql',
    bundle: true,
    minify: true,
    loader: { '.html': 'copy' },
    legalComments: 'linked',
  }),
]);
