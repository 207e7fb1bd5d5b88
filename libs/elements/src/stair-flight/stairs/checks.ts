import { en1992, given, governing, minus, plus, stairs, step, times, type Check } from '@normcheck/calc';
import type { Derivation, DetailedCheck } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { barSteel } from '../../parts/bars';
import { NO_TOP_BARS } from '../../parts/labels';
import {
  concrete,
  countedBars,
  crackCheck,
  memberChecks,
  rectangle,
  type ConcreteBeam,
} from '../../stair-parts/concrete-members';
import { serviceMoment } from '../../stair-parts/service';
import { rolled, steelChecks } from '../../stair-parts/steel-members';
import { concreteFlight, flightOf, isOnStringers, overallWidth, ribSizes, stringer } from './loads';

const PLAIN_ANCHORS = text(
  'длина анкеровки дана для стержней периодического профиля',
  'the anchorage length is for ribbed bars',
);

const tee: Derivation<stairs.Tee & { ribs: number }> = (work) => {
  const { thickness, width, rib } = work.need({ thickness: 'slabThickness', width: overallWidth, rib: ribSizes });
  if (!rib) return { ...rectangle(thickness, width), ribs: 1 };
  const tops = times(2, given('b2', rib.topWidth));
  const outstand = stairs.flangeOutstand(minus(width, tops), given('l', work.get('span')));
  return {
    ribs: 2,
    height: rib.height,
    flangeThickness: thickness,
    flangeWidth: step('beff', plus(tops, times(2, outstand)), 'mm'),
    webWidth: step('bw', times(2, stairs.meanWidth(rib)), 'mm'),
    shearWidth: given('bw,min', 2 * Math.min(rib.bottomWidth, rib.topWidth)),
  };
};

const member: ConcreteBeam['member'] = (work) => {
  const { section, material } = work.need({
    section: tee,
    material: concrete,
    bars: () => countedBars(work, 'bars', 0),
  });
  return {
    ...section,
    concrete: material,
    bars: countedBars(work, 'bars', section.shearWidth.value / section.ribs, section.ribs),
  };
};

export const flightBeam: ConcreteBeam = { member, loaded: concreteFlight, stirrups: 'stirrups' };
const inSpan = memberChecks(flightBeam);

/** Over a support only the web is compressed. */
const atSupport: ConcreteBeam['member'] = (work) => {
  const { section, material } = work.need({ section: tee, material: concrete });
  return {
    ...rectangle(section.height, section.shearWidth),
    ribs: 1,
    concrete: material,
    bars: countedBars(work, 'topBars', work.get(overallWidth).value),
  };
};

const FIXED_END = 12;

/** A monolithic flight must hold both as a simple span and with fixed ends, since its landings are neither. */
function withFixedEnds(simple: Derivation<Check>, fixed: Derivation<DetailedCheck>): Derivation<DetailedCheck> {
  return (work) => {
    const parts = work.read<string>('construction') === 'monolithic' ? [simple, fixed] : [simple];
    return governing(work.thoseKnown(parts.map((part) => () => work.get(part))));
  };
}

/** Without top bars a fixed end has no section to check, and has failed in bending. */
function withTopBars(simple: Derivation<Check>, fixed: Derivation<Check>): Derivation<Check> {
  const both = withFixedEnds(simple, fixed);
  return (work) => work.get(work.read('topBars.present') ? both : simple);
}

export const flightChecks = {
  ...inSpan,
  inSpan: inSpan.bending,
  bending: withFixedEnds(inSpan.bending, (work) => {
    const { section, beam } = work.need({
      section: () => flightOf(work).topBars && work.get(atSupport),
      beam: concreteFlight,
    });
    const demand = stairs.momentUnder('MEd,sup', stairs.designLoad(beam.loads), beam.span, FIXED_END);
    return section
      ? { demand, capacity: stairs.bendingResistance(section, 'MRd,sup') }
      : { demand, capacity: given('MRd,sup', 0), detail: NO_TOP_BARS };
  }),
  shear: withTopBars(inSpan.shear, memberChecks({ ...flightBeam, member: atSupport }).shear),
  cracks: withTopBars(inSpan.cracks, (work) => {
    const { section, beam } = work.need({ section: atSupport, beam: concreteFlight });
    return crackCheck(work, section, stairs.momentUnder('Mqp,sup', beam.loads.lasting, beam.span, FIXED_END));
  }),
};

export const stringerChecks = steelChecks('stringers', stringer);

/** Concrete is as cracked as the frequent load leaves it, but does not creep. */
export const frequency: Derivation<Check> = (work) => {
  const demand = given('1', 1);
  if (work.get(isOnStringers))
    return {
      demand,
      capacity: stairs.firstFrequency(work.get(stringer), stairs.steelStiffness(rolled(work, 'stringers').inertia)),
    };
  const { section, beam } = work.need({ section: member, beam: concreteFlight });
  return {
    demand,
    capacity: stairs.firstFrequency(
      beam,
      stairs.bendingStiffness(section, section.concrete.modulus, serviceMoment(beam, 'frequent')),
    ),
  };
};

/** α4 of EN 1992-1-1, for a welded cross bar or plate. */
const END_STOP_FACTOR = 0.7;

export const insertAnchorage: Derivation<Check> = (work) => {
  const { diameter, length, steel, material } = work.need({
    diameter: 'inserts.diameter',
    length: 'inserts.length',
    steel: () => barSteel(work, 'inserts.class'),
    material: concrete,
  });
  const yielding = en1992.barDesignStrength(steel.characteristicStrength);
  const stress = flightOf(work).inserts?.endStops ? times(given('α4', END_STOP_FACTOR), yielding) : yielding;
  const bar = { diameter, stress, cover: given('cd', diameter), bent: false, goodBond: true };
  if (steel.characteristicStrength <= 240) work.mayBeWorse(PLAIN_ANCHORS);
  return { demand: en1992.anchorageLength(bar, material, 'EN 1992-1-1 (8.4)').design, capacity: given('la', length) };
};
