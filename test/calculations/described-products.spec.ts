import { readFileSync } from 'node:fs';
import { Adviser } from '@normcheck/advice';
import { parse } from 'yaml';
import { opened, rulebook } from '../support/advice';
import { auditOf, changed, findingIn, near, readDesign } from '../support/designs';
import { findingOf } from '../support/findings';

const sample = (name) => parse(readFileSync(`test/faults/files/${name}.yaml`, 'utf8'));

describe('a beam given by its sizes', () => {
  const shear = async (section) =>
    (await findingIn(changed(sample('rolled-by-sizes'), { Б1: section }), 'Б1', 'sto-035/6.2.2/shear')).capacity;

  // A = 2·190.4·14.5 + 428·9 + 0.858·10.2² = 9463; Av = 9463 − 5522 + (9 + 20.4)·14.5 = 4368; × 355/√3 over γ.
  test('has the shear area of a rolled section once it has a root radius', async () =>
    near((await shear({ 'section.rootRadius': 10.2 })) / (await shear({})), 4367.6 / (428 * 9)));

  test('gains nothing from a radius over twice its flange', async () =>
    expect(await shear({ 'section.rootRadius': 60 })).toBe(await shear({ 'section.rootRadius': 29 })));
});

describe('a stringer given by its sizes', () => {
  const CHANNEL = { height: 160, flangeWidth: 64, flangeThickness: 8.4, webThickness: 5, rootRadius: 8.5 };
  const strength = (section, more) =>
    findingIn(
      changed(sample('channel-hint'), { ЛМ1: { 'stringers.section': section, ...more } }),
      'ЛМ1',
      'stairs/3.1/stringer-strength',
    );

  test('is stressed as the listed channel of those sizes, to the rounding of its toes', async () =>
    near((await strength(CHANNEL)).demand, (await strength({ name: '16П' })).demand, 1.4));

  // ε = √(235/245), and 72·ε·4 = 282.06 mm of web.
  test.each([
    [302, 'pass'],
    [302.2, 'manual'],
  ])('%s mm deep on a 4 mm web gives %s', async (height, status) =>
    expect((await strength({ height, flangeWidth: 100, flangeThickness: 10, webThickness: 4 })).status).toBe(status),
  );
});

test('a rectangular post buckles about its weak axis', async () => {
  const platform = { id: 'ПМ1', kind: 'steel-platform', posts: { section: { name: '100x50x4' }, length: 3000 } };
  // Iy = 100·50³/12 − 92·42³/12 = 473,659 and A = 1136 with sharp corners: i = 20.4 mm.
  near((await findingOf('soundness/mode/post-slenderness', [platform])).demand, 3000 / 20.4, 1.4);
});

describe('the bars of a solid flight by their spacing', () => {
  const design = readDesign('sound-monolithic-stair');
  const { id } = design.elements.find(({ kind }) => kind === 'stair-flight');
  const resistance = async (count, spacing) =>
    (
      await findingIn(
        changed(design, { [id]: { width: 1200, overallWidth: 1200, 'bars.count': count, 'bars.spacing': spacing } }),
        id,
        'soundness/mode/flight-least-steel',
      )
    ).demand;

  test.each([
    [null, 200, 6],
    [null, 201, 5],
    [7, 200, 7],
    [12, 200, 7],
  ])('%s bars at %s count as %s', async (count, spacing, counted) =>
    expect(await resistance(count, spacing)).toBe((await resistance(counted, null)) ?? NaN),
  );
});

