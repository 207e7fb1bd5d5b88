import { readFileSync } from 'node:fs';
import * as sheetJs from '@e965/xlsx';
import { loadProject } from '@normcheck/audit';
import { describeProblem } from '@normcheck/project';
import { readProjectBytes } from '@normcheck/schedules';
import excel from 'exceljs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { rulebook } from '../support/designs';

const read = async (bytes, name = 'a.xlsx', mapping) =>
  loadProject(await readProjectBytes(Buffer.from(bytes), name, mapping), rulebook);
const sample = (name) => read(readFileSync(`test/faults/files/${name}`), name);
const refusal = (reading) =>
  reading.then(
    () => 'no error',
    ({ problems }) => problems.map((problem) => describeProblem(problem, 'en')).join('\n'),
  );

const STANDARDS = ['Нормы', 'СТО 0047-2005'];
const csv = (...rows) => [STANDARDS, ...rows].map((row) => row.join(';')).join('\n');

async function oneCell(header, value, numFmt) {
  const book = new excel.Workbook();
  const sheet = book.addWorksheet('Плиты');
  sheet.addRows([STANDARDS, ['Марка', header], ['П1', value]]);
  if (numFmt) sheet.getCell('B3').numFmt = numFmt;
  return Buffer.from(await book.xlsx.writeBuffer());
}

function written(bookType, rows, change = () => {}) {
  const sheet = sheetJs.utils.aoa_to_sheet([STANDARDS, ...rows]);
  change(sheet);
  return sheetJs.write(
    { SheetNames: ['Плиты'], Sheets: { Плиты: sheet } },
    { type: 'buffer', bookType, bookSST: true },
  );
}

function edited(archive, part, change) {
  const parts = unzipSync(archive);
  return zipSync({ ...parts, [part]: strToU8(change(strFromU8(parts[part]))) });
}

describe('the sample files', () => {
  test.each([
    ['unit-in-number-format.xlsx', 'unit-typed.xlsx'],
    ['sheet-part-name.xlsx', 'two-sheets.xlsx'],
    ...['footnote-mark', 'namespace-prefix', 'with-comment', 'with-image', 'no-cell-addresses', 'mm-format'].map(
      (name) => [`${name}.xlsx`, 'base.xlsx'],
    ),
  ])('%s has the elements of %s', async (name, clean) =>
    expect((await sample(name)).elements).toEqual((await sample(clean)).elements),
  );

  test.each(['formula-gives-blank.xlsx', 'capital-part-name.xlsx', 'opendocument.ods'])('%s is read', async (name) =>
    expect((await sample(name)).elements).not.toEqual([]),
  );

  test('the group row and the total of an exported schedule are no elements', async () => {
    const { elements, skipped } = await sample('revit/Плиты.txt');
    expect(elements).toMatchObject([{ id: 'П1', thickness: 150, concrete: { class: 'В25' } }]);
    expect(skipped.en).toContain('"Этаж 2", "Общий итог: 1"');
  });

  test('everyday headers are read, and a count and remarks are skipped with a notice', async () => {
    const { elements, skipped } = await sample('plain-headers/Плиты.csv');
    expect(elements).toMatchObject([
      {
        spans: [3000],
        thickness: 150,
        deck: { profile: 'Н75-750-0,8' },
        concrete: { class: 'В25' },
        loads: { imposed: 3.92266 },
      },
    ]);
    expect(skipped.en).toContain('"Кол-во", "Примечание"');
  });

  test('a schedule of members lacks only the standard of its section', async () =>
    expect(await refusal(sample('schedule-of-members.xlsx'))).toMatch(
      /^[^\n]*cell D4[^\n]*say which in section.standard$/,
    ));
});

