import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { transformFile } from '@swc/core';
import { build, type Plugin } from 'esbuild';
import ts from 'typescript';
import { build as buildPage } from 'vite';

// Nest reads the parameter types that decorators record, and esbuild does not emit them.
const decoratorMetadata: Plugin = {
  name: 'decorator-metadata',
  setup(bundler) {
    bundler.onLoad({ filter: /apps[\\/]api[\\/]src[\\/].*\.ts$/ }, async ({ path }) => ({
      contents: (await transformFile(path)).code,
    }));
  },
};

const PACKAGE = 'libs/package/src';

/** The package's types name nothing outside their own folder, so each file is translated alone. */
function writeDeclarations(): void {
  for (const name of ['index', 'types', 'project-types']) {
    const { outputText } = ts.transpileDeclaration(readFileSync(`${PACKAGE}/${name}.ts`, 'utf8'), {});
    // Node's own resolution needs the extension.
    writeFileSync(`dist/${name}.d.ts`, outputText.replace(/(from '\.\/[\w-]+)'/g, "$1.js'"));
  }
}

const BUNDLED = ['commander', 'fastest-levenshtein', 'json-rules-engine', 'jsonc-parser', 'yaml', 'zod'];
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8')) as { dependencies: object };

rmSync('dist', { recursive: true, force: true });

await Promise.all([
  buildPage({ root: 'apps/web' }),
  build({
    entryPoints: {
      normcheck: 'apps/cli/src/main.ts',
      index: `${PACKAGE}/index.ts`,
      worker: 'apps/api/src/jobs/worker.ts',
      helper: 'libs/audit/src/threads/helper.ts',
      ...(process.argv.includes('--bench') && { bench: 'tools/bench/run.ts' }),
    },
    outdir: 'dist',
    bundle: true,
    // Keeps the server in a file of its own, which only `serve` loads.
    splitting: true,
    // Resolving the command's packages file by file would slow every audit.
    external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
    banner: { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" },
    legalComments: 'linked',
    platform: 'node',
    format: 'esm',
    target: 'node20',
    minifyWhitespace: true,
    mainFields: ['module', 'main'],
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
writeDeclarations();
