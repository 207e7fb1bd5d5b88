import { readdirSync, readFileSync } from 'node:fs';
import { describeProblem, ELEMENT_KINDS, parseProject, readSource } from '@normcheck/project';
import excel from 'exceljs';
import { zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { projectWorkbook, readProjectBytes, templateWorkbook } from './index';
import { columnNamed } from './read/columns';
import { ELEMENT_COLUMNS } from './vocabulary';
import { columnsFor } from './write/columns';

const read = async (bytes, name) => parseProject(await readProjectBytes(Buffer.from(bytes), name));
const problemsOf = (reading) =>
  reading.then(
    () => 'no error',
    ({ problems }) => problems.map((problem) => describeProblem(problem, 'en')).join('\n'),
  );

const FILES = [
  ...readdirSync('seeds/projects').map((file) => `seeds/projects/${file}`),
  ...readdirSync('test/cases').flatMap((file) => (file.endsWith('.json') ? `test/cases/${file}` : [])),
];

describe.each(['ru', 'en'])('in %s', (locale) => {
  test.each(FILES)('%s goes into a workbook and back', async (file) => {
    const source = readSource(readFileSync(file), file);
    const back = await readProjectBytes(await projectWorkbook(source.data, locale), 'x.xlsx');
    expect(parseProject(back)).toEqual(parseProject(source));
    expect(Object.keys(back.data.defaults ?? {}).sort()).toEqual(Object.keys(source.data.defaults ?? {}).sort());
  });

  test.each(ELEMENT_KINDS)('every header of a %s names its own field, by label and by path', (kind) => {
    for (const { path, labels } of columnsFor(ELEMENT_COLUMNS[kind], [], locale, 'all')) {
      const dotted = path.join('.').replace(/\.(\d+)/, '[$1]');
      const asRead = labels.filter((label, level) => label !== labels[level - 1]);
      for (const header of [asRead, [dotted]])
        expect([header, columnNamed(ELEMENT_COLUMNS[kind], header).path]).toEqual([header, path]);
    }
  });

  test('the template offers the catalogue, and its examples are not audited', async () => {
    const bytes = await templateWorkbook(ELEMENT_KINDS, locale);
    expect((await read(bytes, 'x.xlsx')).elements).toEqual([]);
    const workbook = await new excel.Workbook().xlsx.load(bytes);
    const example = workbook.worksheets[1].getRow(workbook.worksheets[1].views[0].ySplit + 1);
    const profile = example.getCell(example.values.findIndex((value) => /^СКН50Z/.test(value)));
    const [, sheet, column] = /^'(.+)'!\$(\w+)/.exec(profile.dataValidation.formulae[0]);
    expect(workbook.getWorksheet(sheet).getColumn(column).values).toContain('Н75-750-0,8');
  });
});

test('a cancelled default, an empty list and an empty part all come through', async () => {
  const data = {
    formatVersion: 1,
    name: '=1+1',
    standards: ['sto-0047'],
    options: { 'sto-0047.effectiveWidth': 'span' },
    defaults: { 'composite-slab': { thickness: 130, anchors: { type: 'stud' }, openings: [{ width: 300 }] } },
    checklist: [{ rule: 'sto-0047/4.2/fire-rating', answer: 'pass', by: 'ГИП', comment: 'а;\n"б"' }],
    elements: [
      { id: '<script>', kind: 'composite-slab', thickness: null, anchors: null, openings: [], topBars: {} },
      { id: '1-2', kind: 'composite-beam', span: '7,5 м' },
      { id: '-', kind: 'composite-slab', spans: [2500.5, '3 м'], screed: false },
    ],
  };
  expect((await readProjectBytes(await projectWorkbook(data, 'ru'), 'x.xlsx')).data).toEqual(data);
});

const CLEAN = parseProject({
  data: {
    formatVersion: 1,
    name: 'Балки',
    standards: ['sto-0047'],
    elements: [
      {
        id: 'Б1',
        kind: 'composite-beam',
        span: 7500,
        propped: false,
        ribs: 'across',
        section: { name: '35Б2' },
        loads: { imposed: 2.5 },
      },
      { id: 'Б2', kind: 'composite-beam', span: 6000, propped: true, ribs: 'across' },
    ],
  },
});
const STANDARDS = ['Нормы', 'СТО 0047-2005'];
const HEADER = [
  'Марка',
  'Пролёт балки, мм',
  'propped',
  'Направление гофров',
  'Профиль балки',
  'Временная нагрузка, кПа',
];
const FIRST = ['Б1', 7500, 'нет', 'поперёк балки', '35Б2', 2.5];
const SECOND = ['Б2', 6000, 'да', 'поперёк балки'];
const table = (header = HEADER, first = FIRST, second = SECOND) => [STANDARDS, header, first, second];
const csv = (rows, delimiter = ';', decimal = ',') =>
  rows
    .map((row) =>
      row
        .map((cell) =>
          typeof cell === 'number'
            ? String(cell).replace('.', decimal)
            : (cell ?? '').includes(delimiter)
              ? `"${cell}"`
              : cell,
        )
        .join(delimiter),
    )
    .join('\r\n');
const GROUPS = ['Марка', 'Пролёт', 'propped', 'ribs', 'Стальное сечение', 'loads'];

async function workbook(rows, change = () => {}) {
  const book = new excel.Workbook();
  book.addWorksheet('Балки').addRows(rows);
  change(book.worksheets[0], book);
  return book.xlsx.writeBuffer();
}

describe('a file as people save it', () => {
  test.each([
    ['UTF-8 with a mark', `\ufeff${csv(table())}`],
    ['Windows-1251', iconv.encode(csv(table()), 'windows-1251')],
    ['UTF-16 with tabs', iconv.encode(`\ufeff${csv(table(), '\t')}`, 'utf16le')],
    ['commas and points', csv(table(), ',', '.')],
    ['a sep= line', `sep=|\r\n${csv(table(), '|')}`],
    ['spaces in numbers', csv(table(HEADER, FIRST.with(1, '7\u00a0500,0'), SECOND.with(1, ' 6 000 ')))],
    [
      'any case',
      csv(
        table(
          HEADER.map((cell) => cell.toUpperCase()),
          FIRST.with(2, 'НЕТ').with(3, 'Поперек балки'),
        ),
      ),
    ],
    ['a title and empty rows', csv([['Ведомость балок, этаж 2'], [], ...table().toSpliced(3, 0, ['', '', '']), []])],
    ['a unit in the header', csv(table(HEADER.with(1, 'Пролёт, м'), FIRST.with(1, 7.5), SECOND.with(1, 6)))],
    [
      'a unit in brackets, and another in a cell',
      csv(table(HEADER.with(1, 'Span (m)'), FIRST.with(1, 7.5), SECOND.with(1, '600 см'))),
    ],
    [
      'a row of units, and numbered columns',
      csv([STANDARDS, HEADER.with(1, 'Пролёт'), ['', 'м'], [1, 2, 3, 4, 5, 6], FIRST.with(1, 7.5), SECOND.with(1, 6)]),
    ],
    [
      'once-merged groups',
      csv([
        STANDARDS,
        [...GROUPS, ''],
        ['', '', '', '', 'name', 'finishes', 'imposed'],
        FIRST.toSpliced(5, 0, ''),
        SECOND,
      ]),
    ],
    ['a column of remarks marked #', csv(table([...HEADER, '# Примечание'], [...FIRST, 'см. узел 3']))],
  ])('CSV in %s reads as the clean file', async (_name, content) =>
    expect(await read(content, 'Балки.csv')).toEqual(CLEAN),
  );

  test.each([
    ['nothing odd', table(), undefined],
    [
      'formulas',
      table(HEADER, FIRST.with(1, { formula: '5*1500', result: 7500 }).with(2, { formula: '1>2', result: false })),
      undefined,
    ],
    [
      'rich text and true flags',
      table(HEADER, FIRST.with(4, { richText: [{ text: '35' }, { text: 'Б2' }] }), SECOND.with(2, true)),
      undefined,
    ],
    ['a merged title', [['Ведомость балок'], ...table()], (sheet) => sheet.mergeCells('A1:F1')],
    ['a value merged down', table(HEADER, FIRST, SECOND.slice(0, 3)), (sheet) => sheet.mergeCells('D3:D4')],
    [
      'merged headers',
      [STANDARDS, GROUPS, ['', '', '', '', 'name', 'finishes', 'imposed'], FIRST.toSpliced(5, 0, null), SECOND],
      (sheet) => ['A2:A3', 'B2:B3', 'F2:G2'].forEach((range) => sheet.mergeCells(range)),
    ],
    [
      'groups above the labels',
      [STANDARDS, ['', '', '', '', 'Стальное сечение'], HEADER.with(4, 'name'), FIRST, SECOND],
      undefined,
    ],
    [
      'an empty sheet and one marked #',
      table(),
      (_sheet, book) => [book.addWorksheet('Лист2'), book.addWorksheet('#Черновик').addRow([1])],
    ],
  ])('a workbook with %s reads as the clean file', async (_name, rows, change) => {
    expect(await read(await workbook(rows, change), 'Балки.xlsx')).toEqual(CLEAN);
  });

  test.each([
    ['a date', table(HEADER, FIRST.with(5, new Date('2026-05-02'))), /cell F3 .*holds a date/],
    ['a formula with no value', table(HEADER, FIRST.with(1, { formula: '5*1500' })), /cell B3 .*no stored value/],
    ['an error', table(HEADER, FIRST.with(1, { formula: '1/0', result: { error: '#DIV/0!' } })), /cell B3 .*#DIV\/0!/],
    ['metres under millimetres', table(HEADER, FIRST.with(1, 7.5)), /cell B3 · Б1 .*did you mean "7.5 m"/],
    ['an unknown column', table([...HEADER, 'Подвесной кран']), /cell G2 · unknown column "Подвесной кран"/],
    ['a misspelt column', table(HEADER.with(4, 'Профль балки')), /cell E2 .*did you mean "профиль балки"/],
    ['a column of two meanings', table([...HEADER, 'Шаг, мм']), /cell G2 .*spacing, restraintSpacing/],
    ['a unit of another quantity', table(HEADER.with(1, 'Пролёт, кН')), /cell B2 .*not a unit of span/],
    ['a value with no header', table(HEADER, [...FIRST, 5]), /cell G3 .*no header/],
    ['a field in two columns', table([...HEADER, 'span'], [...FIRST, 6000]), /cell G3 .*already gives/],
    ['a row with no id', table(HEADER, FIRST, SECOND.with(0, null)), /cell A4 .*not given/],
    ['words for a number', [...table(), ['Б3', 'всего 2']], /cell B5 .*expected a number/],
    ['no header', [STANDARDS, FIRST], /cell A1 · no header/],
  ])('%s is an error at its cell', async (_name, rows, cause) => {
    const problems = await problemsOf(read(await workbook(rows), 'Балки.xlsx'));
    expect(problems).toMatch(cause);
    expect(problems).toContain('sheet "Балки"');
  });

  test.each([
    [csv(table(HEADER, FIRST.with(5, '02.май'))), 'Балки.csv', /cell F3 .*holds a date/],
    [csv(table(HEADER, FIRST.with(5, '02.05'))), 'Балки.csv', /cell F3 .*holds a date/],
    [csv(table([...HEADER, 'supportMoment'], [...FIRST, '1,200'])), 'Балки.csv', /thousands or decimals/],
    [csv([STANDARDS, ['id', 'spans'], ['П1', '3000,3000']]), 'Плиты.csv', /cell B3 .*semicolons/],
    [csv(table()), 'Этаж 2.csv', /kind of element is not known/],
    [csv(table().slice(1)), 'Балки.csv', /no standards are given/],
    ['id;span\n"Б1;7500', 'Балки.csv', /quote is not closed/],
    [Buffer.from('d0cf11e0a1b1', 'hex'), 'old.xls', /damaged/],
    [zipSync({ 'a.txt': new Uint8Array(3) }), 'a.zip', /no XLSX sheets/],
    ['not a zip', 'a.xlsx', /damaged/],
  ])('case %# is refused with its cause', async (content, name, cause) =>
    expect(await problemsOf(read(content, name))).toMatch(cause),
  );

  test('a percentage is what its cell shows, and a CSV file may mix kinds', async () => {
    const rows = [
      STANDARDS,
      ['id', 'kind', 'slope', 'span'],
      ['Н1', 'roof-deck', 0.02],
      ['Б1', 'composite-beam', null, 6000],
    ];
    const { elements } = await read(await workbook(rows, (sheet) => (sheet.getCell('C3').numFmt = '0%')), 'a.xlsx');
    expect(elements).toMatchObject([{ slope: expect.closeTo(1.146, 3) }, { span: 6000 }]);
  });
});

describe('a workbook that is too large', () => {
  test('over 20 MB is refused unread', async () => {
    expect(await problemsOf(read(Buffer.alloc(20 * 2 ** 20 + 1), 'a.xlsx'))).toContain('over 20 MB');
  });

  test('over 200 MB unpacked is refused, even if it says that it is small', async () => {
    const bomb = Buffer.from(zipSync({ 'xl/a.xml': new Uint8Array(201 * 2 ** 20) }, { level: 1 }));
    expect(await problemsOf(read(bomb, 'a.xlsx'))).toContain('over 200 MB');
    bomb.writeUInt32LE(100, 22);
    bomb.writeUInt32LE(100, bomb.lastIndexOf('PK\x01\x02', undefined, 'latin1') + 24);
    expect(await problemsOf(read(bomb, 'a.xlsx'))).toContain('over 200 MB');
  });
});