describe('a cell means what it shows', () => {
  const runs = (...parts) => ({ richText: parts.map((part) => (typeof part === 'string' ? { text: part } : part)) });
  const raised = (text) => ({ text, font: { vertAlign: 'superscript' } });
  const struck = (text) => ({ text, font: { strike: true } });

  test.each([
    [15, '0" см"', 150],
    [0.15, '0.00\\ \\м', 150],
    [150, '0 mm', 150],
    [150, '#,##0.0_ ;[Red]-#,##0.0\\ ', 150],
    [150, '"δ="0', 150],
    [150, '0.00," м"', 150],
    [15, 'General" см"', 150],
    ['15', '@" см"', 150],
    [150.4, '0', 150.4],
    [runs('150', raised('1')), undefined, 150],
    [runs('150', raised('2)'), ' мм'), undefined, 150],
    [runs(struck('130'), '150'), undefined, 150],
    [runs('1', struck('3'), '50'), undefined, 150],
    [{ formula: '""', result: '' }, undefined, undefined],
  ])('%j in the format %s is %s mm', async (value, format, thickness) =>
    expect((await read(await oneCell('thickness', value, format))).elements[0].thickness).toBe(thickness),
  );

  test('a raised 2 after a metre is its square', async () => {
    const { elements } = await read(await oneCell('loads.imposed', runs('0,5 т/м', raised('2'))));
    expect(elements[0].loads.imposed).toBeCloseTo(4.903, 3);
  });

  test.each([
    [150, 'dd.mm.yyyy', /holds a date/],
    [150, 'd-mmm', /holds a date/],
    [150, '[h]:mm', /holds a date/],
    [150, 'mm:ss.0', /holds a date/],
    [150, '0" кН"', /does not convert/],
    [runs('10', raised('2')), undefined, /does not convert/],
    [runs('1', raised('5'), '0'), undefined, /does not convert/],
  ])('%j in the format %s is refused', async (value, format, cause) =>
    expect(await refusal(read(await oneCell('thickness', value, format)))).toMatch(cause),
  );

  test.each(['<c r="B3" t="str"><f>1</f></c>', '<c r="B3"><f>1</f><v/></c>'])(
    '%s was never calculated',
    async (cell) => {
      const bytes = edited(await oneCell('thickness', 150), 'xl/worksheets/sheet1.xml', (xml) =>
        xml.replace(/<c r="B3".*?<\/c>/, cell),
      );
      expect(await refusal(read(bytes))).toContain('no stored value');
    },
  );

  test('a first run with no font of its own is struck out with its cell', async () => {
    const book = await new excel.Workbook().xlsx.load(
      await oneCell('loads.imposed', runs('2', { text: '4', font: { size: 11 } })),
    );
    book.worksheets[0].getCell('B3').font = { strike: true };
    expect((await read(await book.xlsx.writeBuffer())).elements[0].loads.imposed).toBe(4);
  });

  test('a slope shown as a fraction is rise to run', async () => {
    const bytes = written(
      'xlsx',
      [
        ['id', 'kind', 'slope'],
        ['Н1', 'roof-deck', 0.2],
      ],
      (sheet) => (sheet.C3.z = '# ?/?'),
    );
    expect((await read(bytes)).elements[0].slope).toBeCloseTo(11.31, 2);
  });

  test('a run that is said not to be struck out stays', async () => {
    const bytes = edited(await oneCell('thickness', runs('1', struck('5'), '0')), 'xl/sharedStrings.xml', (xml) =>
      xml.replace('<strike/>', '<strike val="false"/>'),
    );
    expect((await read(bytes)).elements[0].thickness).toBe(150);
  });

  test.each(['xlsx', 'ods', 'biff8'])('in %s, a unit in the format counts and a date is refused', async (type) => {
    const formatted = (z) =>
      written(
        type,
        [
          ['Марка', 'thickness'],
          ['П1', 15],
        ],
        (sheet) => (sheet.B3.z = z),
      );
    expect((await read(formatted('0" см"'))).elements[0].thickness).toBe(150);
    expect(await refusal(read(formatted('m/d/yy')))).toContain('holds a date');
  });

  test('in ODS, a raised digit is a footnote', async () => {
    const bytes = edited(
      written('ods', [
        ['Марка', 'thickness'],
        ['П1', '150!'],
      ]),
      'content.xml',
      (xml) =>
        xml
          .replace('150!', '150<text:span text:style-name="T9">1</text:span>')
          .replace(
            '</office:automatic-styles>',
            '<style:style style:name="T9" style:family="text"><style:text-properties style:text-position="super 58%"/></style:style>$&',
          ),
    );
    expect((await read(bytes)).elements[0].thickness).toBe(150);
  });

  test('in XLS, a raised digit is a footnote', async () => {
    const container = sheetJs.CFB.parse(
      written('biff8', [
        ['Марка', 'thickness'],
        ['П1', '1501..'],
      ]),
    );
    const stream = Buffer.from(sheetJs.CFB.find(container, 'Workbook').content);
    // Narrow characters make room for one run, which gives the last digit the workbook's only font, here raised.
    const at = stream.indexOf(Buffer.from('1501..', 'utf16le')) - 3;
    const run = Buffer.concat([Buffer.from([6, 0, 8, 1, 0]), Buffer.from('  1501'), Buffer.from([5, 0, 0, 0])]);
    run.copy(stream, at);
    for (let record = 0; record + 4 < stream.length; record += 4 + stream.readUInt16LE(record + 2)) {
      if (stream.readUInt16LE(record) === 0x31) stream.writeUInt16LE(1, record + 12);
      // The cells themselves get another font.
      if (stream.readUInt16LE(record) === 0xe0) stream.writeUInt16LE(7, record + 4);
    }
    sheetJs.CFB.utils.cfb_add(container, '/Workbook', stream);
    expect((await read(sheetJs.CFB.write(container, { type: 'buffer' }))).elements[0].thickness).toBe(150);
  });
});

