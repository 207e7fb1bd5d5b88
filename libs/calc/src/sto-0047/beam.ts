import { bendingStress, type LoadedBeam } from '../mechanics/beam-loads';
import { uncrackedBeam, type ConcreteFlange, type ElasticBeam } from '../mechanics/composite-section';
import { interpolate } from '../mechanics/numeric';
import { STEEL_MODULUS, type SteelProperties } from '../mechanics/steel-section';
import {
  given,
  greatest,
  least,
  lookedUp,
  MILLION,
  minus,
  over,
  plus,
  power,
  squared,
  step,
  THOUSAND,
  times,
  type Term,
} from '../term';

/** (57) */
export const BEAM_LOAD_FACTORS = { permanent: over(4, 3), imposed: over(3, 2) };

/** G3 of (57), in kPa. */
export const PARTITIONS = 1.5;

/**
 * B of (40), or with `bySpan` of Eurocode 4. `overhang` is the slab beyond an edge beam.
 * It is never more than a quarter of the span, which (40) would exceed for widely spaced beams.
 */
export function effectiveWidth(span: number, spacing: number, bySpan: boolean, overhang?: number): Term {
  const eachSide = least(over(given('a', spacing), bySpan ? 2 : 8), over(given('L', span), 8));
  const width = overhang === undefined ? times(2, eachSide) : plus(eachSide, least(eachSide, given('be', overhang)));
  return step('B', width, 'mm', '(40)');
}

/** (45) */
export const beamConcreteStress = (strength: number): Term =>
  step('σb', over(times(0.85, given('Rb', strength)), given('γb', 1.5)), 'MPa', '(45)');

/** (50) */
export const beamSteelStress = (designStrength: Term): Term => step('σa', times(0.9, designStrength), 'MPa', '(50)');

/** The shortest span, in mm, of Table 6. */
export const SHORTEST_TABULATED_BEAM = 5000;

export function connectionExponent(span: number): Term {
  return lookedUp('αL', [given('L', span)], interpolate(span, [5000, 10_000, 15_000], [1.5, 1, 0.8]), '', '(60)');
}

/** A beam in service, as 8.9 sees it. */
export interface ServiceBeam {
  steel: SteelProperties;
  flange: ConcreteFlange;
  /** N/Nf, and the α of Table 6. */
  degree: Term;
  exponent: Term;
  /** What lightweight concrete takes off the modulus. */
  modulusFactor?: Term;
}

interface PartlyConnected {
  full: ElasticBeam;
  inertia: Term;
  /** At the bottom of the steel. */
  modulus: Term;
  /** The compression at the top of the steel under a unit moment, in MPa per kN·m. */
  topStress: Term;
}

/** The compression at the top of the steel under a moment of 1 N·mm, with full connection. */
const atTop = ({ toTop, toBottom }: SteelProperties, { neutralAxis, inertia }: ElasticBeam): Term =>
  over(minus(plus(toTop, toBottom), neutralAxis), inertia);

/** (58)–(62) */
export function partlyConnected(
  { steel, flange, degree, exponent, modulusFactor }: ServiceBeam,
  ratio: 6 | 12 | 18,
): PartlyConnected {
  const mark = `(${ratio})`;
  const full = uncrackedBeam(
    steel,
    flange,
    modulusFactor ? over(given('n', ratio), modulusFactor) : given('n', ratio),
    mark,
  );
  const between = (bare: Term, whole: Term, share: number): Term =>
    plus(
      bare,
      times(
        lookedUp(share === 1 ? 'η^α' : 'η^β', [degree, exponent], power(degree, share * exponent.value).value, ''),
        minus(whole, bare),
      ),
    );
  const bareModulus = over(steel.inertia, steel.toBottom);
  return {
    full,
    inertia: step(`Ieq${mark}`, between(steel.inertia, full.inertia, 1), 'mm⁴', '(60)'),
    modulus: step(`Weq${mark}`, between(bareModulus, over(full.inertia, full.neutralAxis), 0.5), 'mm³', '(61)'),
    topStress: step(
      `kσ${mark}`,
      times(MILLION, between(over(steel.toTop, steel.inertia), atTop(steel, full), 0.5)),
      '',
    ),
  };
}

