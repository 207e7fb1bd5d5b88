import fc from 'fast-check';
import { auditOf, changed, findingIn, near, readDesign } from '../support/designs';

const FLOOR = readDesign('sound-floor-inner-primary');
const BALCONY = readDesign('sound-cantilever-on-edge-beam');
const under = (standard, design = FLOOR) => ({ ...design, standards: [standard] });
const ofSlab = (rule, fields, design = FLOOR) => findingIn(changed(design, { П1: fields }), 'П1', rule);
const ofBeam = (rule, fields, { slab = {}, design = FLOOR, id = 'Б1' } = {}) =>
  findingIn(changed(design, { [id]: fields, П1: slab }), id, rule);

describe('a beam against its slab', () => {
  test.each([
    [2204, 'pass', 'fail'],
    [2205, 'pass', 'pass'],
    [2362, 'pass', 'pass'],
    [2363, 'fail', 'pass'],
  ])('at %d mm under spans of 2250', async (spacing, within, takes) => {
    expect((await ofBeam('soundness/agree/spacing-within-spans', { spacing })).status).toBe(within);
    expect((await ofBeam('soundness/agree/spacing-takes-spans', { spacing })).status).toBe(takes);
  });

  test('between unequal spans it may stand at either support', async () => {
    const at = async (spacing) =>
      (await ofBeam('soundness/agree/spacing-takes-spans', { spacing }, { slab: { spans: [1500, 1500, 2500] } }))
        .status;
    expect([await at(2000), await at(1500), await at(1400)]).toEqual(['pass', 'manual', 'fail']);
  });

  test('an imposed load may be reduced for the area, if a person says so', async () => {
    // φ1 = 0.4 + 0.6 / √(6.75 · 2.25 / 9) = 0.862
    const at = async (imposed) => (await ofBeam('soundness/agree/imposed-load', { 'loads.imposed': imposed })).status;
    expect([await at(2.5), await at(2.16), await at(2.15)]).toEqual(['pass', 'manual', 'fail']);
  });

  test('it takes a wall by the lever rule, and where the wall stands', async () => {
    const wall = { load: 10, direction: 'across', position: 1500, length: 6750, width: 120, permanent: true };
    const slab = { spans: [2250, 2250], width: 6750, lineLoads: [wall] };
    const pointLoads = [100, 6650].map((position) => ({ force: 22.5, position, permanent: true }));
    near((await ofBeam('soundness/agree/local-loads', { pointLoads }, { slab })).capacity, 0.95 * 10 * 6.75 * (2 / 3));
    const moment = await ofBeam('soundness/agree/local-load-moment', { pointLoads }, { slab });
    near(moment.demand, 22.5 * 0.1);
    near(moment.capacity, (0.9 * 10 * (2 / 3) * 6.75 ** 2) / 8);
  });

  test("a primary's own load acts through its secondaries", async () => {
    const heavier = { 'loads.imposed': 6 };
    const [own, ofFloor] = [
      await ofBeam('sto-035/6.2.1/bending', heavier, { id: 'Б2' }),
      await ofBeam('sto-035/6.2.1/bending', {}, { id: 'Б2' }),
    ];
    near(own.demand - ofFloor.demand, 1.5 * (6 - 2.5) * 6.75 * 2.25 * 2.25);
  });
});

