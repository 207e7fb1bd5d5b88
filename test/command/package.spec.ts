import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { auditJson, FAULTY, normcheck, scratchFile, scratchPath } from '../support/command';
import { oneSlab } from '../support/projects';

const SERVER = /^(@nestjs|@apollo|@as-integrations|typeorm|sqlite3|pg$|express|graphql|piscina|pino)/;
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const installed = (path) => scratchPath(`user/node_modules/${path}`);

// Packed from a copy with no scripts, which would rebuild dist under the other tests. The server's packages are left out.
beforeAll(() => {
  for (const path of manifest.files) cpSync(path, scratchPath(`source/${path}`), { recursive: true });
  scratchFile('source/package.json', { ...manifest, scripts: {} });
  const archive = execFileSync('npm', ['pack', '--silent'], { cwd: scratchPath('source'), encoding: 'utf8' }).trim();
  mkdirSync(installed('normcheck'), { recursive: true });
  execFileSync('tar', ['xzf', scratchPath(`source/${archive}`), '-C', installed('normcheck'), '--strip-components=1']);
  for (const name of Object.keys(manifest.dependencies).filter((each) => !SERVER.test(each))) {
    mkdirSync(dirname(installed(name)), { recursive: true });
    symlinkSync(resolve('node_modules', name), installed(name));
  }
});

/** The value of a piece of JavaScript, in a project that has the package. */
function evaluate(code) {
  const file = scratchFile(
    'user/program.mjs',
    `import * as normcheck from 'normcheck';
    const { audit, readProject, report, InvalidProjectError } = normcheck;
    const refusal = (call) => call.then(() => 'none', (error) => error instanceof InvalidProjectError ? error.problems : error.name);
    console.log(JSON.stringify(await (async () => { ${code} })()));`,
  );
  return JSON.parse(
    execFileSync(process.execPath, [file], { maxBuffer: 1e8, env: { ...process.env, LC_ALL: 'ru_RU.UTF-8' } }),
  );
}
const quoted = JSON.stringify;

test('it exports little, and ships the schema', () => {
  expect(evaluate(`return [Object.keys(normcheck), import.meta.resolve('normcheck/schema.graphql')];`)).toEqual([
    ['InvalidProjectError', 'audit', 'readProject', 'report'],
    expect.stringContaining('normcheck/apps/api/schema.graphql'),
  ]);
  expect(readFileSync(installed('normcheck/apps/api/schema.graphql'), 'utf8')).toContain('type Query');
});

test('an audit is what the command prints, in the language of the system unless one is given', async () => {
  const slab = oneSlab({ support: { deckEndBearing: 35 } });
  expect(
    evaluate(
      `return [await audit(await readProject(${quoted(FAULTY)})), await audit(${quoted(slab)}, { locale: 'en', all: true, suggest: true })];`,
    ),
  ).toEqual([
    await auditJson(FAULTY, '--locale', 'ru'),
    await auditJson(scratchFile('slab.json', slab), '--all', '--suggest'),
  ]);
});

test("a workbook is read from its bytes, and a report is the command's", async () => {
  const file = scratchPath('slab.xlsx');
  await normcheck(['convert', scratchFile('one.json', oneSlab()), file]);
  const [csv, docx] = evaluate(`const bytes = new Uint8Array((await import('node:fs')).readFileSync(${quoted(file)}));
    const project = await readProject({ name: 'slab.xlsx', bytes });
    return [String(await report(project, { format: 'csv', locale: 'en' })), String((await report(project, { format: 'docx' })).slice(0, 2))];`);
  expect([csv, docx]).toEqual([(await normcheck(['audit', file, '--format', 'csv'])).stdout, 'PK']);
});

test('bad input throws its problems, and a bad option a TypeError', async () => {
  const file = scratchFile('bad.json', oneSlab({ thickness: 'thick' }));
  const [inFile, inData, ...others] = evaluate(`return Promise.all([
    readProject(${quoted(file)}, { locale: 'en' }), audit(${readFileSync(file, 'utf8')}), audit(null), readProject('absent.yaml'),
    audit({}, { locale: 'de' }), report({}, { format: 'txt' }), report({}),
  ].map(refusal));`);
  expect(inFile).toEqual((await auditJson(file)).errors);
  expect(inData).toEqual([
    {
      code: 'invalid-value',
      path: 'elements[0].thickness',
      element: 'П1',
      message: expect.stringContaining('ожидается число'),
    },
  ]);
  expect(others).toMatchObject([
    [{ code: 'invalid-value' }],
    [{ code: 'unreadable' }],
    'TypeError',
    'TypeError',
    'TypeError',
  ]);
});

test('its types check from TypeScript with nothing else installed, and catch mistakes', () => {
  scratchFile('user/package.json', { type: 'module' });
  scratchFile('user/tsconfig.json', {
    compilerOptions: { strict: true, noEmit: true, module: 'nodenext', target: 'es2022', lib: ['es2022'], types: [] },
  });
  scratchFile(
    'user/program.ts',
    `import { audit, InvalidProjectError, report, type Audit, type Project } from 'normcheck';
    const project: Project = { formatVersion: 1, name: 'A', standards: ['sto-0047'], defaults: { 'composite-slab': { screed: true } },
      elements: [{ id: 'П1', kind: 'composite-slab', spans: [3000, '3 м'], deck: { profile: 'Н75-750-0,8' }, mesh: null }] };
    const result: Audit = await audit(project, { locale: 'en' });
    export const use: number | null | undefined = result.findings[0]?.utilisation;
    export const bytes: Uint8Array = await report(project, { format: 'docx' });
    export const paths = (error: unknown): string[] => (error instanceof InvalidProjectError ? error.problems.map(({ path }) => path) : []);
    // @ts-expect-error
    await audit({ ...project, elements: [{ id: 'П1', kind: 'composite-slab', thicknes: 130 }] });
    // @ts-expect-error
    result.verdict = 'good';`,
  );
  const { status, stdout } = spawnSync(
    process.execPath,
    [resolve('node_modules/typescript/bin/tsc'), '-p', scratchPath('user')],
    { encoding: 'utf8' },
  );
  expect([stdout, status]).toEqual(['', 0]);
});
