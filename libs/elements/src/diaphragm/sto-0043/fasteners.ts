import { given, governing, itemAt, over, plus, step, sto0043, times, type Check, type Term } from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { missing } from '@normcheck/rules';
import { designStrength } from '../../roof-deck/sto-0043/bending';
import { ribShears, ribTensions } from '../../roof-deck/sto-0043/fastener-forces';
import { fastenerLimits, sheetStrength, tabulated } from '../../roof-deck/sto-0043/fastener-strength';
import { roofOf } from '../../roof-deck/sto-0043/loads';
import { isTransverse, ofRoof } from '../plan';
import { longitudinalShearFlow } from './longitudinal';
import { transverseShearFlow } from './transverse';

export const shearFlow: Derivation<Term> = (work) =>
  work.get(work.get(isTransverse) ? transverseShearFlow : longitudinalShearFlow);

const fixings = ofRoof((work) =>
  work.need({ shears: ribShears, tensions: ribTensions, limits: fastenerLimits, count: 'fasteners.perRib' }),
);

const ONE = given('1', 1);

/** (22). Along a support acts the shear flow; across it, the load as it enters the deck, and the pull down the slope. */
export const supportFasteners: Derivation<Check> = (work) => {
  const { flow, roof, entering } = work.need({
    flow: shearFlow,
    roof: fixings,
    entering: () => (work.get(isTransverse) ? given('qr', work.get('load')) : undefined),
  });
  work.citeErrata('0043-c');
  const shared = (symbol: string, force: Term): Term => step(symbol, over(force, given('n', roof.count)), 'kN');
  return governing(
    roof.shears.map(({ spacing, force, support }, index) => {
      const forces = {
        along: shared('Nx', over(times(flow, spacing), 1000)),
        across: shared('Ny', entering ? plus(over(times(entering, spacing), 1000), force) : force),
        tension: shared('ρ', itemAt(roof.tensions, index).force),
      };
      return { demand: sto0043.combinedUse(forces, roof.limits), capacity: ONE, place: { position: support.position } };
    }),
  );
};

const shearLimit = ofRoof((work) => work.get(fastenerLimits).shear);
export const longestDeckSpan = ofRoof((work) => Math.max(...(roofOf(work).spans ?? work.stop(missing('spans')))));

/** The edges that run along the ribs pass the same shear flow; at worst they are fixed only where they cross a support. */
export const edgeFasteners: Derivation<Check> = (work) => {
  const { flow, limit, longest } = work.need({ flow: shearFlow, limit: shearLimit, longest: longestDeckSpan });
  const spacing = Math.min(longest, work.readOrTryEach('edgeFastenerSpacing', [0, longest]));
  return { demand: sto0043.perFixedRib('N', flow, given('e', spacing)), capacity: limit };
};

export const hasRivetedSeams = ofRoof((work) => work.read<string>('sideLaps.type') === 'rivet');
export const seamSpacing = ofRoof((work) => work.get('deck.sideLapSpacing'));

const seamResistance = ofRoof((work): Term => {
  const { type, diameter, thickness } = work.need({
    type: () => work.read<string>('sideLaps.type'),
    diameter: 'sideLaps.diameter',
    thickness: 'deck.thickness',
  });
  if (type === 'screw')
    return sto0043.designScrew('Nu', sto0043.screwShear(diameter, thickness, work.get(designStrength)), '(23)');
  const material = work.readOrTryEach('sideLaps.material', ['aluminium', 'steel']);
  const listed = tabulated(work, 13, 'N2', 'kgf', `${material} rivet`, given('d', diameter));
  return step('Nu', times(sto0043.RIVET_FACTOR, sto0043.rivetShear(listed)), 'kN', '(23)');
});

const seamBearing = ofRoof((work): Term => {
  const { diameter, thickness, strength } = work.need({
    diameter: 'sideLaps.diameter',
    thickness: 'deck.thickness',
    strength: sheetStrength,
  });
  return sto0043.rivetBearing(diameter, thickness, strength);
});

/** (23) and (25), for one fastener. */
function seamCheck(resistance: Derivation<Term>): Derivation<Check> {
  return (work) => {
    const { flow, spacing, capacity } = work.need({ flow: shearFlow, spacing: seamSpacing, capacity: resistance });
    return { demand: sto0043.perFixedRib('N', flow, given('e', spacing)), capacity };
  };
}

export const [seamFasteners, seamSheets] = [seamCheck(seamResistance), seamCheck(seamBearing)];
