import { readFileSync } from 'node:fs';
import * as sheetJs from '@e965/xlsx';
import { auditProject, loadProject, loadRulebook } from '@normcheck/audit';
import { barClass, cubeStrength, deckNames, findSections, readDeckName, readSectionName } from '@normcheck/catalogue';
import {
  designationKey,
  InvalidProjectError,
  KINDS,
  listFields,
  nearest,
  parseQuantity,
  readSource,
} from '@normcheck/project';
import { projectWorkbook, readProjectBytes } from '@normcheck/schedules';
import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { demo } from '../../tools/bench/towers';
import { FAULTY } from '../support/command';

// FUZZ_SEED and FUZZ_TIMES run a longer search. A hang shows as Jest's time limit.
const runs = (count) => ({
  seed: Number(process.env.FUZZ_SEED ?? 2026),
  numRuns: count * Number(process.env.FUZZ_TIMES ?? 1),
});
const rulebook = loadRulebook();

const PIECES = [
  ...'0 1 9 00 1e999 1e-999 - − + , . ; : / ² ³ % ° " \' \\ [ ] { } # & * ! | > = ( ) — №'.split(' '),
  ...'м мм m кгс кПа МПа т Н75 -750 B С Б __proto__ constructor toString null да NaN Infinity << *a &a (пример) (defaults)'.split(
    ' ',
  ),
  ...'Ø шаг х 3х δ= i= ‰ ГОСТ W4 Итого Этаж'.split(' '),
  ...[
    ' ',
    '\n',
    '\t',
    '\r',
    '\0',
    '\u00a0',
    '\ufeff',
    '\u202e',
    '\ud800',
    '9'.repeat(400),
    ' '.repeat(3000),
    '1 '.repeat(1500),
  ],
];
const noise = fc
  .array(fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...PIECES) }, fc.string({ unit: 'binary', maxLength: 3 })), {
    maxLength: 6,
  })
  .map((pieces) => pieces.join(''));

/** A sound text with a few stretches of it replaced. */
const damaged = (sound) =>
  fc
    .array(fc.tuple(fc.noBias(fc.nat(sound.length)), fc.nat(12), noise), { minLength: 1, maxLength: 3 })
    .map((edits) =>
      edits.reduce((text, [at, length, put]) => text.slice(0, at) + put + text.slice(at + length), sound),
    );

/** Either an audit with no internal error, or input errors in both languages. */
async function expectHandled(read) {
  let project;
  try {
    project = loadProject(await read(), rulebook);
  } catch (error) {
    if (!(error instanceof InvalidProjectError)) throw error;
    return expect(error.problems.length > 0 && error.problems.every(({ message }) => message.ru && message.en)).toBe(
      true,
    );
  }
  expect(
    (await auditProject(project, rulebook)).findings
      .filter(({ status }) => status === 'error')
      .map(({ message }) => message.en),
  ).toEqual([]);
  expect(Object.keys(Object.prototype)).toEqual([]);
}

test('a quantity is a finite number within its range, or a fault', () => {
  const numeric = Object.values(KINDS).flatMap(({ info }) =>
    listFields(info).flatMap((field) => (field.info.type === 'number' ? [field.info] : [])),
  );
  const written = fc.oneof(noise, damaged('2 400,5 кгс/см²'), damaged('3 м'), fc.anything());
  fc.assert(
    fc.property(written, fc.constantFrom(...numeric), (input, { unit, range }) => {
      const { value, message } = parseQuantity(input, unit, range);
      expect(message ? message.ru !== '' : value >= range[0] && value <= range[1]).toBe(true);
    }),
    runs(5000),
  );
});

test('any text can be looked up as a designation, and only a listed name is offered for it', () => {
  fc.assert(
    fc.property(
      fc.oneof(noise, damaged('Н75-750-0,8'), damaged('C20/25'), damaged('I 35Б2 ГОСТ Р 57837'), damaged('Гн.100х5')),
      (name) => {
        const { thickness = 0, profile } = readDeckName(name);
        expect([thickness, cubeStrength(name) ?? 0].every(Number.isFinite)).toBe(true);
        expect([typeof (barClass(name) ?? ''), typeof (profile?.name ?? '')]).toEqual(['string', 'string']);
        const meant = designationKey(readSectionName(name).name);
        expect(findSections(name).every((section) => designationKey(section.name) === meant)).toBe(true);
        expect([undefined, ...deckNames()]).toContain(nearest(name, deckNames()));
      },
    ),
    runs(3000),
  );
});

