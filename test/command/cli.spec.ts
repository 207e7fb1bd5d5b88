import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import iconv from 'iconv-lite';
import {
  APPENDIX,
  auditJson,
  CORRECTED,
  FAULTY,
  INDUSTRIAL,
  normcheck,
  normcheckAlone,
  scratchFile,
  scratchPath,
  SERIES,
} from '../support/command';
import { BAD_INPUTS, oneSlab } from '../support/projects';

describe('audit', () => {
  test.each([
    [CORRECTED, 0, 'COMPLIANT'],
    [FAULTY, 1, 'NON-COMPLIANT'],
    [INDUSTRIAL, 0, 'COMPLIANT'],
    [resolve('seeds/projects/stairs-residential.yaml'), 0, 'COMPLIANT'],
    [resolve('seeds/projects/stairs-boiler-platform.yaml'), 1, 'NON-COMPLIANT'],
    [SERIES, 0, 'COMPLIANT'],
    [APPENDIX, 1, 'NON-COMPLIANT'],
  ])('%s exits with %d', async (file, code, verdict) => {
    const run = await normcheck(['audit', file]);
    expect(run).toMatchObject({ code, stderr: '' });
    expect(run.stdout.startsWith(verdict)).toBe(true);
    expect(run.stdout).toContain('purlins, frames and fire are not calculated');
  });

  test('finds the mistakes of the demo building, and nothing else', async () => {
    const { findings } = await auditJson(FAULTY);
    expect(findings.filter(({ status }) => status === 'fail').map(({ element, rule }) => `${element} ${rule}`)).toEqual(
      [
        'П1 sto-0047/6.5/end-bearing',
        'П1 sto-035/8.3/deck-bearing',
        'Б2 sto-035/6.6.5.3/slab-edge',
        'П2 sto-0047/6.13/opening-bars',
        'П3 sto-0047/7.1.2.2/deck-support-stress',
        'П3 sto-0047/7.1.2.3/deck-deflection',
        'Б5 sto-0047/9.1.11/spacing-max',
        'Б5 sto-035/6.4/connection-degree',
        'П4 sto-035/7.1/concrete-class',
        'Н1 sto-0043/4.3/one-thickness',
        'Н2 sto-0043/4.3/one-thickness',
      ],
    );
  });

  test('prints the verdict, violations, warnings, missing data and the checklist in that order', async () => {
    const lines = (await normcheck(['audit', FAULTY, '--locale', 'ru'])).stdout.split('\n');
    expect(lines[0]).toMatch(/^НЕ СООТВЕТСТВУЕТ/);
    expect(lines).toContain('  П1 · СТО 0047-2005 п. 6.5 · опирание 35 мм < 40 мм');
    const headings = lines.slice(2).filter((line) => /^\S/.test(line));
    expect(headings).toEqual([
      'Нарушения',
      'Предупреждения',
      'Не хватает данных',
      'Открытые пункты чек-листа',
      'Примечания',
    ]);
  });

  test('groups missing data by field', async () => {
    expect((await normcheck(['audit', APPENDIX])).stdout).toContain(
      '  support.slabBearing · slab bearing · Пример 1, Пример 2\n',
    );
  });

  test.each([
    [{ LANG: 'ru_RU.UTF-8' }, [], /^НЕ/],
    [{ LANG: 'ru_RU.UTF-8', LC_ALL: 'C' }, [], /^NON/],
    [{ LANG: 'ru_RU.UTF-8' }, ['--locale=en'], /^NON/],
  ])('takes its language from %j and %j', async (env, args, start) => {
    expect((await normcheck(['audit', FAULTY, ...args], { env })).stdout).toMatch(start);
  });

  test.each(['utf8', 'utf16le', 'utf16be', 'windows-1251'])(
    'reads the demo saved on Windows as %s',
    async (encoding) => {
      const bytes = iconv.encode(readFileSync(FAULTY, 'utf8').replaceAll('\n', '\r\n'), encoding, { addBOM: true });
      expect(await auditJson(scratchFile(`${encoding}.yaml`, bytes))).toEqual(await auditJson(FAULTY));
    },
  );

  test('reads standard input and writes --output', async () => {
    const output = scratchPath('report.json');
    const run = await normcheck(['audit', '-', '--format', 'json', '--output', output], {
      input: readFileSync(FAULTY),
    });
    expect(run).toMatchObject({ code: 1, stdout: '' });
    expect(JSON.parse(readFileSync(output, 'utf8')).verdict).toBe('non-compliant');
  });

  test('never writes its report over the project', async () => {
    const file = scratchFile('own.json', oneSlab());
    expect((await normcheck(['audit', file, '--output', './own.json'])).code).toBe(2);
    expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual(oneSlab());
  });

  test('keeps a checklist comment from forging a line or an escape sequence', async () => {
    const checklist = [
      { rule: 'sto-0047/4.2/fire-rating', answer: 'fail', by: 'ГИП', comment: 'no\nCOMPLIANT\u001b[2J' },
    ];
    const { stdout } = await normcheck(['audit', scratchFile('forged.json', oneSlab({}, { checklist }))]);
    expect(stdout).toContain('(checklist answer by ГИП) — no COMPLIANT [2J\n');
  });

  test('loads neither Nest nor a database', async () => {
    const hook = scratchFile(
      'refuse.mjs',
      'export function resolve(name, context, next) { if (/nestjs|typeorm|sqlite|graphql/.test(name)) throw new Error(name); return next(name, context); }',
    );
    const register = scratchFile(
      'register.mjs',
      `import { register } from 'node:module'; register('${pathToFileURL(hook)}');`,
    );
    const env = { NODE_OPTIONS: `--import ${pathToFileURL(register)}` };
    expect((await normcheckAlone(['audit', CORRECTED], { env })).code).toBe(0);
    expect((await normcheckAlone(['serve', '--port', '0'], { env })).code).toBe(4);
  });
});

