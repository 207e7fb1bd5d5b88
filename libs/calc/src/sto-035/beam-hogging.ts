import type { Concrete } from '../en-1992/materials';
import { elasticResistance, sectionClass } from '../en-1993/beams';
import { plasticMoment, steelTension, uncrackedBeam, type ConcreteFlange } from '../mechanics/composite-section';
import { layersOf, STEEL_MODULUS, steelProperties, upsideDown, type SteelShape } from '../mechanics/steel-section';
import { given, greatest, least, lookedUp, minus, over, plus, root, step, THOUSAND, times, type Term } from '../term';

/** Bars along the beam, within the effective width over a support. */
export interface HoggingBeam {
  shape: SteelShape;
  flange: ConcreteFlange;
  concrete: Concrete;
  yieldStrength: Term;
  bars: { area: Term; diameter: number; cover: number; characteristicStrength: number; designStrength: Term };
}

/** Le of Figure 6.9 over a support between two such spans. */
export const spanOverSupport = (span: number): Term => step('Le', times(0.5, given('L', span)), 'mm');

export function barsInWidth(perMetre: Term, width: Term): Term {
  return step('As', over(times(perMetre, width), THOUSAND), 'mm²');
}

/** The shear at a support, with what the moment over it adds. */
export function shearWithSupportMoment(simple: Term, moment: number, span: number): Term {
  return step('VEd,sup', plus(simple, over(times(given('Msup', moment), THOUSAND), given('L', span))), 'kN');
}

/**
 * 6.2.1.2, with no more force in the bars than the connectors of the hogging zone can anchor.
 * Beyond class 2 only the steel counts, up to first yield.
 */
export function hoggingBeamResistance(
  beam: HoggingBeam,
  anchored: Term,
  webShare?: Term,
): { moment: Term; sectionClass: Term } {
  const { shape, flange, bars, yieldStrength } = beam;
  const steel = { layers: layersOf(shape, webShare?.value), steelStress: yieldStrength };
  const force = step(
    'Fs',
    least(over(times(bars.area, bars.designStrength), THOUSAND), anchored, steelTension(steel)),
    'kN',
  );
  const height = minus(
    plus(given('ha', flange.gap), given('hc', flange.thickness)),
    given('c', bars.cover),
    over(given('ds', bars.diameter), 2),
  );
  // With every stress reversed, the top of the steel pulls with the bars as it would push with the slab.
  const { moment, steelAxis } = plasticMoment(steel, { force, height }, 'MRd', '6.2.1.2');
  const { area, toBottom } = steelProperties(shape);
  const elasticAxis =
    (area.value * toBottom.value + bars.area.value * (shape.height + height.value)) / (area.value + bars.area.value);
  const found = sectionClass(upsideDown(shape), yieldStrength, shape.height - steelAxis, elasticAxis);
  return {
    moment: found.value <= 2 ? moment : least(moment, elasticResistance(shape, yieldStrength)),
    sectionClass: found,
  };
}

const BAR_STRESSES = [450, 400, 360, 320, 280, 240, 200, 160];
/** Table 6.2: the largest diameter at each of those stresses, by crack width. */
const LARGEST_DIAMETERS = { 0.4: [6, 8, 10, 12, 16, 20, 32, 40], 0.3: [5, 6, 8, 10, 12, 16, 25, 32] };

/** Undefined for a bar thicker than any in the table. */
export function stressForCracks(diameter: number, crackWidth: 0.4 | 0.3): Term | undefined {
  const stress = BAR_STRESSES[LARGEST_DIAMETERS[crackWidth].findIndex((largest) => diameter <= largest)];
  return stress === undefined
    ? undefined
    : lookedUp('σs', [given('ds', diameter), given('wk', crackWidth)], stress, 'MPa', '6.2.1.2(3)');
}

/** (6.1)–(6.3), and the area that holds the first cracks at `crackStress` by (7.1) of EN 1994-1-1. */
export function leastHoggingBars(
  { shape, flange, concrete, yieldStrength, bars }: HoggingBeam,
  crackStress: Term,
): Term {
  const { concreteCentroid, neutralAxis } = uncrackedBeam(
    steelProperties(shape),
    flange,
    over(given('E', STEEL_MODULUS), concrete.modulus),
  );
  const [thickness, strength] = [given('hc', flange.thickness), given('fsk', bars.characteristicStrength)];
  const arm = step('z0', minus(concreteCentroid, neutralAxis), 'mm');
  const distribution = step('kc', least(1, plus(over(1, plus(1, over(thickness, times(2, arm)))), 0.3)), '', '(6.3)');
  const forDuctility = step(
    'ρs',
    times(over(yieldStrength, 235), over(concrete.tensileStrength, strength), root(distribution)),
    '',
    '(6.2)',
  );
  const forCracks = over(times(0.72, distribution, concrete.tensileStrength), least(crackStress, strength));
  return step('As,min', times(greatest(forDuctility, forCracks), flange.width, thickness), 'mm²', '(6.1)');
}
