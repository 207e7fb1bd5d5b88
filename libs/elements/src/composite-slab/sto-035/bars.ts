import { en1992, given, governing, itemAt, shearsAt, sto035, type Check, type Term } from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { missing, outOfRange } from '@normcheck/rules';
import { ribs } from '../../parts/deck-section';
import { bottomBars, isSmooth, supportSection, type Bars } from '../structure/section';
import { hoggingBeam, slabOf } from '../structure/spans';
import { elasticEnvelopes, shearEnvelopes } from './loads';
import { barStrength, concrete } from './materials';

const SMOOTH_BARS = text(
  'формулы п. 10.7.7 даны для арматуры периодического профиля',
  'the formulas of 10.7.7 are for ribbed bars',
);

/** Top bars in a deeper slab lie in concrete that settles away from them. */
const DEEPEST_WITH_GOOD_BOND = 250;

type Lengths = ReturnType<typeof en1992.anchorageLength>;

function lengthsOf(work: Work, bars: Bars, bar: Omit<en1992.AnchoredBar, 'diameter'>): Lengths {
  if (isSmooth(bars.steel)) work.stop(outOfRange(SMOOTH_BARS));
  return en1992.anchorageLength({ ...bar, diameter: bars.diameter }, work.get(concrete), '(10.21)');
}

/** lbd of the bottom bars at a stress; at their design strength if none is given. */
export function bottomBarAnchorage(work: Work, bars: Bars, stress: Term = barStrength(bars)): Term {
  const bent = slabOf(work).bottomBars?.bent === true;
  const cover = sto035.coverInRib(work.get(ribs), work.get('bottomBars.perRib'), bars.diameter, bars.cover, bent);
  return lengthsOf(work, bars, { stress, cover, bent, goodBond: true }).design;
}

export const bottomBarLength: Derivation<Check> = (work) => {
  const { bars, envelopes, provided } = work.need({
    bars: () => work.get(bottomBars) ?? work.stop(missing('bottomBars')),
    envelopes: shearEnvelopes,
    provided: 'bottomBars.anchorage',
    concrete,
  });
  const checks = envelopes.flatMap((envelope) => {
    const { supports, layout } = envelope.beam;
    const simple = layout.hinged ? supports : [itemAt(supports, 0), itemAt(supports, -1)];
    return simple.flatMap(shearsAt).map((side): Check => {
      const shear = envelope.worst(side);
      const stress = sto035.stressAtEndSupport(shear.force('VEd'), bars.area, barStrength(bars));
      return { demand: bottomBarAnchorage(work, bars, stress), capacity: given('lb', provided), place: shear.place };
    });
  });
  return governing(checks);
};

export const topBarLength: Derivation<Check> = (work) => {
  const { envelopes, section, spacing, provided } = work.need({
    envelopes: elasticEnvelopes,
    section: supportSection,
    spacing: 'topBars.spacing',
    provided: 'topBars.length',
    hoggingBeam,
    concrete,
  });
  const [{ bars }, bent] = [section, slabOf(work).topBars?.bent === true];
  const lengths = lengthsOf(work, bars, {
    stress: barStrength(bars),
    cover: sto035.coverInLayer(spacing, bars.diameter, bars.cover, bent),
    bent,
    goodBond: section.depth <= DEEPEST_WITH_GOOD_BOND,
  });
  return governing(envelopes.map((envelope) => sto035.topBarLength(envelope, bars.depth, lengths, provided)));
};
