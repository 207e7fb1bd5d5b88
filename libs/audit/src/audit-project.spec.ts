import { auditProject, loadProject, loadRulebook, plainFinding } from './index';

const rulebook = loadRulebook();
const ALL = ['sto-0047', 'sto-035', 'sto-0043'];
const load = (elements, rest) =>
  loadProject({ data: { formatVersion: 1, name: 'Цех', standards: ALL, elements, ...rest } }, rulebook);
const audit = (elements, rest, rules = rulebook) => auditProject(load(elements, rest), rules);
const only = (...ids) => ({ ...rulebook, rules: rulebook.rules.filter(({ id }) => ids.includes(id)) });

/** The finding of one rule for the last element. */
async function finding(rule, ...elements) {
  const { findings } = await auditProject(load(elements), only(rule), { includeNotApplicable: true });
  const plain = plainFinding(findings.at(-1), 'en');
  return {
    ...plain,
    numbers: [plain.actual?.value, plain.limit?.value].map((value) => value && Number(value.toFixed(2))),
  };
}

const slab = (fields) => ({
  id: 'П1',
  kind: 'composite-slab',
  thickness: 150,
  deck: { profile: 'Н75-750-0,8', wideFlange: 'down' },
  ...fields,
});
const beam = (fields) => ({ id: 'Б1', kind: 'composite-beam', slab: 'П1', ribs: 'across', ...fields });
const roof = (id, deck) => ({ id, kind: 'roof-deck', deck });
const stud = { type: 'stud', diameter: 20, height: 125, headHeight: 10, perRib: 1 };

describe('a slab', () => {
  test('is held to the stricter depth when a beam names it, whatever its own flag says', async () => {
    const thin = slab({ thickness: 85, actsWithBeam: false, actsAsDiaphragm: false });
    expect(await finding('sto-035/8.1/slab-thickness', thin)).toMatchObject({ status: 'pass', numbers: [85, 80] });
    expect(await finding('sto-035/8.1/slab-thickness', beam(), thin)).toMatchObject({
      status: 'fail',
      numbers: [85, 90],
      notes: [expect.stringContaining('Б1')],
    });
  });

  test('asks which way up its deck lies', async () => {
    expect((await finding('sto-035/6/rib-ratio', slab({ deck: { profile: 'Н75-750-0,8' } }))).missing).toEqual([
      'deck.wideFlange',
    ]);
  });

  test("uses the project's value over the catalogue's, and says so", async () => {
    expect(
      await finding('sto-0047/6.14/deck-thickness', slab({ deck: { profile: 'Н75-750-0,8', thickness: 0.6 } })),
    ).toMatchObject({
      status: 'fail',
      notes: ['From the project, not the catalogue (0.8): sheet thickness.'],
    });
  });

  test.each([
    ['sto-0047/6.14/deck-thickness', { deck: { profile: 'Н75-750-0,5' } }],
    ['sto-0047/5.1/concrete-class', { concrete: { class: 'B10' } }],
    ['sto-0047/5.3/rebar-class', { mesh: { class: 'А-I' } }],
    ['sto-0047/6.10/end-anchors', {}],
    ['sto-0047/6.11/mesh-area', { mesh: { omitted: true } }],
    ['sto-0047/6.11/mesh-spacing', { mesh: { spacing: 100, crossSpacing: 250 } }],
    ['sto-0047/6.11/mesh-spacing', { mesh: { crossSpacing: 250 } }],
    ['sto-0047/6.11/mesh-spacing', { mesh: { spacing: 250, crossSpacing: 100 } }],
    ['sto-035/8.1/mesh-each-way', { mesh: { diameter: 8, spacing: 200, crossDiameter: 4 } }],
    ['sto-035/8.1/mesh-position', { mesh: { diameter: 8, cover: 60 } }],
  ])('that is badly designed fails %s', async (rule, fields) => {
    expect((await finding(rule, slab(fields))).status).toBe('fail');
  });

  test('has each opening checked, and the worst governs', async () => {
    const opening = {
      width: 300,
      barCount: 2,
      barDiameter: 14,
      barClass: 'A500',
      barsPastSupports: true,
      crossBarRibs: 2,
    };
    // Bars: 2 × 153.94 × 435 = 133.93 kN. Deck: 1000 mm² on 750 mm, so 666.7 mm² × 235.36 = 156.9 kN at 500 mm.
    expect(
      await finding(
        'sto-0047/6.13/opening-bars',
        slab({ openings: [opening, { width: 900 }, { ...opening, width: 500 }] }),
      ),
    ).toMatchObject({
      status: 'fail',
      numbers: [133.93, 156.9],
      message: expect.stringMatching(/^opening 3: /),
      notes: [expect.stringContaining('2400 kgf/cm²')],
    });
    expect(
      (await finding('sto-0047/6.13/opening-bars', slab({ openings: [opening, { ...opening, barDiameter: null }] })))
        .missing,
    ).toEqual(['openings[1].barDiameter']);
  });

  test('says when it relies on an unverified row of the catalogue', async () => {
    const withOpening = slab({ deck: { profile: 'Н57-750-0,8' }, openings: [{ width: 300, barCount: 0 }] });
    expect((await finding('sto-0047/6.13/opening-bars', withOpening)).notes).toContainEqual(
      expect.stringContaining('No source confirms'),
    );
  });
});

