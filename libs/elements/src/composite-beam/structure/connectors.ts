import {
  connectorsThatFit,
  endZones,
  given,
  least,
  over,
  step,
  sto0047,
  times,
  type EndZones,
  type Term,
} from '@normcheck/calc';
import { findConnector } from '@normcheck/catalogue';
import type { Derivation, Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import { ribs } from '../../parts/deck-section';
import { beamOf, ofSlab } from './member';

const slabRibs = ofSlab(ribs);

export const isStud: Derivation<boolean> = (work) => work.read<string>('connectors.type') === 'stud';

/** Undefined in a solid slab. */
export const inRibs: Derivation<sto0047.InRibs | undefined> = (work) =>
  beamOf(work).solidSlab
    ? undefined
    : work.need({
        ribs: slabRibs,
        direction: () => work.read<'across' | 'along'>('ribs'),
        height: 'connectors.heightInSlab',
        perRib: 'connectors.perRib',
      });

const rows = {
  span: 'span',
  spacing: 'connectors.spacing',
  pitch: (work: Work): number | undefined =>
    beamOf(work).solidSlab || work.read<string>('ribs') === 'along' ? undefined : work.get('slab.deck.pitch'),
};

export const hasEndZones: Derivation<boolean> = (work) =>
  (beamOf(work).connectors?.endSpacing ?? beamOf(work).connectors?.endLength) !== undefined;

export const connectorEnds: Derivation<EndZones | undefined> = (work) => {
  if (!work.get(hasEndZones)) return undefined;
  const { span, spacing, pitch, end } = work.need({
    ...rows,
    end: () => work.need({ spacing: 'connectors.endSpacing', length: 'connectors.endLength' }),
  });
  return endZones(span, spacing, end, pitch);
};

export const mostThatFit: Derivation<Term> = (work) => {
  const { span, spacing, perRib, pitch, ends } = work.need({
    ...rows,
    perRib: 'connectors.perRib',
    ends: connectorEnds,
  });
  return connectorsThatFit(span, spacing, perRib, pitch, ends);
};

export const isInCrossRibs: Derivation<boolean> = (work) =>
  !beamOf(work).solidSlab && work.read<string>('ribs') === 'across';

/** No more count than there is room for. Both standards cover two studs in a rib, so a third adds nothing. */
export const connectorCount: Derivation<Term> = (work) => {
  const { stated, room, perRib, stud, inCrossRibs } = work.need({
    stated: 'connectors.count',
    room: mostThatFit,
    perRib: 'connectors.perRib',
    stud: isStud,
    inCrossRibs: isInCrossRibs,
  });
  const placed = stated <= room.value ? given('n', stated) : least(given('n', stated), room);
  const counted = stud && inCrossRibs && perRib > 2 ? over(times(placed, 2), given('nr', perRib)) : placed;
  return counted.value === stated ? counted : step('n,ef', counted, '');
};

const UNCERTAIN_MODEL = text(
  'несущая способность этого упора известна только сверху',
  'only an upper bound is known for the resistance of this connector',
);

/** 9.1.6 of СТО 0047. */
export const nailedResistance: Derivation<Term> = (work) => {
  const listed = findConnector(work.read<string>('connectors.model')) ?? work.stop(missing('connectors.model'));
  if (listed.erratum) {
    work.citeErrata(listed.erratum);
    work.mayBeWorse(UNCERTAIN_MODEL);
  }
  return given('Rd', listed.resistance);
};

export const nailedRibFactor: Derivation<Term | undefined> = (work) => {
  const placed = work.get(inRibs);
  if (placed) work.citeErrata('0047-m', '0047-n');
  return placed && sto0047.nailedRibFactor(placed);
};
