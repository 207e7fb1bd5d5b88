import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import Ajv from 'ajv';
import { buildSchema, isInterfaceType, isObjectType } from 'graphql';
import { parse } from 'yaml';
import {
  APPENDIX,
  CORRECTED,
  FAULTY,
  INDUSTRIAL,
  normcheck,
  scratchFile,
  scratchPath,
  SERIES,
} from '../support/command';
import { oneSlab } from '../support/projects';

const read = (path) => readFileSync(path, 'utf8');

test('the generated schemas and references are up to date', () => {
  const { status, stderr } = spawnSync(process.execPath, ['--import', 'tsx', 'tools/generate.ts', '--check'], {
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

test('every type, field and argument of the GraphQL schema is described', () => {
  const types = Object.values(buildSchema(read('apps/api/schema.graphql')).getTypeMap()).filter(
    ({ name }) => !name.startsWith('__'),
  );
  const fields = types.flatMap((type) =>
    isObjectType(type) || isInterfaceType(type) ? Object.values(type.getFields()) : [],
  );
  const undescribed = [...types, ...fields, ...fields.flatMap(({ args }) => args)].filter(
    ({ description }) => !description,
  );
  expect(undescribed.map(({ name }) => name).sort()).toEqual(['Mutation', 'Query']);
});

test('the README shows real output', async () => {
  const [, sample] = /```text\n([^`]+)```/.exec(read('README.md'));
  const lines = (await normcheck(['audit', FAULTY, '--locale', 'ru'])).stdout.split('\n');
  expect(lines).toEqual(expect.arrayContaining(sample.split('\n').filter((line) => line !== '…')));
});

describe('the JSON Schema', () => {
  const isValid = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(read('docs/project.schema.json')));

  test.each([FAULTY, CORRECTED, APPENDIX, SERIES, INDUSTRIAL, 'test/cases/detailing.json'])('accepts %s', (file) => {
    expect(isValid(parse(read(file)))).toBe(true);
  });

  test('accepts the starter file', async () => {
    expect(isValid(JSON.parse((await normcheck(['init', '-', '--format', 'json'])).stdout))).toBe(true);
  });

  test.each([{ thicknes: 130 }, { spans: [6] }, { deck: { wideFlange: 'left' } }, { id: undefined }])(
    'flags %j',
    (fields) => {
      expect(isValid(oneSlab(fields))).toBe(false);
    },
  );
});

test('lint refuses a circle of imports, even of types alone', () => {
  const circle = (own, other) => `import type { ${other} } from './${other}';\nexport type ${own} = ${other}[];\n`;
  scratchFile('circle/libs/One.ts', circle('One', 'Other'));
  scratchFile('circle/libs/Other.ts', circle('Other', 'One'));
  scratchFile('circle/tsconfig.json', {});
  const { status, stdout } = spawnSync(
    process.execPath,
    [resolve('node_modules/.bin/depcruise'), '--config', resolve('.dependency-cruiser.json'), 'libs'],
    {
      cwd: scratchPath('circle'),
      encoding: 'utf8',
    },
  );
  expect([status, stdout]).toEqual([1, expect.stringContaining('no-circular')]);
});

test('lint refuses an import against the layers, and a library that imports Nest', () => {
  execFileSync(process.execPath, ['node_modules/.bin/nx', 'show', 'projects']);
  const lint = (file, source) =>
    spawnSync(process.execPath, ['node_modules/.bin/eslint', '--stdin', '--stdin-filename', file], {
      input: source,
      encoding: 'utf8',
    }).stdout;
  const output = lint(
    'libs/rules/src/probe.spec.ts',
    "import '@normcheck/calc';\nimport '@normcheck/audit';\nimport '@nestjs/common';\n",
  );
  expect(output.match(/@nx\/enforce-module-boundaries/g)).toHaveLength(3);
});