describe("X-HVB as a slab's end anchors", () => {
  const anchors = { type: 'x-hvb', model: 'X-HVB 125', endPattern: 'every-rib', innerPattern: 'every-fourth-rib' };
  const anchored = slab({ spans: [3000, 3000], anchors, support: { thickness: 7, steel: { grade: 'С245' } } });

  test.each([
    ['sto-0047/9.1.8/slab-thickness', 'pass', [150, 145]],
    ['sto-0047/9.1.8/deck-height', 'pass', [75, 75]],
    ['sto-0047/9.1.8/connector-cover', 'pass', [24, 20]],
    ['sto-0047/9.1.8/flange-thickness', 'fail', [7, 8]],
    ['sto-0047/9.1.9/nail-base', 'pass', [7, 6]],
    ['sto-0047/9.1.11/spacing-max', 'fail', [750, 600]],
    ['sto-0047/6.6/trough-width', 'not-applicable', [undefined, undefined]],
  ])('%s is %s', async (rule, status, numbers) => {
    expect(await finding(rule, anchored)).toMatchObject({ status, numbers });
  });

  test('the least spacing is that of the denser support', async () => {
    const denseInside = { ...anchors, orientation: 'along', endPattern: 'every-second-rib', innerPattern: 'every-rib' };
    expect((await finding('sto-0047/9.1.11/spacing-min', { ...anchored, anchors: denseInside })).numbers).toEqual([
      187.5, 100,
    ]);
  });

  test("missing data is named by the slab's own fields", async () => {
    expect((await finding('sto-0047/9.1.11/web-distance', anchored)).missing).toEqual(['anchors.webDistance']);
  });
});

describe('Table 7, every cell', () => {
  const printed = { 80: [45, 45, 30], 95: [60, 57, 45], 110: [75, 66, 60], 125: [80, 75, 73], 140: [80, 80, 80] };

  test.each(Object.entries(printed))('X-HVB %s', async (model, limits) => {
    for (const [column, width] of [90, 70, 50].entries()) {
      const deck = { height: 50, troughBottomWidth: width, troughTopWidth: 120 };
      const { limit } = await finding(
        'sto-0047/9.1.8/deck-height',
        slab({ deck }),
        beam({ connectors: { type: 'x-hvb', model: `X-HVB ${model}` } }),
      );
      expect(limit.value).toBe(limits[column]);
    }
  });

  test('a deck too deep for every column fails without its trough', async () => {
    const connectors = { type: 'x-hvb', model: 'X-HVB 110' };
    expect(
      await finding('sto-0047/9.1.8/deck-height', slab({ deck: { profile: 'Н80А-674-1,0' } }), beam({ connectors })),
    ).toMatchObject({ status: 'fail', numbers: [80, 75] });
  });
});