describe('no sheet is lost', () => {
  test('one that is listed and absent, or that breaks off, is an error', async () => {
    const bytes = await oneCell('thickness', 150);
    const parts = Object.entries(unzipSync(bytes)).filter(([name]) => !name.endsWith('sheet1.xml'));
    expect(await refusal(read(zipSync(Object.fromEntries(parts))))).toContain('the sheet "Плиты" is damaged');
    const cut = edited(bytes, 'xl/worksheets/sheet1.xml', (xml) => xml.slice(0, xml.indexOf('</sheetData>')));
    expect(await refusal(read(cut))).toContain('damaged');
  });

  test.each([
    ['Общие указания', [['Нагрузки', 'по заданию']], 'no error'],
    ['Лист2', [['Отметки даны от пола.'], [1, 'Сварка по проекту.']], 'no error'],
    [
      'Лист2',
      [
        ['Элемент', 'Толщина'],
        ['П2', 150],
      ],
      /no header/,
    ],
    ['Балки', [['Б1']], /no header/],
  ])('the sheet %s of %j gives %s', async (name, rows, outcome) => {
    const book = await new excel.Workbook().xlsx.load(await oneCell('thickness', 150));
    book.addWorksheet(name).addRows(rows);
    const reading = read(await book.xlsx.writeBuffer());
    expect(await refusal(reading)).toMatch(outcome);
    if (outcome === 'no error') expect((await reading).skipped.en).toContain(name);
  });

  test('a few bytes of ODS cannot fill a whole sheet', async () => {
    const bytes = edited(written('ods', [['Марка'], ['П1']]), 'content.xml', (xml) =>
      xml
        .replaceAll('<table:table-row', '$& table:number-rows-repeated="200000"')
        .replaceAll('<table:table-cell', '$& table:number-columns-repeated="1000"'),
    );
    expect(await refusal(read(bytes))).toContain('the table has over');
  });
});

