import {
  beamOf,
  Envelope,
  floorActions,
  given,
  governing,
  hoggingAt,
  itemAt,
  plus,
  reactionAt,
  soundness,
  type Check,
  type Term,
} from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { floorLoads } from '../structure/loads';
import { noHogging, serviceBeam } from '../structure/spans';

const { permanent, variable } = soundness.EQUILIBRIUM_FACTORS;

/** Each cantilever, fully loaded, against the bare weight behind it. Nothing is taken to hold the slab down. */
export const overturning: Derivation<Check> = (work) => {
  const { beam, loads } = work.need({ beam: serviceBeam, loads: floorLoads });
  const [onWeight, onImposed] = [given('γG,dst', permanent), given('γQ', variable)];
  const factors = {
    deck: onWeight,
    concrete: onWeight,
    finishes: onWeight,
    imposed: onImposed,
    variablePatch: onImposed,
    mark: 'd',
  };
  const envelope = new Envelope(beamOf({ ...beam.layout, hinged: true }), floorActions(loads, factors, 'bending'));
  const [{ supports }, { spans }] = [envelope.beam, beam.layout];
  const sides = [
    { support: itemAt(supports, 0), behind: spans },
    { support: itemAt(supports, -1), behind: spans.toReversed() },
  ].filter(({ support }) => support.before?.freeEnd ?? support.after?.freeEnd);
  const weight = plus(loads.deck, loads.concrete, loads.finishes);
  const checks = sides.map(({ support, behind }) => ({
    demand: envelope.worst(hoggingAt(support)).force('Mdst'),
    capacity: soundness.holdingMoment(weight, itemAt(behind, 0), behind[1]),
    place: { position: support.position },
  }));
  return checks.length > 0 ? governing(checks) : noHogging(work);
};

/** The most that a support of a continuous slab must pull down, where a long span levers up a short one. */
export const liftOff: Derivation<Term> = (work) => {
  const { beam, loads } = work.need({ beam: serviceBeam, loads: floorLoads });
  const onImposed = given('γQ', variable);
  const envelope = new Envelope(
    beam,
    floorActions(loads, { imposed: onImposed, variablePatch: onImposed, mark: 'd' }, 'bending'),
  );
  const pulls = beam.supports
    .map(reactionAt)
    .map((at) => envelope.worst({ ...at, read: (response) => -at.read(response) }));
  return pulls.reduce((most, pull) => (pull.value > most.value ? pull : most)).force('Rup');
};