describe('a beam', () => {
  test("names its slab's missing field, or the slab itself", async () => {
    expect(
      (await finding('sto-035/6.5/stud-projection', slab({ deck: {} }), beam({ connectors: stud }))).missing,
    ).toEqual(['slab.deck.profile']);
    expect((await finding('sto-035/6.5/stud-projection', beam({ slab: null, connectors: stud }))).missing).toEqual([
      'slab',
    ]);
  });

  test.each([
    ['its transverse bars', {}, { transverseBars: { cover: 75, diameter: 8 } }, 32],
    ["the slab's bottom bars", { bottomBars: { cover: 25, diameter: 12 } }, {}, 78],
    ['the mesh, if the bottom bars run along it', { bottomBars: { cover: 25, diameter: 12 } }, { ribs: 'along' }, -10],
    ['the mesh', {}, {}, -10],
  ])('measures the stud head from %s', async (_name, slabFields, beamFields, clearance) => {
    const { actual } = await finding(
      'sto-035/6.6.5.1/head-above-bars',
      slab({ mesh: { cover: 25 }, ...slabFields }),
      beam({ connectors: stud, ...beamFields }),
    );
    expect(actual.value).toBe(clearance);
  });

  test.each([
    [{ overWeb: true }, 'pass', [100, 30]],
    [{ overWeb: false }, 'missing-data', [undefined, undefined]],
    [{ flangeEdgeDistance: 25 }, 'fail', [25, 30]],
    [{ perRib: 3, spacingInRib: 80 }, 'fail', [20, 30]],
  ])('with studs %j on a 200 mm flange, the edge distance is %s', async (fields, status, numbers) => {
    const studded = beam({ section: { flangeWidth: 200 }, connectors: { ...stud, ...fields } });
    expect(await finding('sto-0047/6.7/stud-flange-edge', slab(), studded)).toMatchObject({ status, numbers });
  });

  test('loses the depth of a haunch from the reach of its studs', async () => {
    const haunched = beam({
      connectors: { ...stud, perRib: 2, spacingInRib: 80 },
      haunch: { depth: 40, bottomWidth: 190, topWidth: 300 },
    });
    expect(await finding('sto-035/6.5/stud-projection', slab(), haunched)).toMatchObject({
      status: 'fail',
      numbers: [10, 40],
    });
    expect(await finding('sto-035/10.7.5.1/haunch', slab(), haunched)).toMatchObject({
      status: 'fail',
      numbers: [45, 50],
    });
  });

  test('takes its steel from the grade and the flange, and does not extrapolate the table', async () => {
    const rolled = beam({ section: { name: '35Б2', standard: 'ГОСТ Р 57837-2017' }, steel: { grade: 'C345' } });
    expect((await finding('sto-035/7.3/steel-yield', slab(), rolled)).numbers).toEqual([325, 460]);
    expect(
      (await finding('sto-035/7.3/steel-yield', slab(), { ...rolled, section: { flangeThickness: 50 } })).status,
    ).toBe('manual');
  });
});

test('sizes in defaults that name no product do not override the one that an element names', async () => {
  const defaults = {
    'composite-slab': { deck: { height: 60, thickness: 1, sideLapSpacing: 400 } },
    'composite-beam': { section: { flangeThickness: 12 }, steel: { yieldStrength: 245 } },
  };
  const named = {
    section: { name: '16Б1', standard: 'ГОСТ 26020' },
    steel: { grade: 'С355' },
    connectors: { type: 'x-hvb' },
  };
  const rules = only(
    'sto-0047/6.3/side-lap-spacing',
    'sto-0047/6.14/deck-thickness',
    'sto-0047/9.1.8/flange-thickness',
    'sto-035/7.3/steel-yield',
  );
  const { findings } = await audit([slab({ deck: { profile: 'Н57-750-0,6' } }), beam(named)], { defaults }, rules);
  expect(findings.map(({ status, actual }) => `${status} ${actual.value}`)).toEqual([
    'pass 400',
    'fail 0.6',
    'fail 5.9',
    'pass 355',
  ]);
});

