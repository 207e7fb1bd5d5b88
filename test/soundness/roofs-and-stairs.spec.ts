import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { changed, findingIn, near, readDesign } from '../support/designs';

const demo = (name) => parse(readFileSync(`seeds/projects/${name}.yaml`, 'utf8'));
const finder =
  (design, id) =>
  (rule, fields = {}) =>
    findingIn(changed(design, { [id]: fields }), id, rule);

describe('a roof deck', () => {
  const roof = finder(readDesign('sound-roof-screwed-long-span'), 'Н1');
  // Upright webs, ten to the metre.
  const deck = {
    height: 60,
    pitch: 200,
    thickness: 1,
    troughBottomWidth: 80,
    troughTopWidth: 80,
    bendRadius: 4,
    yieldStrength: 250,
    inertia: 1e6,
  };
  const simple = { spans: [3000], deck, loads: { design: 4, characteristic: 3, uplift: 0 } };

  test('its webs cripple on an end support by (6.18) of EN 1993-1-3', async () => {
    const { demand, capacity } = await roof('soundness/mode/roof-end-crippling', simple);
    near(demand, 6);
    near(capacity, (10 * 0.075 * Math.sqrt(250 * 210_000) * 0.8 * (0.5 + Math.sqrt(0.2)) * 3.4) / 1000, 1.5);
  });

  test('the suction lifts it by what its weight does not hold', async () => {
    // Its flanges are alike, so it is as stiff upwards as downwards.
    const fields = { ...simple, deck: { ...deck, troughBottomWidth: 100, troughTopWidth: 100 } };
    const lifted = async (uplift) =>
      (await roof('soundness/mode/roof-uplift-deflection', { ...fields, 'loads.uplift': uplift })).demand;
    expect(await lifted(0.05)).toBe(0);
    near((await lifted(4)) - (await lifted(1)), (await roof('sto-0043/6.3/deflection', fields)).demand);
  });
});

describe('a concrete stair', () => {
  const STAIR = demo('stairs-residential');
  const [flight, landing] = [finder(STAIR, 'ЛМ1'), finder(STAIR, 'ЛП1')];

  test('the least steel of a slab', async () => {
    const { demand, capacity } = await landing('soundness/mode/light-mesh');
    near(demand, 5 * Math.PI * 2 ** 2);
    near(capacity, 0.0013 * 1000 * (80 - 15 - 2));
  });

  test('a ledge is a cantilever of plain concrete', async () => {
    const { demand, capacity } = await landing('soundness/mode/ledge');
    near(demand, ((10.42 * 2.693) / 2 / 1.2) * (0.09 - 0.03), 1.5);
    near(capacity, (((0.8 * 0.7 * 2.21) / 1.5) * 85 ** 2) / 6000, 1.5);
  });

  test.each([
    [90, 'pass'],
    [91, 'fail'],
  ])('a flight that bears %d mm on a ledge of 90', async (upper, status) => {
    const design = changed(STAIR, { ЛМ1: { 'bearing.upper': upper } });
    expect((await findingIn(design, 'ЛП1', 'soundness/agree/ledge-width')).status).toBe(status);
  });

  test('bars need their gaps and their cover within a rib', async () => {
    const { demand, capacity } = await flight('soundness/fit/flight-bars', { 'bars.count': 6 });
    expect([demand, capacity]).toEqual([3 * 12 + 2 * 20 + 2 * 20, 120]);
  });

  test('concrete above C60 bonds no better', async () => {
    const needed = async (grade) =>
      (await flight('stairs/1/insert-anchorage', { 'concrete.class': grade, 'inserts.diameter': 16 })).capacity;
    expect(await needed('C70/85')).toBe(await needed('C60/75'));
    expect(await needed('C50/60')).toBeGreaterThan(await needed('C60/75'));
  });
});

describe('a steel stair', () => {
  const STAIR = demo('stairs-boiler-platform');
  const flight = finder(STAIR, 'ЛМ1');

  test('a flat step under one person', async () => {
    const { demand, capacity } = await flight('soundness/mode/steel-steps', {
      stepPlate: { thickness: 5, width: 175 },
    });
    near(demand, (1500 * 800 ** 3) / (48 * 206_000 * ((175 * 5 ** 3) / 12)));
    near(capacity, 800 / 150);
  });

  test('maintenance stringers are spared L/300, unless the project asks for it', async () => {
    const length = Math.hypot(3000, 3000);
    const limit = async (fields) => (await flight('stairs/3.1/stringer-deflection', fields)).capacity;
    near(await limit({}), length / 250);
    near(await limit({ 'deflectionRatios.frequent': 300 }), length / 300);
    near(await limit({ use: 'office' }), length / 300);
  });
});

describe('a series of tests', () => {
  const SERIES = demo('test-series');

  test('a stud carries no more than the concrete around it', async () => {
    const { capacity } = await finder(SERIES, 'ИУ1')('soundness/override/push-test-result', {
      'concrete.measuredStrength': 10,
    });
    near(capacity, (1.25 * 0.45 * 19 ** 2 * Math.sqrt(10 * 22_000)) / 1000);
  });
});

describe('a light roof layer', () => {
  const roof = finder(readDesign('sound-roof-screwed-long-span'), 'Н1');
  test.each([
    ['Разуклонка', 100, 1.8, true],
    ['Ballast', 50, 2.9, true],
    ['Ballast', 50, 3, false],
    ['Ballast', 19, 1.8, false],
    ['ТЕХНОРУФ Н', 150, 1.2, false],
    ['Утеплитель', 150, 1.8, false],
    ['Керамзитовый гравий', 100, 2.5, false],
  ])('%s, %d mm at %d kN/m³, is asked about: %s', async (name, thickness, unitWeight, isAsked) => {
    const loads = { layers: [{ name, thickness, unitWeight }], snow: { ground: 1.5, driftFactor: 1 }, uplift: 0.7 };
    expect((await roof('soundness/override/light-screed', { loads })).status).toBe(
      isAsked ? 'manual' : 'not-applicable',
    );
  });
});