describe('the rows and columns of a schedule', () => {
  const ids = async (...rows) => (await read(csv(...rows), 'Плиты.csv')).elements.map(({ id }) => id);

  test('a lone mark is an element, and so is one that reads as a storey where defaults may describe it', async () => {
    const header = ['Марка', 'thickness'];
    expect(await ids(header, ['2 этаж'], ['П1'], ['Блок-1'], ['Итого:', 300])).toEqual(['П1', 'Блок-1']);
    expect(await ids(header, ['(по умолчанию)', 150], ['Этаж 2'])).toEqual(['Этаж 2']);
  });

  test.each(['Расчётная нагрузка', 'Количество стержней', 'Масса оборудования', 'Наименование', 'Этаж, кПа'])(
    '«%s» could be a design input, and is an error',
    async (header) => expect(await refusal(read(csv(['Марка', header], ['П1', 5]), 'Плиты.csv'))).toContain(header),
  );

  test('an end moment is skipped only while it is empty', async () => {
    const members = (moment) =>
      read(csv(['Марка', 'Усилие для прикрепления M, кН·м'], ['Б1', moment]), 'Ведомость балок.csv');
    expect([await refusal(members('—')), await refusal(members(40))]).toEqual([
      'no error',
      expect.stringContaining('cell B3'),
    ]);
  });

  test("a marked size, or a run of them, is in its column's unit", async () => {
    const { elements } = await read(csv(['Марка', 'Толщина, см', 'Пролёт, м'], ['П1', 'δ=15', '2,4+2х3']), 'Плиты.csv');
    expect(elements).toMatchObject([{ thickness: 150, spans: [2400, 3000, 3000] }]);
  });

  test("the user's mapping takes the header's unit, skips with a notice, and cannot move a known column", async () => {
    const file = csv(['Марка', 'q, кг/м²', 'Бригада', 'thickness'], ['П1', 400, 3, 150]);
    const mapping = [
      { header: 'q, кг/м²', field: 'loads.imposed' },
      { header: 'Бригада', field: null },
      { header: 'thickness', field: null },
    ];
    const { elements, skipped } = await read(file, 'Плиты.csv', mapping);
    expect(elements).toMatchObject([{ thickness: 150, loads: { imposed: 3.92266 } }]);
    expect(skipped.en).toContain('chose to skip "Бригада"');
    expect(await refusal(read(file, 'Плиты.csv', mapping.with(0, { header: 'q, кг/м²', field: 'width' })))).toContain(
      'not a unit of width',
    );
  });

  test.each([
    [[['Нагрузки на плиты, т/м²'], ['Марка', 'Полезная нагрузка']], 3.923],
    [[['(размеры в мм, нагрузки в т/м2)'], ['Поз.', 'Полезная нагрузка q']], 3.923],
    [
      [
        ['', 'т/м²'],
        ['Марка', 'Полезная нагрузка'],
      ],
      3.923,
    ],
    [
      [
        ['Марка', 'Нагрузки, т/м²'],
        ['', 'Полезная нагрузка'],
      ],
      3.923,
    ],
    [[['Нагрузки, т/м²'], ['Марка', 'Полезная нагрузка, кПа']], 0.4],
    [[['Плиты под нагрузку 1 т/м²'], ['Марка', 'Полезная нагрузка']], 0.4],
  ])('under %j, 0,4 is %s kPa', async (header, load) =>
    expect((await read(csv(...header, ['П1', '0,4']), 'Плиты.csv')).elements[0].loads.imposed).toBeCloseTo(load, 3),
  );

  test('a ditto repeats the cell above, and a repeated header and footnotes are no elements', async () => {
    const header = ['Марка', 'Толщина'];
    const { elements } = await read(
      csv(header, ['П1', 150], ['П2', '-//-'], header, ['Примечания:'], ['1. Бетон по проекту']),
      'Плиты.csv',
    );
    expect(elements.map(({ thickness }) => thickness)).toEqual([150, 150]);
  });

  test.each([
    ['[', '20', /unknown designation/],
    ['][', '16П', /unknown designation/],
    ['[', '16П', /no error/],
    ['I', 'I 20К1', /no error/],
  ])('the sketch %s beside %s gives %s', async (sketch, name, outcome) =>
    expect(await refusal(read(csv(['Марка', 'Эскиз', 'Сечение'], ['Б1', sketch, name]), 'Балки.csv'))).toMatch(outcome),
  );

  test('20 under «Швеллер» is never taken for the I-beam', async () =>
    expect(await refusal(read(csv(['Марка', 'Швеллер'], ['Б1', 20]), 'Балки.csv'))).toContain(
      'unknown column "Швеллер"',
    ));

  test('two stray quotes do not swallow the rows between them', async () => {
    const file = csv(['Марка', 'Примечание', 'Толщина'], ['П1', '"узел', 150], ['П2', '', 140], ['П3', 'узел"', 130]);
    expect(await refusal(read(file, 'Плиты.csv'))).toContain('quote is not closed');
  });

  test('a project in a .txt file is still YAML', async () =>
    expect((await read('formatVersion: 1\nname: a #\tb\nstandards: [stairs]\nelements: []', 'a.txt')).name).toBe('a'));
});
