import {
  barAreaPerMetre,
  en1992,
  given,
  governing,
  highest,
  least,
  over,
  plus,
  step,
  sto035,
  times,
  type Check,
  type Term,
} from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { effectiveArea, yieldStrength } from '../../composite-slab/sto-035/materials';
import { barSteel } from '../../parts/bars';
import { connectorEnds, isStud } from '../structure/connectors';
import { beamOf, flangeDepths, ofSlab, overhang } from '../structure/member';
import { slabConcrete } from './connectors';
import { designLoads } from './loads';
import { interactions, widths } from './sagging';

/** Bars that cross the beam, per metre of its length. */
interface CrossingBars {
  area: Term;
  characteristicStrength: number;
}

const ribsRun: Derivation<'across' | 'along'> = (work) => work.read<'across' | 'along'>('ribs');

const meshBars: Derivation<CrossingBars[]> = (work) => {
  if (work.read('slab.mesh.omitted')) return [];
  const { area, steel } = work.need({
    area: () => work.get(work.get(ribsRun) === 'across' ? 'slab.mesh.area' : 'slab.mesh.crossArea'),
    steel: () => barSteel(work, 'slab.mesh.class'),
  });
  return [{ area: given('At', area), characteristicStrength: steel.characteristicStrength }];
};

const lowBars: Derivation<CrossingBars[]> = (work) => {
  if (!beamOf(work).transverseBars) return [];
  const { diameter, spacing, steel } = work.need({
    diameter: 'transverseBars.diameter',
    spacing: 'transverseBars.spacing',
    steel: () => barSteel(work, 'transverseBars.class'),
  });
  return [{ area: barAreaPerMetre('Ab,t', diameter, spacing), characteristicStrength: steel.characteristicStrength }];
};

const crossingBars: Derivation<CrossingBars[]> = (work) => Object.values(work.need({ meshBars, lowBars })).flat();

const tensionOf = ({ area, characteristicStrength }: CrossingBars): Term =>
  over(times(area, en1992.barDesignStrength(characteristicStrength)), 1000);

const [deckArea, deckStrength] = [ofSlab(effectiveArea), ofSlab(yieldStrength)];

/** (6.15), (6.16): a bonded deck across the beam, if it is unbroken or anchored by the studs. */
const deckTies = (work: Work, mayRunOn: boolean): Term[] => {
  if (beamOf(work).solidSlab || work.get(ribsRun) === 'along') return [];
  const isBonded =
    work.readOrTryEach<string>('slab.deck.embossment', ['zigzag', 'none']) !== 'none' ||
    work.read('slab.deck.reentrant');
  if (!isBonded) return [];
  const whole = (): Term => over(times(given('Ape', work.get(deckArea)), work.get(deckStrength)), 1000);
  if (mayRunOn && work.get(overhang) === undefined && work.readOrTryEach('deckContinuous', [true, false]))
    return [whole()];
  if (!work.get(isStud) || !work.readOrTryEach('connectors.throughDeck', [true, false])) return [];
  const { diameter, thickness, spacing } = work.need({
    diameter: 'connectors.diameter',
    thickness: 'slab.deck.thickness',
    spacing: 'connectors.largestSpacing',
  });
  const edgeDistance = work.readOrTryEach('connectors.deckEdgeDistance', [10 * diameter, 0]);
  if (!sto035.isFarEnoughFromEnd(diameter, edgeDistance)) return [];
  // One row anchors the two sheets that end on the beam in turn, unless it is an edge beam or has two studs.
  const shared = work.get(overhang) === undefined && work.get('connectors.perRib') === 1 ? 2 : 1;
  const bearing = step(
    'Ppb,Rd',
    sto035.sheetBearing(diameter, edgeDistance, thickness, work.get(deckStrength)),
    'kN',
    '(10.16)',
  );
  return [least(over(times(bearing, 1000), given('s', shared * spacing)), whole())];
};

const throughFlange = (work: Work, mayRunOn: boolean): sto035.ShearSurface => {
  const { bars, depths, deck } = work.need({
    bars: crossingBars,
    depths: flangeDepths,
    deck: () => deckTies(work, mayRunOn),
  });
  return {
    length: given('hf', depths.thickness),
    ties: step('T', plus(...bars.map(tensionOf), ...deck), 'kN/m', '(6.15), (6.16)'),
  };
};

/** The bars that pass under the heads of the connectors: those given for it, else the mesh if it lies low enough. */
function barsUnderHeads(work: Work): CrossingBars[] {
  const candidates = beamOf(work).transverseBars ? work.get(lowBars) : work.get(meshBars);
  const isUnder = !work.get(isStud)
    ? beamOf(work).transverseBars !== undefined
    : candidates.length > 0 && work.get('connectors.headClearance') >= 0;
  return isUnder ? candidates : [];
}

/** b-b, c-c and d-d. In ribs across the beam, the factor kt covers them. */
const aroundConnectors: Derivation<sto035.ShearSurface | undefined> = (work) => {
  const { solidSlab, haunch } = beamOf(work);
  if (!solidSlab && !haunch && work.get(ribsRun) === 'across') return undefined;
  const { bars, heads, height } = work.need({
    bars: () => barsUnderHeads(work),
    heads: () =>
      work.get(isStud)
        ? work.get('connectors.rowWidth') - work.get('connectors.diameter') + work.get('connectors.headDiameter')
        : 0,
    height: solidSlab ? 'connectors.height' : 'connectors.projection',
  });
  const upright = given('hsc', Math.max(0, height));
  const side = haunch ? least(upright, given('cv', Math.max(0, work.get('haunch.sideCover')))) : upright;
  return {
    length: sto035.surfaceAroundConnectors(side, heads),
    ties: step('T', times(2, plus(...bars.map(tensionOf))), 'kN/m'),
  };
};

/** For the force that a method puts into the slab. It enters fastest where the connectors stand closest. */
export const longitudinalShearBy =
  (method: { loads: typeof designLoads; at: typeof interactions }, { deckMayRunOn = true } = {}): Derivation<Check> =>
  (work) => {
    const { loads, at, effective, strengths, ends } = work.need({
      ...method,
      effective: widths,
      strengths: slabConcrete,
      ends: connectorEnds,
    });
    const sections = [...loads.criticalSections, ...(ends ? [ends.length] : [])].map((position) => ({
      force: at(position).force,
      distance: Math.min(position, loads.span - position),
    }));
    const { force, distance } = highest(sections, (each) => each.force.value / Math.max(1, each.distance));
    const checkOn = (surface: sto035.ShearSurface | undefined, share?: Term): Check[] =>
      surface
        ? [
            {
              demand: sto035.shearFlow(force, Math.max(1, distance), share),
              capacity: sto035.surfaceResistance(surface, strengths),
            },
          ]
        : [];
    const checks = [
      (): Check[] => checkOn(throughFlange(work, deckMayRunOn), over(effective.inner, effective.width)),
      (): Check[] => checkOn(work.get(aroundConnectors)),
    ];
    return governing(work.needAll(checks).flat());
  };

export const longitudinalShear = longitudinalShearBy({ loads: designLoads, at: interactions });

export const transverseBars: Derivation<Check> = (work) => {
  const { bars, depths, strengths } = work.need({ bars: crossingBars, depths: flangeDepths, strengths: slabConcrete });
  const weakest = Math.min(500, ...bars.map(({ characteristicStrength }) => characteristicStrength));
  return {
    demand: sto035.leastTransverseBars(depths.thickness, strengths, weakest),
    capacity: step('Asf', plus(...bars.map(({ area }) => area)), 'mm²/m'),
  };
};
