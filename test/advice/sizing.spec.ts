import { readFileSync } from 'node:fs';
import { selectDesigns, spanTables } from '@normcheck/advice';
import { auditProject, loadProject, loadRulebook } from '@normcheck/audit';
import { auditJson, normcheck, scratchFile, scratchPath, serve } from '../support/command';
import { newDatabase } from '../support/databases';

const rulebook = loadRulebook();
const isChecklistItem = (rule) => rulebook.rules.find(({ id }) => id === rule).manual;

/** The mandatory rules that a design does not pass, after a change to its last element. */
async function unmet(project, change = () => undefined) {
  const data = JSON.parse(JSON.stringify(project));
  change(data.elements.at(-1));
  const { findings } = await auditProject(loadProject({ data }, rulebook), rulebook);
  return findings
    .filter(({ level, status, rule }) => level === 'mandatory' && status !== 'pass' && !isChecklistItem(rule))
    .map(({ rule, status }) => `${rule} ${status}`);
}

const ONE_STEP_HIGHER = {
  slab: ({ loads }) => (loads.imposed += 0.1),
  formwork: (slab) => (slab.spans = slab.spans.map((span) => span + 50)),
  roof: (deck) =>
    (deck.loads = {
      design: deck.loads.design + 0.1,
      characteristic: Math.ceil((deck.loads.design + 0.1) / 0.0012 - 1e-6) / 1000,
    }),
};
const VALUE_IN = {
  slab: ({ loads }) => loads.imposed,
  formwork: ({ spans }) => spans[0],
  roof: ({ loads }) => loads.design,
};
const cellsOf = ({ tables }) => tables.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells));
const SPANS = [2000, 2500, 3000, 4000];

describe('tables', () => {
  test.each([
    { kind: 'slab', deck: 'Н75-750-0,9', spans: SPANS },
    {
      kind: 'slab',
      deck: 'СКН50Z-600-1,0',
      standard: 'sto-035',
      m: 184,
      k: 0.053,
      spans: SPANS,
      depths: [110, 130],
      spanCount: 3,
    },
    { kind: 'slab', deck: 'Н60-845-0,9', propped: true, spans: [3500, 4500, 5000], depths: [120, 160], spanCount: 1 },
    { kind: 'formwork', deck: 'Н75-750', depths: [50, 150], spanCount: 1 },
    { kind: 'formwork', deck: 'СКН90Z-1000-1,0', standard: 'sto-035', spanCount: 3 },
    { kind: 'roof', deck: 'Н114-750', spans: [3000, 4500, 6000] },
    { kind: 'roof', deck: 'Н57-750', spans: SPANS, spanCount: 1 },
  ])('each cell of %j passes when audited, and its governing check stops it one step higher', async (brief) => {
    const cells = cellsOf(await spanTables(brief, rulebook));
    expect(cells.some(({ value, limit }) => value !== undefined && limit !== undefined)).toBe(true);
    for (const { value, limit, project } of cells) {
      if (value !== undefined)
        expect([VALUE_IN[brief.kind](project.elements[0]), await unmet(project)]).toEqual([value, []]);
      if (limit)
        expect(await unmet(project, value === undefined ? undefined : ONE_STEP_HIGHER[brief.kind])).toContain(
          `${limit.rule} ${limit.status}`,
        );
    }
  });

  test('a single span of roof deck carries what its strength or its deflection allows by hand', async () => {
    const [cell] = cellsOf(
      await spanTables({ kind: 'roof', deck: 'Н75-750-0,8', spans: [5000], spanCount: 1 }, rulebook),
    );
    // f = 5·q·l⁴/(384·E·I) ≤ l/200 with I = 114.9 cm⁴/m gives q = 0.727 kPa, and 1.2 × 0.727 = 0.87 kPa.
    expect([cell.value, cell.limit.rule]).toEqual([0.8, 'sto-0043/6.3/deflection']);
  });

  test('a check with no result gives no value', async () => {
    const [cell] = cellsOf(
      await spanTables({ deck: 'СКН50Z-600-1,0', standard: 'sto-035', spans: [2000], depths: [130] }, rulebook),
    );
    expect([cell.value, cell.limit.status, cell.ceiling > 0]).toEqual([undefined, 'missing-data', true]);
  });

  test('a field that is set reaches the cells and the assumptions', async () => {
    const brief = { deck: 'Н75-750-0,9', spans: [3000], depths: [140] };
    const [usual, hot] = [
      await spanTables(brief, rulebook),
      await spanTables({ ...brief, set: { 'environment.temperature': 35 } }, rulebook),
    ];
    expect([cellsOf(usual)[0].value > 0, cellsOf(hot)[0].value]).toEqual([true, undefined]);
    expect(hot.assumptions.map(({ en }) => en).join()).toContain('35 °C');
  });
});