test('a steel that is not in the catalogue is asked for its own strengths', async () => {
  const foreign = beam({ steel: { grade: 'A572', yieldStrength: 355, elongation: 22 } });
  expect((await finding('sto-035/7.3/steel-ductility', slab(), foreign)).missing).toEqual(['steel.ultimateStrength']);
});

describe('one thickness of a profile in a building', () => {
  const custom = (thickness) => ({ height: 60, pitch: 200, thickness });

  test.each([
    [[{ profile: 'Н75-750-0,8' }, { profile: 'H75-750-0.8' }, { profile: 'Н57-750-0,7' }], 'pass pass pass'],
    [
      [{ profile: 'Н75-750-0,8' }, { profile: 'H75-750', thickness: 0.9 }, { profile: 'Н57-750-0,7' }],
      'fail fail pass',
    ],
    [[{ profile: 'Н114-600-0,8' }, { profile: 'Н114-750-0,9' }], 'pass pass'],
    [
      [{ profile: 'Н75-750-0,8' }, { profile: 'Н75-750' }, { profile: 'Н57-750-0,7' }],
      'missing-data missing-data pass',
    ],
    [[{ profile: 'Н75-750-0,8' }, { profile: 'Н75-750-0,9' }, {}], 'fail fail missing-data'],
    [[{ profile: 'Н75-750-0,8' }, {}], 'missing-data missing-data'],
    [[custom(0.7), custom(0.8), { profile: 'Н75-750-0,9' }], 'fail fail pass'],
    [[{ thickness: 0.7 }, { thickness: 0.8 }], 'missing-data missing-data'],
  ])('%j is %s', async (decks, statuses) => {
    const { findings } = await audit(
      decks.map((deck, index) => roof(`Н${index}`, deck)),
      {},
      only('sto-0043/4.3/one-thickness'),
    );
    expect(findings.map(({ status }) => status).join(' ')).toBe(statuses);
  });

  test('points at the other deck when that one lacks the data', async () => {
    const { findings } = await audit(
      [roof('Н1', { profile: 'Н75-750-0,8' }), roof('Н2', { profile: 'Н75-750' })],
      {},
      only('sto-0043/4.3/one-thickness'),
    );
    expect(findings[0].missing).toMatchObject([
      { path: 'elements[1].deck.thickness', element: 'Н2', field: 'deck.thickness' },
    ]);
  });

  test('names the decks that differ', async () => {
    const decks = [roof('Н1', { profile: 'Н75-750-0,8' }), roof('Н2', { profile: 'Н75-750-0,9' })];
    expect((await finding('sto-0043/4.3/one-thickness', ...decks)).message).toContain(
      '2 > 1 (Н1 — 0.8 mm, Н2 — 0.9 mm)',
    );
  });

  test("does not count a slab's deck", async () => {
    expect((await finding('sto-0043/4.3/one-thickness', slab(), roof('Н1', { profile: 'Н75-750-0,9' }))).status).toBe(
      'pass',
    );
  });
});