describe('ways of failing', () => {
  test('a cantilever is held by the weight behind it', async () => {
    const { demand, capacity } = await ofSlab('soundness/mode/overturning', { 'loads.selfWeight': 3.1 }, BALCONY);
    near(demand, ((1.1 * 4.3 + 1.5 * 2.5) * 0.6 ** 2) / 2);
    near(capacity, 0.9 * 4.3 * (2.25 ** 2 / 2 + (2.25 / 2) * 2.25));
  });

  test('a long span levers a short one off its end support', async () => {
    const topBars = { class: 'А500С', diameter: 12, spacing: 150, cover: 25, length: 1000 };
    const under = async (imposed) =>
      (await ofSlab('soundness/mode/lift-off', { spans: [1000, 4000], topBars, 'loads.imposed': imposed })).demand;
    // By three moments, a load on the long span alone pulls with q · 4³ / (8 · 5 · 1).
    near((await under(4)) - (await under(2)), 1.5 * 2 * 1.6);
  });

  test('openings raise the use of a slab as they narrow it', async () => {
    const cutting = async (width) =>
      (await ofSlab('soundness/mode/net-width', { width: 1000, openings: [{ width, length: 200 }] })).demand;
    expect(await cutting(100)).toBeUndefined();
    near((await cutting(400)) / (await cutting(200)), 800 / 600);
  });

  test('a beam deflects under sto-035 as its bare steel does, and by shrinkage', async () => {
    const fields = { 'loads.selfWeight': 3.1, 'loads.finishes': 0, 'loads.imposed': 0 };
    const { demand, capacity, step } = await ofBeam('soundness/mode/beam-total-deflection', fields, {
      design: under('sto-035'),
    });
    near(demand - step('fεr'), (5 * (3.1 * 2.25 + 0.496) * 6750 ** 4) / (384 * 210_000 * 13_560e4));
    expect(capacity).toBe(27);
  });

  test('below the 5 m of Table 6, a partial connection cannot be what passes a deflection', async () => {
    const section = { name: '20Б1', standard: 'ГОСТ Р 57837' };
    const at = (span, imposed) =>
      ofBeam(
        'soundness/mode/beam-service-deflection',
        { span, section, 'loads.imposed': imposed, 'connectors.count': 8, 'connectors.spacing': 600 },
        { design: under('sto-035') },
      );
    // On bare steel 5 · 2.25q · 4900⁴ / (384 · 210 000 · 1844e4) reaches L/300 at q = 3.7 kPa.
    expect((await at(4900, 1)).status).toBe('pass');
    expect((await at(4900, 4.5)).status).not.toBe('pass');
    expect((await at(5000, 4.5)).status).toBe('pass');
  });

  test('a web without stiffeners under two loads that stand together', async () => {
    const pointLoads = [3000, 3100, 5000].map((position) => ({ force: 150, position }));
    const found = await ofBeam('soundness/mode/web-under-load', { pointLoads, 'steel.yieldStrength': 240 });
    const [yielding, buckling] = [240 * 7 * (260 + 2 * 11 * (1 + 5)), (0.9 * 6 * 210_000 * 7 ** 3) / 328];
    near(found.demand, 1.5 * 300);
    near(found.capacity, (0.5 * Math.sqrt(yielding * buckling)) / 1000);
    expect(found.status).toBe('manual');
  });

  test('a check is borrowed only where the named standards lack it', async () => {
    const statusUnder = async (standard) =>
      (await ofBeam('soundness/mode/shear-along-beam', {}, { design: under(standard) })).status;
    expect([await statusUnder('sto-0047'), await statusUnder('sto-035')]).toEqual(['pass', 'not-applicable']);
  });

  test('more load never helps', async () => {
    const modes = async (design) =>
      (await auditOf(design)).findings.filter(({ rule }) => /^soundness\/(mode|fit)/.test(rule));
    const property = fc.asyncProperty(
      fc.constantFrom('sto-0047', 'sto-035'),
      fc.integer({ min: 2, max: 15 }),
      fc.integer({ min: 1, max: 15 }),
      fc.integer({ min: 300, max: 2500 }),
      async (standard, load, more, end) => {
        const at = (imposed) =>
          changed(under(standard, BALCONY), { П1: { 'loads.imposed': imposed, 'cantilevers.end': end } });
        const [before, after] = [await modes(at(load)), await modes(at(load + more))];
        const helped = before.filter(({ status }, index) => status === 'fail' && after[index].status === 'pass');
        expect(helped.map(({ rule }) => rule)).toEqual([]);
      },
    );
    await fc.assert(property, { seed: 15, numRuns: 10 });
  });
});

