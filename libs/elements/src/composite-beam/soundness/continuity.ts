import { beamOf, given, itemAt, lookedUp, reactionAt, solve, type Term } from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { serviceBeam } from '../../composite-slab/structure/spans';
import { ofSlab } from '../structure/member';

/** How much more an inner support of a continuous slab takes than the simple spans beside it would give, at the most. */
export const continuityFactor: Derivation<Term> = ofSlab((work) => {
  const { layout } = work.get(serviceBeam);
  const reactions = (hinged: boolean): number[] => {
    const beam = beamOf({ ...layout, hinged });
    const load = { from: itemAt(beam.supports, 0).position, to: itemAt(beam.supports, -1).position, intensity: 1 };
    return beam.supports.slice(1, -1).map((support) => reactionAt(support).read(solve(beam, [load])));
  };
  const simple = reactions(true);
  const factor = Math.max(1, ...reactions(false).map((reaction, index) => reaction / itemAt(simple, index)));
  return lookedUp(
    'kR',
    layout.spans.map((span) => given('l', span)),
    factor,
    '',
  );
});