describe('select', () => {
  const masses = (designs) => designs.map(({ mass }) => mass);

  test.each([
    { span: 3000, load: 4 },
    { span: 2500, load: 15, standard: 'sto-035', deck: 'СКН50Z-600', m: 184, k: 0.053, spanCount: 3 },
    { span: 4000, load: 3, standard: 'sto-0043' },
    { span: 7500, spacing: 2500, load: 3 },
    { span: 9000, spacing: 2000, load: 6, standard: 'sto-035', deck: 'СКН50Z-600-1,0', m: 184, k: 0.053 },
  ])('each design for %j passes, and the lightest comes first', async (brief) => {
    const { designs } = await selectDesigns(brief, rulebook);
    expect(designs.length).toBeGreaterThan(0);
    expect(masses(designs)).toEqual(masses(designs).sort((first, second) => first - second));
    for (const { project } of designs) expect(await unmet(project)).toEqual([]);
  });

  test('a roof deck is chosen exactly where its table allows the load', async () => {
    const { designs } = await selectDesigns({ kind: 'roof', deck: 'Н75-750', span: 4000, load: 3 }, rulebook);
    const [{ rows }] = (await spanTables({ kind: 'roof', deck: 'Н75-750', spans: [4000] }, rulebook)).tables;
    const strong = rows
      .filter(({ cells }) => cells[0].value >= 3)
      .map(({ value }) => `Н75-750-${value}`.replace('.', ','));
    expect([designs.map(({ deck }) => deck), strong.length < rows.length]).toEqual([strong, true]);
  });

  test('a thinner slab, or a beam with a row of studs less, does not pass', async () => {
    const brief = { span: 2500, load: 20, deck: 'Н75-750-0,8' };
    const [{ depth }] = (await selectDesigns(brief, rulebook)).designs;
    expect([depth > 130, (await selectDesigns({ ...brief, depth: depth - 10 }, rulebook)).designs]).toEqual([true, []]);
    const [beam] = (await selectDesigns({ span: 7500, spacing: 2500, load: 3, limit: 1 }, rulebook)).designs;
    expect(await unmet(beam.project, ({ connectors }) => (connectors.count -= connectors.perRib))).not.toEqual([]);
  });

  test('under STO 035, no slab passes without tested m and k', async () => {
    const { designs, unconfirmed } = await selectDesigns({ span: 2500, load: 3, standard: 'sto-035' }, rulebook);
    expect([designs, unconfirmed[0].undecided[0].message.en]).toEqual([[], expect.stringContaining('deck.m')]);
  });
});

describe('the commands', () => {
  test('select writes designs that audit takes', async () => {
    const { code, stdout } = await normcheck(['select', '--span', '3 м', '--load', '400 кгс/м²', '--format', 'json']);
    const { summary } = await auditJson(scratchFile('chosen.json', JSON.parse(stdout).designs[0].project));
    expect([code, summary.fail, summary['missing-data']]).toEqual([0, 0, 0]);
  });

  test('select says why nothing passes', async () => {
    const { code, stdout } = await normcheck(['select', 'roof', '--span', '12000', '--load', '8']);
    expect([code, stdout]).toEqual([1, expect.stringMatching(/No design passes.*Even .* fails/s)]);
  });

  test('tables writes text, CSV and a page with a chart', async () => {
    const args = ['tables', 'roof', '--deck', 'Н75-750', '--spans', '5000,6000', '--span-count', '1'];
    expect((await normcheck(args)).stdout).toMatch(/0\.8 +0\.8 a.*a — Deflection/s);
    expect((await normcheck([...args, '--format', 'csv'])).stdout).toContain(',0.8,5000,0.8,');
    await normcheck([...args, '--output', scratchPath('tables.html')]);
    expect(readFileSync(scratchPath('tables.html'), 'utf8').match(/<circle/g)).toHaveLength(6);
  });

  test.each([
    [['select', '--span', '3', '--load', '4'], /span: 3 mm is implausible.*"3 m"/],
    [['select', 'beam', '--span', '6000', '--load', '4'], /spacing/],
    [['select', '--span', '3000', '--load', '4', '--m', '184'], /one deck/],
    [['select', 'roof', '--span', '3000', '--load', '4', '--standard', 'sto-035'], /expected sto-0043/],
    [['tables', '--deck', 'Н76-750'], /did you mean "Н75-750"/],
    [['tables', '--deck', 'Н75-750', '--set', 'concrete.klass=B30'], /unknown field/],
    [['tables', '--deck', 'Н75-750', '--set', 'thickness=200'], /thickness.*request/],
    [['tables', '--deck', 'Н75-750', '--depths', '60'], /depth/],
  ])('%j is refused with its cause', async (args, cause) => {
    expect(await normcheck(args)).toMatchObject({ code: 2, stderr: expect.stringMatching(cause) });
  });
});

test('both are queries', async () => {
  const server = await serve(await newDatabase('sizing'), '--no-demo');
  const { select, tables } = await server.data(`{
    select(kind: ROOF, span: 3000, load: 3, deck: "Н75-750", limit: 1, locale: EN) { designs { name governing { title } project } }
    tables(kind: ROOF, deck: "Н75-750-0,8", spans: [5000], spanCount: 1) { legend tables { chart rows { cells { value text mark limit { rule } } } } }
  }`);
  const refused = await server.send('{ select(span: 3, load: 3) { notes } }');
  await server.stop();
  expect([select.designs[0].name, await unmet(select.designs[0].project)]).toEqual(['Н75-750-0,7 (9.8 kg/m²)', []]);
  expect(tables.tables[0].rows[0].cells).toEqual([
    { value: 0.8, text: '0,8', mark: 'а', limit: { rule: 'sto-0043/6.3/deflection' } },
  ]);
  expect([tables.legend[0], refused.errors[0].extensions.code]).toEqual([
    expect.stringContaining('а — Прогиб'),
    'BAD_USER_INPUT',
  ]);
});