/** The characteristic loads of 8.10 and 8.11, by when they come and how long they stay. */
export interface ServiceLoads {
  /** The steel and the slab. */
  ownWeight: LoadedBeam;
  isPropped: boolean;
  finishes: LoadedBeam;
  partitions: LoadedBeam;
  imposed: LoadedBeam;
}

/** (64) */
export function serviceDeflection(
  beam: ServiceBeam,
  { imposed, partitions }: Pick<ServiceLoads, 'imposed' | 'partitions'>,
): Term {
  const parts = [
    imposed.deflection('fQ', partlyConnected(beam, 6).inertia),
    partitions.deflection('fG3', partlyConnected(beam, 18).inertia),
  ];
  return step('fQ+G3', plus(...parts), 'mm', '(64)');
}

/** (66), (73) */
function shrinkage(beam: ServiceBeam): PartlyConnected & { force: Term; moment: Term } {
  const section = partlyConnected(beam, 12);
  const { concreteArea, concreteCentroid, neutralAxis } = section.full;
  const force = step(
    'Nr',
    over(times(given('E', STEEL_MODULUS), concreteArea, given('εr', 2e-4)), THOUSAND),
    'kN',
    '(73)',
  );
  return {
    ...section,
    force,
    moment: step('Mr', over(times(force, minus(concreteCentroid, neutralAxis)), THOUSAND), 'kN·m', '(66)'),
  };
}

/** The left side of (69). The finishes, which it leaves out, act with n = 18. */
export function totalDeflection(beam: ServiceBeam, loads: ServiceLoads, camber: number): Term {
  const lasting = partlyConnected(beam, 18).inertia;
  const { moment, inertia } = shrinkage(beam);
  const ofShrinkage = over(
    times(moment, MILLION, squared(given('L', loads.imposed.span))),
    times(8, given('E', STEEL_MODULUS), inertia),
  );
  const sum = plus(
    loads.ownWeight.deflection('fG1+G2', loads.isPropped ? lasting : beam.steel.inertia),
    loads.finishes.deflection('fGf', lasting),
    serviceDeflection(beam, loads),
    step('fεr', ofShrinkage, 'mm', '(65)'),
  );
  return step('f', greatest(0, minus(sum, given('δo', camber))), 'mm', '(69)');
}

/** The left side of (74). (61) gives it at the bottom of the steel; a light top flange may be stressed more. */
export function serviceStress(beam: ServiceBeam, loads: ServiceLoads): Term {
  const { inertia, toTop, toBottom } = beam.steel;
  const bare = { modulus: over(inertia, toBottom), topStress: over(times(MILLION, toTop), inertia) };
  const lasting = partlyConnected(beam, 18);
  const stages = (
    [
      ['G1+G2', loads.ownWeight, loads.isPropped ? lasting : bare],
      ['Gf', loads.finishes, lasting],
      ['G3', loads.partitions, lasting],
      ['Q', loads.imposed, partlyConnected(beam, 6)],
    ] as const
  ).map(([symbol, { largestMoment }, section]) => ({ ...section, symbol, moment: largestMoment.force(`M${symbol}`) }));
  const shrunk = shrinkage(beam);
  const squeeze = over(times(shrunk.force, THOUSAND), plus(shrunk.full.concreteArea, beam.steel.area));
  const bottom = plus(
    ...stages.map(({ symbol, moment, modulus }) => bendingStress(`σ${symbol}`, moment, modulus, '(71)')),
    step('σεr', minus(over(times(shrunk.moment, MILLION), shrunk.modulus), squeeze), 'MPa', '(72)'),
  );
  const top = plus(
    ...stages.map(({ moment, topStress }) => times(moment, topStress)),
    step('σεr,sup', plus(times(shrunk.moment, MILLION, atTop(beam.steel, shrunk.full)), squeeze), 'MPa'),
  );
  return step('σ', greatest(step('σinf', bottom, 'MPa'), step('σsup', top, 'MPa')), 'MPa', '(74)');
}

/** (70), at whichever face is farther from the centroid. */
export function erectionStress({ inertia, toTop, toBottom }: SteelProperties, moment: Term): Term {
  return bendingStress('σ', moment, over(inertia, greatest(toTop, toBottom)), '(70)');
}