describe('the wording', () => {
  test.each([
    ['soundness/agree/spacing-within-spans', "the requirement is normcheck's own"],
    ['soundness/mode/beam-total-deflection', 'the requirement is borrowed from STO 0047-2005, cl. 8.10.2'],
  ])('%s says whose it is', async (rule, words) => {
    const found = await ofBeam(rule, { spacing: 4000, span: 12_000 }, { design: under('sto-035') });
    expect(found).toMatchObject({ status: 'fail', standard: 'normcheck', message: expect.stringContaining(words) });
  });

  test('a favourable override shows both figures, and an impossible one fails', async () => {
    const stating = (unitWeight) => ofSlab('soundness/override/unit-weight', { 'concrete.unitWeight': unitWeight });
    expect(await stating(22)).toMatchObject({ status: 'manual', message: expect.stringMatching(/22 kN.* < 24 kN/) });
    expect([(await stating(24)).status, (await stating(15)).status]).toEqual(['pass', 'fail']);
  });
});

describe('the calculations of the standards', () => {
  test('a wall on the support line does not shear the slab, and one beside it does', async () => {
    const WALL = readDesign('sound-wall-over-beam');
    const shear = async (fields) =>
      (await findingIn(changed(WALL, { S: fields }), 'S', 'sto-035/10.7.6/vertical-shear')).demand;
    const bare = (1.35 * 4.3 + 1.5 * 2.5) * 1.25;
    near(await shear({ 'loads.selfWeight': 3.1 }), bare);
    near(await shear({ 'loads.selfWeight': 3.1, 'lineLoads[0].position': 2250 }), bare + 1.35 * 70 * 0.9);
  });

  test('a tested sagging moment is not used over a support', async () => {
    const design = readDesign('hogging-moment');
    const bending = (fields) => findingIn(changed(design, { П1: fields }), 'П1', 'sto-035/10.5/deck-bending');
    const [tested, calculated] = [await bending({}), await bending({ 'deck.plasticMoment': null })];
    expect([tested.capacity, tested.status]).toEqual([calculated.capacity, 'fail']);
    expect((await bending({ 'deck.hoggingMoment': 6.2 })).capacity).toBe(6.2);
  });

  test('a point load acts on the bare steel only if it is there while the concrete is wet', async () => {
    const erection = async (whileWet) =>
      (
        await ofBeam('sto-035/10.2/erection', {
          pointLoads: [{ force: 20, position: 3375, permanent: true, whileWet }],
        })
      ).demand;
    near((await erection(true)) - (await erection(false)), (1.35 * 20 * 6.75) / 4);
  });

  test('connectors that close up near the ends leave room for more', async () => {
    const room = async (fields) =>
      (await ofBeam('sto-035/6.3/connector-fit', { 'connectors.spacing': 300, ...fields })).capacity;
    expect(await room({})).toBe(23);
    // Ten rows in each end zone, and thirteen between them.
    expect(await room({ 'connectors.endSpacing': 150, 'connectors.endLength': 1500 })).toBe(33);
  });

  test('lateral buckling takes the weak axis of the catalogue', async () => {
    const section = { name: '30', standard: 'ГОСТ 8239' };
    const { step } = await ofBeam('sto-035/10.2/erection', { section }, { id: 'Б2' });
    // A load on the top flange, between restraints 2250 mm apart. The plates alone would give 418 cm⁴ and 209 kN·m.
    const [euler, twist] = [
      (Math.PI ** 2 * 210_000 * 337e4) / 2250 ** 2,
      (81_000 * (270 * 10.2 ** 3 + 279.6 * 6.5 ** 3)) / 3,
    ];
    near(step('Mcr,LT'), (1.13 * euler * (Math.sqrt(144.9 ** 2 + twist / euler + 67.5 ** 2) - 67.5)) / 1e6, 1.7);
  });

  test('with no bottom bars, a head below the mesh is a question', async () => {
    const found = await ofBeam('sto-035/6.6.5.1/head-above-bars', { transverseBars: null });
    expect(found.status).toBe('manual');
  });
});
