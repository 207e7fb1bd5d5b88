import { readFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import excel from 'exceljs';
import { strFromU8, unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { auditJson, CORRECTED, FAULTY, normcheck, scratchFile, scratchPath, serve } from '../support/command';
import { projectOf } from '../support/projects';

const EXTENSIONS = { html: 'html', docx: 'docx', xlsx: 'xlsx', csv: 'csv', junit: 'xml' };
let written = 0;

async function report(file, format, ...options) {
  const path = scratchPath(`report-${written++}.${EXTENSIONS[format]}`);
  const { code, stderr } = await normcheck(['audit', file, '--output', path, ...options]);
  expect(stderr).toBe('');
  return Object.assign(readFileSync(path), { code });
}

/** Fails on XML that is not well formed. */
function readXml(xml) {
  const [parser, tags, texts] = [new SaxesParser(), [], []];
  parser.on('opentag', (tag) => tags.push(tag));
  parser.on('text', (text) => texts.push(text));
  parser.write(xml).close();
  return { tags, text: texts.join(' ') };
}

const wordXml = (bytes) => readXml(strFromU8(unzipSync(bytes)['word/document.xml']));
const sheetRows = async (bytes) =>
  (await new excel.Workbook().xlsx.load(bytes)).worksheets.flatMap((sheet) =>
    sheet.getSheetValues().flatMap((row) => [row.slice(1)]),
  );
const csvRows = (bytes, delimiter = ',') => parse(bytes, { bom: true, delimiter, relax_column_count: true });

/** What a reader sees. */
const TEXT_OF = {
  html: (bytes) =>
    String(bytes)
      .replace(/<[^>]*>/g, ' ')
      .replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code)),
  docx: (bytes) => wordXml(bytes).text,
  xlsx: async (bytes) => (await sheetRows(bytes)).flat().join(' '),
  csv: (bytes) => csvRows(bytes).flat().join(' '),
  junit: (bytes) =>
    readXml(String(bytes))
      .tags.flatMap(({ attributes }) => Object.values(attributes))
      .join(' '),
};

const HOSTILE = ['<script>alert(1)</script>', '=1+1', '"&]]>'];
const hostile = scratchFile(
  'hostile.json',
  projectOf(
    HOSTILE.map((id) => ({
      id,
      kind: 'composite-slab',
      thickness: 130,
      deck: { profile: 'СКН50Z-600-1,0' },
      support: { deckEndBearing: 39.9999 },
    })),
    {
      name: '</title><img src=x>',
      options: { 'sto-0047.effectiveWidth': 'span' },
      checklist: [{ rule: 'sto-0047/4.2/fire-rating', answer: 'fail', by: '@who', comment: 'a\u0001\uffff<b>' }],
    },
  ),
);

describe.each(Object.keys(EXTENSIONS))('the %s report', (format) => {
  test("keeps users' text, says what it is from, and never rounds a breach away", async () => {
    const [bytes, { rulesVersion }] = [await report(hostile, format), await auditJson(hostile)];
    const text = await TEXT_OF[format](bytes);
    for (const part of [...HOSTILE, rulesVersion, 'sto-0047.effectiveWidth = span', '0047-p', '39.9999 mm < 40 mm'])
      expect(text).toContain(part);
    expect(text).toMatch(/\b[0-9a-f]{64}\b/);
    expect(text).not.toMatch(/\b40 mm < 40|undefined|NaN/);
    expect(bytes.code).toBe(1);
  });
});

test('no markup and no formula comes of a name', async () => {
  expect(String(await report(hostile, 'html'))).not.toMatch(/<(script|img|b)\b/);
  const cells = (await sheetRows(await report(hostile, 'xlsx'))).flat();
  expect([cells.includes('=1+1'), cells.filter((cell) => typeof cell === 'object')]).toEqual([true, []]);
  expect(
    csvRows(await report(hostile, 'csv'))
      .flat()
      .filter((cell) => /^[=+@-]/.test(cell)),
  ).toEqual([]);
});