const CSV = `Проект;Склад\nНормы;СТО 0047-2005\nМарка;Вид элемента;Толщина плиты, мм;Расчётные пролёты, м;deck.profile;concrete.class;openings[0].width;slab\n(по умолчанию);composite-slab;130;"3; 3";Н75-750-0,8;B25;;\nП1;composite-slab;140;—;;;300;\nБ1;composite-beam;;;;;;П1\n`;

test('the schedule that is damaged below is sound', async () => {
  expect(loadProject(await readProjectBytes(Buffer.from(CSV), 'a.csv'), rulebook).elements).toHaveLength(2);
});

test.each([
  ['a.csv', CSV, 800],
  ['a.txt', CSV.replaceAll(/;(?! )/g, '\t'), 200],
  ['drawn.yaml', readFileSync('test/faults/files/designations.yaml', 'utf8'), 200],
  ['a.yaml', readFileSync(FAULTY, 'utf8'), 200],
  ['a.json', JSON.stringify(demo('stairs-residential')), 600],
])('a damaged %s is audited or refused', (name, sound, count) =>
  fc.assert(
    fc.asyncProperty(damaged(sound), (text) => expectHandled(() => readProjectBytes(Buffer.from(text), name))),
    runs(count),
  ),
);

test('any bytes are refused under any name', () =>
  fc.assert(
    fc.asyncProperty(
      fc.constantFrom('', 'fffe', 'feff', 'efbbbf', '0000feff', '504b0304', 'd0cf11e0a1b11ae1'),
      fc.uint8Array(),
      fc.constantFrom('a.csv', 'a.xlsx', 'a.xls', 'a.txt', 'a'),
      (mark, bytes, name) =>
        expectHandled(() => readProjectBytes(Buffer.concat([Buffer.from(mark, 'hex'), bytes]), name)),
    ),
    runs(500),
  ));

test('a workbook with a damaged part is audited or refused', async () => {
  const parts = unzipSync(await projectWorkbook(demo('stairs-boiler-platform'), 'ru'));
  const names = Object.keys(parts).filter((name) => /sheet[123]\.xml$|sharedStrings|workbook\.xml$/.test(name));
  const changed = fc
    .constantFrom(...names)
    .chain((name) => damaged(strFromU8(parts[name])).map((xml) => ({ [name]: strToU8(xml) })));
  await fc.assert(
    fc.asyncProperty(changed, (part) =>
      expectHandled(() => readProjectBytes(Buffer.from(zipSync({ ...parts, ...part }, { level: 0 })), 'a.xlsx')),
    ),
    runs(100),
  );
});

test('a damaged ODS or XLS workbook is audited or refused', async () => {
  const ods = readFileSync('test/faults/files/opendocument.ods');
  const parts = unzipSync(ods);
  const xls = sheetJs.write(sheetJs.read(readFileSync('test/faults/files/base.xlsx')), {
    type: 'buffer',
    bookType: 'biff8',
    bookSST: true,
  });
  const files = fc.oneof(
    damaged(strFromU8(parts['content.xml'])).map((xml) =>
      zipSync({ ...parts, 'content.xml': strToU8(xml) }, { level: 0 }),
    ),
    fc
      .array(fc.tuple(fc.noBias(fc.nat(xls.length - 1)), fc.nat(255)), { maxLength: 4 })
      .map((edits) => edits.reduce((bytes, [at, byte]) => bytes.with(at, byte), new Uint8Array(xls))),
  );
  await fc.assert(
    fc.asyncProperty(files, (bytes) => expectHandled(() => readProjectBytes(Buffer.from(bytes), 'a'))),
    runs(300),
  );
});

test('any value in any field is audited or refused', () => {
  const { data } = readSource(readFileSync(FAULTY));
  const placed = fc
    .nat(data.elements.length - 1)
    .chain((index) =>
      fc.tuple(
        fc.constant(index),
        fc.constantFrom(
          ...listFields(KINDS[data.elements[index].kind].info).filter(({ path }) => !path.includes('[]')),
        ),
      ),
    );
  return fc.assert(
    fc.asyncProperty(
      placed,
      fc.oneof(noise, fc.jsonValue({ maxDepth: 2 }), fc.nat(1)),
      ([index, { path, info }], value) => {
        // The ends of a field's range are valid, and are where a formula is likeliest to break.
        const given = info.range?.[value === 0 || value === 1 ? value : -1] ?? value;
        const own = path.split('.').reduceRight((inner, key) => ({ [key]: inner }), given);
        return expectHandled(() => ({
          data: { ...data, elements: data.elements.with(index, { ...data.elements[index], ...own }) },
        }));
      },
    ),
    runs(400),
  );
});