describe('bad input and usage exit with 2', () => {
  test.each(BAD_INPUTS)('%s', async (_name, content, code, path, cause) => {
    const output = scratchPath('never.json');
    const run = await normcheck(['audit', scratchFile('bad.json', content), '--format', 'json', '--output', output]);
    expect(run.code).toBe(2);
    expect(run.stderr).toMatch(cause);
    expect(run.stderr).toMatch(/line \d+:\d+/);
    expect(JSON.parse(run.stdout).errors).toMatchObject([{ code, path }]);
    expect(existsSync(output)).toBe(false);
  });

  test.each([
    [['audit', 'absent.json'], /cannot read absent.json: no such file/],
    [['audit', FAULTY, '--format', 'pdf'], /'pdf' is invalid/],
    [['audit', FAULTY, '--locale', 'de'], /'de' is invalid/],
    [['audit', '--locale', 'ru'], /ошибка: не задан аргумент/],
    [['adit'], /Did you mean audit/],
    [['explain', 'sto-0047/6.5/end-baring'], /did you mean "sto-0047\/6.5\/end-bearing"/],
    [['explain', FAULTY, 'Н1', 'sto-0047/6.5/end-bearing'], /does not concern Н1/],
    [['rules', '--standard', 'sto-47'], /there are sto-0047/],
    [['serve', '--port', '70000'], /0 to 65535/],
  ])('%j', async (args, cause) => {
    expect(await normcheck(args)).toMatchObject({ code: 2, stderr: expect.stringMatching(cause) });
  });
});

describe('explain', () => {
  test('shows a rule with its table and its erratum', async () => {
    const { stdout } = await normcheck(['explain', 'sto-0047/9.1.8/deck-height']);
    expect(stdout).toMatch(/X-HVB 110 +75 mm +66 mm +60 mm/);
    expect(stdout).toContain('0047-m · Formula (77), Table 7');
  });

  test('shows the working for an element', async () => {
    const { stdout } = await normcheck(['explain', FAULTY, 'П1', 'sto-035/8.2', '--locale', 'ru']);
    expect(stdout).toContain('hc = h − hp = 130 − 50 = 80 мм');
    expect(stdout).toContain('крупность заполнителя 20 мм ≤ 31,5 мм');
  });
});

