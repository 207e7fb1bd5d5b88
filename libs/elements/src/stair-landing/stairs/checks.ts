import { given, greatest, least, minus, over, plus, stairs, step, times, type Check, type Term } from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { barSteel } from '../../parts/bars';
import {
  concrete,
  countedBars,
  memberChecks,
  rectangle,
  stirrupsAt,
  type ConcreteBeam,
} from '../../stair-parts/concrete-members';
import { designMoment, designShear } from '../../stair-parts/service';
import { rolled } from '../../stair-parts/steel-members';
import {
  edgeStrip,
  edgeStripWidth,
  flightLoads,
  frontBeam,
  frontRib,
  landingOf,
  METRE,
  ribSizes,
  stripLoads,
  wallRib,
  type RibName,
} from './loads';

export const isRibbed = (work: Work): boolean => (landingOf(work).wallRib ?? landingOf(work).frontRib) !== undefined;

export const clearSpan: Derivation<Term> = (work) => {
  const { width, wall, front } = work.need({ width: 'width', wall: 'wallRib.topWidth', front: 'frontRib.topWidth' });
  return step('l0', minus(given('bl', width), given('b2', wall), given('b2', front)), 'mm');
};

export function slabStrip(work: Work, bars: 'bars' | 'topBars', width: Term): ReturnType<ConcreteBeam['member']> {
  const { thickness, material, steel, ...bar } = work.need({
    thickness: 'slabThickness',
    material: concrete,
    diameter: `${bars}.diameter`,
    spacing: `${bars}.spacing`,
    cover: `${bars}.cover`,
    steel: () => barSteel(work, `${bars}.class`),
  });
  const area = stairs.barArea(over(width, given('s', bar.spacing)), bar.diameter);
  return {
    ...rectangle(thickness, width),
    ribs: 1,
    concrete: material,
    bars: { ...bar, area, strength: steel.characteristicStrength },
  };
}

/** Per metre; undefined without top bars. */
const hoggingResistance: Derivation<Term | undefined> = (work) =>
  landingOf(work).topBars && stairs.bendingResistance(slabStrip(work, 'topBars', METRE), 'MRd,sup');

/** Without ribs: across the landing on its steel beams, else from wall to wall. */
export const flatSlab = memberChecks({
  member: (work) => slabStrip(work, 'bars', landingOf(work).beams ? METRE : work.get(edgeStripWidth)),
  loaded: (work) =>
    landingOf(work).beams
      ? work.need({ span: () => given('l', work.get('width')), loads: () => stripLoads(work, METRE) })
      : work.get(edgeStrip),
});

/** 2.2.1: with hinges at the ribs, the span and the supports share the moment of a simple span, at most equally. */
export const slabBending: Derivation<Check> = (work) => {
  if (!isRibbed(work)) return work.get(flatSlab.bending);
  const { span, loads, sagging, hogging } = work.need({
    span: clearSpan,
    loads: () => stripLoads(work, METRE),
    sagging: () => stairs.bendingResistance(slabStrip(work, 'bars', METRE)),
    hogging: hoggingResistance,
  });
  return {
    demand: designMoment({ span, loads }),
    capacity: hogging ? step('ΣMRd', plus(sagging, least(sagging, hogging)), 'kN·m') : sagging,
  };
};

function ribBeam(rib: RibName, loaded: Derivation<stairs.LoadedSpan>): ConcreteBeam {
  const member: ConcreteBeam['member'] = (work) => {
    const { sizes, thickness, material, clear, span } = work.need({
      sizes: () => ribSizes(work, rib),
      thickness: 'slabThickness',
      material: concrete,
      clear: clearSpan,
      span: 'span',
      bars: () => countedBars(work, `${rib}.bars`, 0),
    });
    const narrowest = Math.min(sizes.bottomWidth, sizes.topWidth);
    return {
      ribs: 1,
      height: sizes.height,
      flangeThickness: thickness,
      flangeWidth: step(
        'beff',
        plus(given('b2', sizes.topWidth), stairs.flangeOutstand(clear, given('l', span))),
        'mm',
      ),
      webWidth: stairs.meanWidth(sizes),
      shearWidth: given('bw,min', narrowest),
      concrete: material,
      bars: countedBars(work, `${rib}.bars`, narrowest),
    };
  };
  return { member, loaded, stirrups: `${rib}.stirrups` };
}

export const RIBS = { wallRib: ribBeam('wallRib', wallRib), frontRib: ribBeam('frontRib', frontRib) };

/** The struts must hold. The twist is then taken by the uncracked rib, by its closed stirrups, or by the top bars of the slab. */
export const torsion: Derivation<Check> = (work) => {
  const { section, beam, flights, ledge, hogging, closed } = work.need({
    section: RIBS.frontRib.member,
    beam: frontRib,
    flights: flightLoads,
    ledge: 'frontRib.ledgeWidth',
    hogging: hoggingResistance,
    closed: () => (landingOf(work).frontRib?.closedStirrups ? stirrupsAt(work, 'frontRib.stirrups') : undefined),
  });
  const twist = step(
    'mt',
    over(times(greatest(flights.a, flights.b), plus(section.webWidth, given('bp', ledge))), 2000),
    'kN·m/m',
  );
  const torque = step('TEd', over(times(twist, beam.span), 2000), 'kN·m');
  const { struts, uncracked, reinforced } = stairs.torsionUses(section, torque, designShear(beam), closed);
  const ways = [uncracked, reinforced, hogging && step('ηsl', over(twist, hogging), '')].filter(
    (each) => each !== undefined,
  );
  return { demand: step('ηT', greatest(struts, least(...ways)), ''), capacity: given('1', 1) };
};

export const masonry: Derivation<Check> = (work) => {
  const { beam, strength, seat, width } = work.need({
    beam: frontBeam,
    strength: 'beams.masonryStrength',
    seat: 'beams.seat',
    width: () => {
      const { flangeWidth } = rolled(work, 'beams');
      if (!landingOf(work).beams?.pad) return flangeWidth;
      const pad = work.need({ width: 'beams.pad.width', thickness: 'beams.pad.thickness' });
      // The load spreads through the pad at 45°.
      return Math.min(pad.width, flangeWidth + 2 * pad.thickness);
    },
  });
  return { demand: stairs.masonryUse(designShear(beam), strength, Math.max(1, seat), width), capacity: given('1', 1) };
};
