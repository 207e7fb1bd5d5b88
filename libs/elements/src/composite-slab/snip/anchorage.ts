import { LEAST_STUD_SLENDERNESS, sto0047, type Check, type Term } from '@normcheck/calc';
import type { BarSteel } from '@normcheck/catalogue';
import type { Derivation, Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { outOfRange, unknownAmong } from '@normcheck/rules';
import { ribs } from '../../parts/deck-section';
import { bottomBars, endAnchorInterval, isSmooth } from '../structure/section';
import { bendingEnvelope } from './loads';
import { concrete, concreteModulus, saggingSlab } from './materials';

export const NAILED_ANCHORS = text(
  'формулы раздела 7 для анкеров не охватывают упоры X-HVB',
  'the formulas of section 7 for anchors do not cover X-HVB connectors',
);
export const SHORT_STUD = text('формула (21) действует при h/d ≥ 3', 'formula (21) holds for h/d ≥ 3');

/** A part of the connection whose strength is not known is tried as nothing and as all that could be used. */
type Connection<T> = T | 'unlimited' | undefined;

function ownResistances(work: Work, type: string, anchors: sto0047.WeldedAnchors): Term[] {
  if (type === 'bar') {
    const actsWithBeam = work.readOrTryEach('actsWithBeam', [false, true]);
    return [sto0047.barAnchorShear(anchors, work.get(concrete).compressiveStrength, actsWithBeam)];
  }
  const { height, strength, modulus } = work.need({
    height: 'anchors.height',
    strength: 'concrete.strength',
    modulus: concreteModulus,
  });
  if (height < LEAST_STUD_SLENDERNESS * anchors.diameter) work.mayBeWorse(SHORT_STUD);
  work.citeErrata('0047-i');
  return [sto0047.studShear(anchors), sto0047.studInConcrete(anchors, height, strength, modulus)];
}

const endAnchors: Derivation<Connection<NonNullable<sto0047.DeckAnchorage['anchors']>>> = (work) => {
  const interval = work.get(endAnchorInterval);
  if (interval === undefined) return undefined;
  const type = work.read<string>('anchors.type');
  if (type === 'x-hvb')
    return work.tryEach('nailed anchors', [undefined, 'unlimited'] as const, outOfRange(NAILED_ANCHORS));
  const { slab, sizes, thickness, edgeDistance, spacing, ...anchors } = work.need({
    slab: saggingSlab,
    sizes: ribs,
    thickness: 'deck.thickness',
    edgeDistance: 'anchors.deckEdgeDistance',
    count: 'anchors.perRib',
    diameter: 'anchors.diameter',
    designStrength: 'anchors.designStrength',
    spacing: () => (work.get('anchors.perRib') > 1 ? work.get('anchors.spacingInRib') : undefined),
  });
  const sheet = { ribs: sizes, thickness, strength: slab.deckStrength, edgeDistance, spacing };
  return { force: sto0047.endAnchorage(anchors, ownResistances(work, type, anchors), sheet), interval };
};

const embossments: Derivation<Connection<sto0047.Embossments>> = (work) => {
  if (work.read<string>('deck.embossment') === 'none') return undefined;
  const fields = { area: 'deck.embossmentArea', spacing: 'deck.embossmentSpacing' };
  const unknown = unknownAmong(Object.values(fields).map((field) => work.scope.read(field)));
  return unknown ? work.tryEach('embossments', [undefined, 'unlimited'] as const, unknown) : work.need(fields);
};

/** η1 of SP 63.13330: smooth, cold-worked or hot-rolled ribbed. */
function barBondFactor(steel: BarSteel): number {
  if (isSmooth(steel)) return 1.5;
  return steel.name.startsWith('A') ? 2.5 : 2;
}

export function anchorage(ownMoment: Derivation<Term | undefined>): Derivation<Check> {
  return (work) => {
    const { envelope, slab, bars, strengths, anchors, embossed, ...rest } = work.need({
      envelope: bendingEnvelope,
      slab: saggingSlab,
      bars: bottomBars,
      strengths: concrete,
      anchors: endAnchors,
      embossed: embossments,
      pitch: 'deck.pitch',
      ownMoment,
    });
    const barAnchorage =
      slab.bars && bars && sto0047.barAnchorageLength(slab.bars, barBondFactor(bars.steel), strengths.tensileStrength);
    const connection =
      anchors === 'unlimited' || embossed === 'unlimited' ? { unlimited: true } : { anchors, embossments: embossed };
    return sto0047.anchorageCheck(envelope, { ...rest, ...connection, slab, barAnchorage });
  };
}