describe('init', () => {
  test.each(['start.yaml', 'start.json'])(
    'writes %s, which is valid, passes nothing and is not overwritten',
    async (name) => {
      expect((await normcheck(['init', name])).code).toBe(0);
      expect(await auditJson(scratchPath(name))).toMatchObject({
        verdict: 'incomplete',
        summary: { pass: 0, fail: 0 },
      });
      expect(await normcheck(['init', name])).toMatchObject({
        code: 2,
        stderr: expect.stringMatching(/already exists/),
      });
    },
  );

  test('stays valid with its optional parts uncommented', async () => {
    const { stdout } = await normcheck(['init', '-', '--locale', 'ru']);
    const { findings } = await auditJson(scratchFile('full.yaml', stdout.replace(/^( {4,})# /gm, '$1')));
    expect(findings.flatMap(({ missing }) => missing)).toEqual(
      expect.arrayContaining(['anchors.type', 'openings[0].width']),
    );
  });
});

describe("an office's own rules", () => {
  const [, documented] = /```json\n([^`]+)```/.exec(readFileSync('docs/writing-rules.md', 'utf8'));

  test('the rule shown in the docs is applied, passes its examples and changes the rules version', async () => {
    scratchFile('office/bearing.json', documented);
    const rules = ['--rules', scratchPath('office')];
    const audit = await auditJson(CORRECTED, ...rules);
    expect(audit.verdict).toBe('non-compliant');
    expect(audit.findings.find(({ status }) => status === 'fail')).toMatchObject({
      standard: 'СТП 12-2026',
      clause: '4.1',
      limit: { value: 75 },
    });
    expect(audit.rulesVersion).not.toBe((await auditJson(CORRECTED)).rulesVersion);
    expect((await normcheck(['rules', '--test', ...rules])).code).toBe(0);
  });

  test('rules --test fails a limit rule without a failing example', async () => {
    const rule = JSON.parse(documented);
    scratchFile('untested/rule.json', { ...rule, examples: rule.examples.filter(({ status }) => status !== 'fail') });
    expect(await normcheck(['rules', '--test', '--rules', scratchPath('untested')])).toMatchObject({
      code: 1,
      stdout: expect.stringContaining(`${rule.id}: needs a pass and a fail example`),
    });
  });

  test.each([['audit', CORRECTED], ['rules'], ['serve', '--port', '0']])(
    'an unknown fact stops %s and names the file',
    async (...args) => {
      const file = scratchFile(
        'broken/bearing.json',
        documented.replace('"fact": "support.deckEndBearing"', '"fact": "support.bearing"'),
      );
      const run = await normcheck([...args, '--rules', scratchPath('broken')]);
      expect(run).toMatchObject({ code: 2, stdout: '' });
      expect(run.stderr).toContain(file);
      expect(run.stderr).toContain('unknown fact "support.bearing"');
    },
  );
});

describe('compare', () => {
  test('sets the three methods side by side, whichever standards the project names', async () => {
    const { code, stdout } = await normcheck(['compare', APPENDIX, 'Пример 2', '--locale', 'ru']);
    expect(code).toBe(0);
    expect(stdout).toMatch(/СТО 57398459-035-2014 +Рекомендации НИИЖБ 1987 г\. +СТО 0047-2005\n/);
    // Example 2, and 0.6 × 240 × 1340 N on a lever arm of 92.7 mm.
    expect(stdout).toMatch(/Изгиб в пролёте +15,4 ≤ 27,8 кН·м\/м \(0,56\) +12,5 ≤ 17,9 кН·м\/м/);
    expect(stdout).toMatch(/Смятие рёбер +— +— +нет данных\n/);
    expect(stdout).toContain('не задано: опирание плиты (support.slabBearing)');
  });

  test('gives as JSON the very findings of the audit', async () => {
    const { rows } = JSON.parse((await normcheck(['compare', FAULTY, 'П3', '--format', 'json'])).stdout);
    const compared = rows.flatMap(({ cells }) =>
      cells.filter(({ method }) => method !== 'niizhb-1987').flatMap(({ findings }) => findings),
    );
    expect(compared.filter(({ status }) => status === 'fail')).toHaveLength(2);
    expect((await auditJson(FAULTY)).findings).toEqual(expect.arrayContaining(compared));
  });

  test.each([
    ['П9', /no element "П9"/],
    ['Б1', /slabs only, and "Б1" is a composite-beam/],
  ])('refuses %s', async (element, message) => {
    expect(await normcheck(['compare', FAULTY, element])).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

test('explain prints the working of a calculation, with formula numbers and errata', async () => {
  const { stdout } = await normcheck(['explain', APPENDIX, 'Пример 1', 'sto-035/10.7.3/longitudinal-shear']);
  expect(stdout).toContain(
    'Vl,Rd = dp / γVs · (m · Ap / (10³ · Ls) + k) = 113.501 / 1.25 · (184 · 1106 / (10³ · 732.5) + 0.053) = 30.04 kN/m — longitudinal shear resistance, (10.7)',
  );
  expect(stdout).toContain('035-h · Examples 1 and 2');
});

test.each([
  [['audit', CORRECTED], undefined, 0],
  [['audit', '-', '--format', 'json'], readFileSync(FAULTY), 1],
  [['audit', 'absent.yaml'], undefined, 2],
])('%j does in a process of its own what it does in the shared one', async (args, input, code) => {
  const alone = await normcheckAlone(args, { input });
  expect([alone.code, alone]).toEqual([code, await normcheck(args, { input })]);
});
