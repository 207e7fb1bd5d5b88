import {
  given,
  governing,
  highest,
  reactionAt,
  step,
  sto0043,
  times,
  type Check,
  type Envelope,
  type Support,
  type Term,
} from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { ribInterval, type Pattern } from '../../parts/rib-patterns';
import { deckBeam, designLoads, upliftLoads } from './loads';

const LAPPED_ENDS = text(
  'На крайней опоре под одним креплением могут сходиться два листа, поэтому её реакция удвоена.',
  'Two sheets may end under one fastener on an end support, so its reaction is doubled.',
);

/** The fasteners on one support. */
export interface FixedSupport {
  support: Support;
  /** Between fixed ribs. */
  spacing: Term;
  sheetsEnding: number;
}

const fixedSupports: Derivation<FixedSupport[]> = (work) => {
  const { beam, pitch } = work.need({ beam: deckBeam, pitch: 'deck.pitch' });
  const isLapped = work.readOrTryEach('fasteners.sheets', [1, 2]) > 1;
  if (isLapped) work.note(LAPPED_ENDS);
  return beam.supports.map((support) => {
    const isInner = support.before !== undefined && support.after !== undefined;
    const pattern = work.readOrTryEach<Pattern>(isInner ? 'fasteners.innerPattern' : 'fasteners.endPattern', [
      'every-rib',
      'every-fourth-rib',
    ]);
    return {
      support,
      spacing: sto0043.fixingSpacing(pitch, ribInterval(pattern)),
      sheetsEnding: !isInner && isLapped ? 2 : 1,
    };
  });
};

function reactionOf(envelope: Envelope, { support, sheetsEnding }: FixedSupport, sign: 1 | -1): Term {
  const pressing = reactionAt(support);
  const outcome = envelope.worst({ ...pressing, read: (response) => sign * pressing.read(response) });
  const reaction = outcome.value > 0 ? outcome.force('R') : given('R', 0);
  return sheetsEnding === 1 ? reaction : times(sheetsEnding, reaction);
}

/** On one fixed rib. */
export interface RibForce extends FixedSupport {
  force: Term;
}

/** The load's pull down the slope. */
export const ribShears: Derivation<RibForce[]> = (work) => {
  const { envelope, slope, supports } = work.need({ envelope: designLoads, slope: 'slope', supports: fixedSupports });
  return supports.map((each) => ({
    ...each,
    force: sto0043.perFixedRib('N', sto0043.downSlope(reactionOf(envelope, each, 1), slope), each.spacing),
  }));
};

/** Under the wind, or where a long span levers the end of a short one off its support. */
export const ribTensions: Derivation<RibForce[]> = (work) => {
  const { wind, weight, supports } = work.need({ wind: upliftLoads, weight: designLoads, supports: fixedSupports });
  return supports.map((each) => {
    const pulls = [...(wind ? [reactionOf(wind, each, 1)] : []), reactionOf(weight, each, -1)];
    return {
      ...each,
      force: sto0043.perFixedRib(
        'V',
        highest(pulls, ({ value }) => value),
        each.spacing,
      ),
    };
  });
};

export function ribCheck(forces: Derivation<RibForce[]>, ofOne: Derivation<Term>): Derivation<Check> {
  return (work: Work) => {
    const { ribs, one, count } = work.need({ ribs: forces, one: ofOne, count: 'fasteners.perRib' });
    const capacity = step('Nu', times(given('n', count), one), 'kN');
    return governing(
      ribs.map(({ force, support }) => ({ demand: force, capacity, place: { position: support.position } })),
    );
  };
}