describe('a vertical ladder', () => {
  const ladder = {
    ...{ id: 'Л1', kind: 'stair-flight', category: '4-inspection', construction: 'steel', use: 'maintenance' },
    ...{
      width: 600,
      totalRise: 4000,
      riser: 300,
      rungDiameter: 18,
      structureGroup: 4,
      equalSteps: true,
      railingRating: 0.8,
    },
    stringers: { section: { name: '10У' }, steel: { grade: 'С245' } },
  };

  test('needs no tread or span', async () => {
    const { findings } = await auditOf({ formatVersion: 1, name: 'a', standards: ['stairs'], elements: [ladder] });
    expect(findings.filter(({ status }) => status !== 'pass').map(({ rule }) => rule)).toEqual([]);
  });

  test('can hang on a platform', async () => {
    const platform = parse(readFileSync('seeds/projects/stairs-boiler-platform.yaml', 'utf8'));
    const { id } = platform.elements.find(({ kind }) => kind === 'steel-platform');
    platform.elements.push({ ...ladder, platform: id });
    const { findings } = await auditOf(platform);
    expect(findings.flatMap(({ missing }) => missing)).toEqual([]);
  });

  test('has its rungs checked: 1800·600/8 over 18³/6', async () =>
    near((await findingOf('soundness/mode/ladder-rungs', [ladder])).demand, 138.9));

  // N = 1800 + 2·1.05·0.00981·8.59·4000 = 2508; Ncr = 221,100; 2508/1090 + 1800·400/0.9887/34,800.
  test('has its stiles checked', async () =>
    near((await findingOf('soundness/mode/ladder-stiles', [ladder])).demand, 23.23));
});

describe('a roof sheet', () => {
  const roof = (deck) => ({
    ...{ id: 'Н1', kind: 'roof-deck', spans: [3000, 3000], deck: { wideFlange: 'up', ...deck } },
    ...{ support: { width: 100, shape: 'i-beam' }, loads: { design: 2, characteristic: 1.5 } },
  });
  const web = (profile) => findingOf('sto-0043/6.4/web-stability', [roof({ profile })]);

  test('that Table 3 omits is checked as the next thinner one, and never as a thicker', async () => {
    const [omitted, listed] = [await web('НС35-1000-0,8'), await web('НС35-1000-0,7')];
    expect([omitted.demand, omitted.said]).toEqual([listed.demand ?? NaN, expect.stringContaining('0.7 mm sheet')]);
    expect((await web('Н57-750-0,6')).status).toBe('manual');
  });

  test('of a deep deck has computed values, and says so', async () =>
    expect((await findingOf('sto-0043/6.2/strength', [roof({ profile: 'Н135-1000-1,0' })])).said).toContain(
      'computed from its sizes',
    ));
});

test('under EN 1993-1-3, a stiffener holds the wide flange of a custom deck', async () => {
  const deck = {
    height: 75,
    thickness: 0.8,
    pitch: 250,
    troughBottomWidth: 60,
    troughTopWidth: 100,
    bendRadius: 4,
    yieldStrength: 250,
    embossment: 'none',
  };
  const wet = async (stiffeners) =>
    (
      await findingOf('sto-035/10.5/deck-bending', [
        {
          id: 'П1',
          kind: 'composite-slab',
          thickness: 130,
          spans: [2500],
          propped: false,
          deck: { ...deck, stiffeners },
          concrete: { weight: 'normal' },
        },
      ])
    ).capacity;
  expect(await wet({ top: 1, bottom: 0, width: 20, depth: 8 })).toBeGreaterThan(1.1 * (await wet(undefined)));
});

test('the suggestions know rungs, and a stringer by its sizes', async () => {
  const document = changed(sample('channel-hint'), {
    ЛМ1: { 'stringers.section': { height: 100, flangeWidth: 60, flangeThickness: 8, webThickness: 5 } },
    ЛМ2: { category: '4-inspection', tread: null, span: null, rungDiameter: 12 },
  });
  const [open, { findings }] = [opened(document), await auditOf(document)];
  const changedBy = async (rule) => {
    const { suggestions } = await new Adviser(open, rulebook).adviceOn(findings.find((each) => each.rule === rule));
    return suggestions.map(({ set }) => set);
  };
  // 6·1800·1350/8 over 230 is 19.94³.
  expect(await changedBy('soundness/mode/ladder-rungs')).toContainEqual({ rungDiameter: 20 });
  expect((await changedBy('stairs/3.1/stringer-strength')).flatMap(Object.keys)).toContain('stringers.section.height');
});