test('the HTML report stands alone, leads with the violations, and marks the size at fault', async () => {
  const [full, summary] = [
    String(await report(FAULTY, 'html')),
    String(await report(FAULTY, 'html', '--depth', 'summary')),
  ];
  expect(full).not.toMatch(/\b(src|href)=|url\(|NaN|undefined/);
  expect([...full.matchAll(/<h2[^>]*>([^<]+)/g)].map(([, title]) => title).slice(0, 5)).toEqual([
    'Violations',
    'Departures from recommendations',
    'Missing data',
    'To check by hand',
    'Utilisation',
  ]);
  expect([...summary.matchAll(/class="at-fault".*?>([^<]+)<\/text>/g)].map(([, label]) => label)).toEqual([
    '35 &#60; 50',
    '100 &#60; 114',
  ]);
  // Н1: 3.2 kPa on three spans of 3 m gives 0.1·q·l² over a support, against 25.8 cm³ at 250 MPa.
  expect(full).toContain('M = 2.88 ≤ 6.45 kN·m/m');
  expect([full, summary].map((page) => page.includes('<mfrac>'))).toEqual([true, false]);
});

test('the letter numbers its remarks, and the calculation note has native equations', async () => {
  const [letter, note] = [
    wordXml(await report(FAULTY, 'docx', '--depth', 'summary', '--locale', 'ru')),
    wordXml(await report(FAULTY, 'docx')),
  ];
  expect(letter.text).toMatch(/ 1 П1 СТО 0047-2005 п\. 6\.5 .+? 35 мм не менее 40\sмм 2 П1/);
  expect([letter, note].map(({ tags }) => tags.some(({ name }) => name === 'm:f'))).toEqual([false, true]);
});

test('the CSV checklist is what Russian Excel expects, with a row for each finding', async () => {
  const [bytes, { findings }] = [await report(FAULTY, 'csv', '--locale', 'ru'), await auditJson(FAULTY)];
  const [head, ...rows] = csvRows(bytes, ';');
  expect([bytes.subarray(0, 3).toString('hex'), String(bytes).includes('\r\n'), head.at(-3)]).toEqual([
    'efbbbf',
    true,
    'Решение эксперта',
  ]);
  expect(rows.filter((row) => row.length === head.length).map((row) => row[11])).toEqual(
    findings.map(({ rule }) => rule),
  );
  expect(rows.find((row) => row[11] === 'sto-0047/6.5/end-bearing').slice(5, 9)).toEqual([
    'нарушено',
    '35 мм',
    '40 мм',
    '1,14',
  ]);
});

test.each([
  [CORRECTED, '0', '0'],
  [FAULTY, '10', '8'],
  [scratchFile('empty.json', projectOf([])), '0', '1'],
])('JUnit is green only for a compliant project: %#', async (file, failures, errors) => {
  expect(readXml(String(await report(file, 'junit'))).tags[0].attributes).toMatchObject({ failures, errors });
});

test('a project goes through XLSX, YAML and JSON to the same audit, and nothing is overwritten', async () => {
  const files = [FAULTY, ...['a.xlsx', 'a.yaml', 'a.json'].map((name) => scratchPath(name))];
  for (const step of [0, 1, 2]) expect((await normcheck(['convert', files[step], files[step + 1]])).code).toBe(0);
  expect(await auditJson(files[3])).toEqual(await auditJson(FAULTY));
  expect(await normcheck(['convert', FAULTY, files[1]])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('already exists'),
  });
});

describe('the server', () => {
  let server;
  beforeAll(async () => {
    server = await serve(scratchPath('reports.sqlite'), '--no-demo');
  });
  afterAll(() => server.stop());
  const get = (path) => fetch(new URL(path, server.url));
  const asFile = (fileName, bytes) => ({ project: { fileName, base64: Buffer.from(bytes).toString('base64') } });

  test("takes a workbook, and its downloads are the command's", async () => {
    const path = scratchPath('upload.xlsx');
    await normcheck(['convert', FAULTY, path]);
    const urls = Object.keys(EXTENSIONS).map(
      (format) => `${format}: reportUrl(format: ${format.toUpperCase()}, locale: EN)`,
    );
    const { submitProject } = await server.data(
      `mutation($project: JSON!) { submitProject(project: $project) { audit { ${urls} } } }`,
      asFile('a.xlsx', readFileSync(path)),
    );
    for (const [format, url] of Object.entries(submitProject.audit)) {
      const response = await get(url);
      expect(response.headers.get('content-disposition')).toBe(`attachment; filename=audit-1.${EXTENSIONS[format]}`);
      const [served, own] = [Buffer.from(await response.arrayBuffer()), await report(path, format)];
      expect((await TEXT_OF[format](served)) === (await TEXT_OF[format](own))).toBe(true);
    }
  });

  test('names the cell of an input error', async () => {
    const { inputProblems } = await server.data(
      'query($project: JSON!) { inputProblems(project: $project) { sheet cell } }',
      asFile('Beams.csv', 'standards;sto-0047\nid;span\nB1;6'),
    );
    expect(inputProblems).toEqual([{ sheet: null, cell: 'B3' }]);
  });

  test.each([
    ['/template.xlsx?locale=en', 200],
    ['/audits/99/report', 404],
    ['/audits/x/report', 404],
    ['/audits/1/report?format=pdf&locale=de', 400],
  ])('%s answers %d', async (path, status) => expect((await get(path)).status).toBe(status));
});
