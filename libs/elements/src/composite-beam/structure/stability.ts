import { en1993, step, times, type Check, type LoadedBeam, type Term } from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { isStud } from './connectors';
import { beamOf, steelShape } from './member';

const HELD_BY_DECK = text(
  'Верхний пояс считается раскреплённым настилом, который закреплён поперёк балки; иное задаётся в restraintSpacing.',
  'The top flange is taken as held by the deck that is fixed across it; restraintSpacing says otherwise.',
);
const CHANNEL = text('кручение швеллера не рассчитывается', 'the torsion of a channel is not calculated');
export const CLASS_FOUR = text(
  'эффективное сечение класса 4 не рассчитывается',
  'the effective section of class 4 is not calculated',
);

const fixedByConnectors: Derivation<boolean> = (work) =>
  !work.get(isStud) || work.read<boolean>('connectors.throughDeck');

/** Whether the beam is an end support of the deck or an inner one is not known, so both must be fixed. */
const fixedOnSupports: Derivation<boolean> = (work) => {
  const supports = work.get('slab.spanCount') > 1 ? ['endFixing', 'innerFixing'] : ['endFixing'];
  return work.needAll(supports.map((each) => () => work.read<string>(`slab.deck.${each}`) !== 'none')).every(Boolean);
};

function isHeldByDeck(work: Work): boolean {
  if (beamOf(work).solidSlab || work.read<string>('ribs') === 'along') return false;
  return (
    work.getOrTryEach('fixed by connectors', fixedByConnectors, [true, false]) ||
    work.getOrTryEach('fixed on supports', fixedOnSupports, [true, false])
  );
}

function unbracedLength(work: Work): number {
  const [{ restraintSpacing }, span] = [beamOf(work), work.get('span')];
  if (restraintSpacing !== undefined) return Math.min(restraintSpacing, span);
  if (!isHeldByDeck(work)) return work.readOrTryEach('restraintSpacing', [0, span]);
  work.note(HELD_BY_DECK);
  return 0;
}

/** The bare steel before the slab has hardened, less what sideways buckling takes. `yielding` sets the class. */
export function bareBending(
  designLoads: Derivation<LoadedBeam>,
  designStrength: Derivation<Term>,
  yielding: Derivation<Term>,
): Derivation<Check> {
  return (work) => {
    const { loads, shape, strength } = work.need({ loads: designLoads, shape: steelShape, strength: designStrength });
    const { moment, sectionClass } = en1993.bareResistance(shape, strength, work.get(yielding));
    work.addSteps(sectionClass);
    if (sectionClass.value > 3) work.mayBeWorse(CLASS_FOUR);
    const length = unbracedLength(work);
    if (length > 0 && shape.rolled?.isChannel) work.mayBeWorse(CHANNEL);
    const buckled = length > 0 ? times(en1993.bucklingFactor(shape, moment, length), moment) : moment;
    return { demand: loads.largestMoment.force('MEd'), capacity: step('Mb,Rd', buckled, 'kN·m') };
  };
}
