import fc from 'fast-check';
import { en1992, en1993, given, layersOf, saggingMoment, steelProperties, sto035 } from './index';

const SEED = 8;
const between = (min, max) => fc.integer({ min, max });
const plate = fc.record({ width: between(100, 400), thickness: between(8, 30) });
const beams = fc.record({
  shape: fc.record({ height: between(200, 900), top: plate, bottom: plate, webThickness: between(5, 16) }),
  slab: fc.record({ width: between(400, 3000), thickness: between(40, 150), gap: between(0, 120) }),
  steelStress: between(200, 460),
  concreteStress: between(8, 30),
});
const shares = between(0, 100).map((percent) => percent / 100);

/** Thin strips from the top down, each plate cut evenly. */
function stripsOf({ height, top, bottom, webThickness }) {
  const web = { width: webThickness, thickness: height - top.thickness - bottom.thickness };
  let depth = 0;
  return [top, web, bottom].flatMap(({ width, thickness }) =>
    Array.from({ length: 1000 }, () => {
      depth += thickness / 1000;
      return { area: (width * thickness) / 1000, depth: depth - thickness / 2000 };
    }),
  );
}

/** In N. */
const fullForce = ({ shape, slab, steelStress, concreteStress }) =>
  Math.min(
    stripsOf(shape).reduce((sum, { area }) => sum + area * steelStress, 0),
    slab.width * slab.thickness * concreteStress,
  );

/** Turns strips from tension to compression until the forces balance, and takes moments about the top of the steel. */
function integrated({ shape, slab, steelStress, concreteStress }, force) {
  const strips = stripsOf(shape);
  let unbalanced = strips.reduce((sum, { area }) => sum + area * steelStress, 0) - force;
  let moment = force * (slab.gap + slab.thickness - force / (2 * concreteStress * slab.width));
  for (const { area, depth } of strips) {
    const turned = Math.min(Math.max(0, unbalanced), 2 * area * steelStress);
    unbalanced -= turned;
    moment += (area * steelStress - turned) * depth;
  }
  return moment / 1e6;
}

function plastic({ shape, slab, steelStress, concreteStress }, force) {
  const steel = { layers: layersOf(shape), steelStress: given('σa', steelStress) };
  const flange = { ...slab, width: given('B', slab.width) };
  return saggingMoment(steel, flange, given('σb', concreteStress), given('Fc', force / 1000), 'M');
}

test('the plastic moment equals a strip-by-strip integration, wherever the neutral axis is', () => {
  const places = new Set();
  const property = fc.property(beams, fc.oneof(shares, fc.constant(1)), (beam, degree) => {
    const force = degree * fullForce(beam);
    const { moment, steelAxis } = plastic(beam, force);
    places.add(steelAxis < 1e-6 ? 'slab' : steelAxis <= beam.shape.top.thickness ? 'flange' : 'web');
    expect(moment.value / integrated(beam, force)).toBeCloseTo(1, 4);
  });
  fc.assert(property, { seed: SEED, numRuns: 150 });
  expect(places).toEqual(new Set(['slab', 'flange', 'web']));
});

test('it never falls as connectors are added, and lies between the bare steel and full connection', () => {
  const property = fc.property(beams, shares, shares, (beam, one, other) => {
    const whole = fullForce(beam);
    const [fewer, more] = [Math.min(one, other), Math.max(one, other)].map(
      (degree) => plastic(beam, degree * whole).moment.value,
    );
    expect(fewer).toBeGreaterThanOrEqual(integrated(beam, 0) * 0.9999);
    expect(more).toBeGreaterThanOrEqual(fewer);
    expect(more).toBeLessThanOrEqual(integrated(beam, whole) * 1.0001);
  });
  fc.assert(property, { seed: SEED, numRuns: 100 });
});

test('with connectors that cannot slip, or by the straight line, it is never above the plastic moment', () => {
  const property = fc.property(beams, shares, between(0, 100), ({ shape, slab, steelStress }, degree, onSteel) => {
    const beam = {
      shape,
      flange: { ...slab, width: given('B', slab.width) },
      concrete: en1992.concrete(25),
      yieldStrength: given('fy', Math.min(355, steelStress)),
    };
    const force = given('Fc', degree * sto035.fullForce(beam).value);
    const history = () => ({ onSteel: given('Ma', onSteel), creepFactor: 2 });
    const [most, ...others] = ['plastic', 'linear', 'none'].map(
      (ductility) => sto035.beamResistance(beam, { force, ductility, history }).value,
    );
    expect(Math.max(...others)).toBeLessThanOrEqual(most * (1 + 1e-9));
  });
  fc.assert(property, { seed: SEED, numRuns: 300 });
});

const welded = (flangeWidth, height) => {
  const flange = { width: flangeWidth, thickness: 10 };
  return { height, top: flange, bottom: flange, webThickness: 10 };
};

test.each([
  [190, 400, 1],
  [190.2, 400, 2],
  [210, 400, 2],
  [210.2, 400, 3],
  [290, 400, 3],
  [290.2, 400, 4],
  [150, 740, 1],
  [150, 741, 2],
  [150, 850, 2],
  [150, 851, 3],
  [150, 1260, 3],
  [150, 1261, 4],
])('at 235 MPa, 10 mm plates %d wide and %d deep are of class %d', (width, height, expected) => {
  expect(en1993.bareResistance(welded(width, height), given('fy', 235)).sectionClass.value).toBe(expected);
});

test('an IPE 270 has the plastic modulus and shear area of its published table', () => {
  const flange = { width: 135, thickness: 10.2 };
  const rolled = { radius: 15, area: 4595, inertia: 57.9e6, isChannel: false };
  const shape = { height: 270, top: flange, bottom: flange, webThickness: 6.6, rolled };
  expect(steelProperties(shape).area.value).toBeCloseTo(4595);
  expect(en1993.bareResistance(shape, given('fy', 235)).moment.value / (0.484 * 235)).toBeCloseTo(1, 2);
  expect(en1993.shearResistance(shape, given('fy', 235)).value / ((2.214 * 235) / Math.sqrt(3))).toBeCloseTo(1, 2);
});