describe('the checklist and the verdict', () => {
  const [FIRE, BEARING, TOPPING] = ['sto-0047/4.2/fire-rating', 'sto-0047/6.5/end-bearing', 'sto-0047/6.2/topping'];
  const answer = (rule, fields) => ({ rule, answer: 'pass', by: 'ГИП', ...fields });
  const standards = ['sto-0047'];
  const sound = slab({ support: { deckEndBearing: 40 } });
  const verdictOf = async (elements, rest) =>
    (await audit(elements, { standards, ...rest }, only(BEARING, TOPPING))).verdict;

  test('an answer for one element outweighs the answer for all', async () => {
    const checklist = [answer(FIRE, { element: 'П2', answer: 'fail', comment: 'Нет защиты' }), answer(FIRE)];
    expect(await audit([slab(), slab({ id: 'П2' })], { checklist }, only(FIRE))).toMatchObject({
      verdict: 'non-compliant',
      findings: [
        { status: 'pass', answer: { by: 'ГИП' } },
        { status: 'fail', answer: { comment: 'Нет защиты' } },
      ],
    });
  });

  test('an answer cannot settle a failure or missing data, and is reported as unused', async () => {
    const elements = [slab({ support: { deckEndBearing: 39 } }), slab({ id: 'П2' })];
    const { findings, notices } = await audit(elements, { standards, checklist: [answer(BEARING)] }, only(BEARING));
    expect(findings.map(({ status }) => status)).toEqual(['fail', 'missing-data']);
    expect(notices.map(({ code }) => code)).toEqual(['scope', 'unused-answer', 'unused-input']);
  });

  test('a failed or undecided recommendation leaves a design compliant', async () => {
    expect(await verdictOf([{ ...sound, thickness: 90 }])).toBe('compliant');
    expect(await verdictOf([{ ...sound, thickness: null }])).toBe('compliant');
  });

  test.each([
    ['no elements', [], {}],
    ['an undecided mandatory rule', [slab()], {}],
    ['an element that no rule covers', [sound, roof('Н1')], {}],
    ['a standard that has no rules', [sound], { standards: ['sto-0047', 'niizhb-1987'] }],
  ])('%s is incomplete', async (_name, elements, rest) => {
    expect(await verdictOf(elements, rest)).toBe('incomplete');
  });

  test('a fault in one rule is an error finding, is no pass, and spares the others', async () => {
    const { rules } = only(BEARING);
    const broken = { ...rules[0], id: 'sto-0047/0/broken', require: { fact: 'absent', operator: 'atLeast', value: 1 } };
    const { verdict, findings } = await audit([sound], { standards }, { ...rulebook, rules: [broken, ...rules] });
    expect([verdict, ...findings.map(({ status }) => status)]).toEqual(['incomplete', 'error', 'pass']);
  });
});

test.each([
  [[slab({ deck: { profile: 'Н75-570-0,8' } })], 'deck.profile · unknown designation "Н75-570-0,8"'],
  [[slab({ deck: { profile: 'Н75-750-8' } })], 'sheet thickness in "Н75-750-8" is implausible'],
  [[slab({ thickness: 75 })], 'thickness · impossible geometry: deck height 75 mm ≥ slab depth 75 mm'],
  [[slab({ deck: { pitch: 200, troughTopWidth: 200 } })], 'deck.troughTopWidth · impossible geometry'],
  [[slab({ anchors: { type: 'none', perRib: 1 } })], 'anchors.type · with type none'],
  [[slab({ concrete: { class: 'B52' } })], 'concrete.class · unknown designation'],
  [[slab({ openings: [{}, { barClass: 'A50' }] })], 'openings[1].barClass · unknown designation'],
  [
    [slab(), beam({ section: { name: '30Б1' } })],
    'GOST R 57837 (298 × 149), GOST 26020 (296 × 140), STO ASChM 20-93 (298 × 149); say which',
  ],
  [[slab(), beam({ section: { name: '30Б1', standard: 'ГОСТ 8239' } })], 'but not in "ГОСТ 8239"'],
  [[slab(), beam({ section: { height: 100, flangeThickness: 50 } })], 'section.flangeThickness · impossible geometry'],
  [[slab(), beam({ steel: { grade: 'С254' } })], 'steel.grade · unknown designation'],
  [[slab(), beam({ connectors: { type: 'x-hvb', model: 'X-HVB 140', height: 100 } })], 'an X-HVB 140 is 141 mm high'],
  [[slab(), beam({ connectors: { type: 'x-hvb', webDistance: 69 } })], 'connectors.webDistance · impossible geometry'],
])('an input error needs the catalogue or the geometry: %#', (elements, cause) => {
  expect(() => load(elements)).toThrow(cause);
});

test('an answer to a rule that does not exist is an input error', () => {
  expect(() => load([], { checklist: [{ rule: 'sto-0047/4.2/fire', answer: 'pass', by: 'ГИП' }] })).toThrow(
    'checklist[0].rule · there is no rule',
  );
});
