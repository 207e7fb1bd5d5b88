import { governing, ratioOf, type Check } from '../check';
import { bayAt, beamOf, type Bay, type Beam } from '../mechanics/beam/beam';
import { Envelope, probe, type Action, type Outcome } from '../mechanics/beam/envelope';
import { largestSagging, largestShear } from '../mechanics/beam/extremes';
import { itemAt } from '../mechanics/numeric';
import { deckDepth, type SlabSection } from '../mechanics/slab-shape';
import { given, greatest, least, over, plus, step, THOUSAND, times, type Term } from '../term';
import { deckTension, saggingResistance, type SaggingSlab } from './bending';

export const SHEAR_FACTOR = 1.25;

/** The part of an action that lies in a bay, placed from the start of that bay. */
function actionWithin(beam: Beam, bay: Bay, action: Action): Action[] {
  const { extent } = action;
  if (!extent) return [action];
  if ('at' in extent)
    return bayAt(beam, extent.at) === bay ? [{ ...action, extent: { at: extent.at - bay.start } }] : [];
  return [{ ...action, extent: { from: extent.from - bay.start, to: extent.to - bay.start } }];
}

/** 10.7.3(5), (6): of the span taken as simple, shortened if the slab is continuous. */
export function shearSpan(beam: Beam, bay: Bay, actions: readonly Action[]): Term {
  const isContinuous = !beam.layout.hinged && beam.spans.length > 1;
  const factor = isContinuous ? [bay.isOuter ? 0.9 : 0.8] : [];
  if (actions.every(({ extent }) => !extent))
    return step('Ls', over(times(...factor, given('l', bay.length)), 4), 'mm', '10.7.3(5)');
  const simple = new Envelope(
    beamOf({ spans: [bay.length] }),
    actions.flatMap((action) => actionWithin(beam, bay, action)),
  );
  const ratio = over(times(...factor, largestSagging(simple).force('M0'), THOUSAND), largestShear(simple).force('V0'));
  return step('Ls', ratio, 'mm', '10.7.3(5)');
}

/** (10.7), with the tested m and k in MPa. */
export function mkResistance(slab: SlabSection, m: number, k: number, span: Term): Term {
  const stress = plus(over(times(given('m', m), given('Ap', slab.deckArea)), times(THOUSAND, span)), given('k', k));
  return step('Vl,Rd', times(over(deckDepth('dp', slab), given('γVs', SHEAR_FACTOR)), stress), 'kN/m', '(10.7)');
}

export interface PartialConnection {
  slab: SaggingSlab;
  /** τu,Rd */
  shearStrength: number;
  /** τu,Rd was found without the friction over the support, which may then be added. */
  friction: boolean;
  /** What the studs on an end support and on an inner one add, in kN/m. */
  studs: { end?: Term; inner?: Term };
  /** The length from a support over which the bottom bars reach their force. */
  barAnchorage?: Term;
}

/** The length over which the bond alone makes the deck yield. */
export function fullConnectionLength(slab: SaggingSlab, shearStrength: number): Term {
  return step('Lsf', over(deckTension(slab), given('τu,Rd', shearStrength)), 'mm');
}

function partialCheck(connection: PartialConnection, beam: Beam, moment: Outcome): Check {
  const { slab, studs, barAnchorage } = connection;
  const { bay, position } = moment.probe;
  const x = position - bay.start;
  const fromSide = (atStart: boolean): Check => {
    const distance = given('Lx', atStart ? x : bay.length - x);
    const anchors = bay === itemAt(beam.spans, atStart ? 0 : -1) ? studs.end : studs.inner;
    // A point load beside the support must not help the slab through friction.
    const reaction = moment.uniformPart.alongside(
      atStart ? probe('shear', bay, 0) : probe('shear', bay, bay.length, -1),
    );
    const force = plus(
      times(given('τu,Rd', connection.shearStrength), distance),
      ...(connection.friction ? [times(0.5, greatest(0, reaction.force('REd')))] : []),
      ...(anchors ? [anchors] : []),
    );
    const bars = slab.bars &&
      barAnchorage && {
        ...slab.bars,
        force: times(slab.bars.force, least(1, over(distance, barAnchorage))),
      };
    return { demand: moment.force('MEd'), capacity: saggingResistance({ ...slab, bars }, force), place: moment.place };
  };
  // The nearer support usually governs; the farther one can, if only the nearer has studs.
  return governing([fromSide(true), fromSide(false)]);
}

/** 10.7.3(7)–(10), 10.7.4: the section at which MEd comes nearest to MRd. */
export function partialConnectionCheck(envelope: Envelope, connection: PartialConnection): Check {
  const checkAt = (moment: Outcome): Check => partialCheck(connection, envelope.beam, moment);
  return governing(
    envelope.beam.spans.map((bay) => checkAt(envelope.peak('moment', bay, (moment) => ratioOf(checkAt(moment))))),
  );
}
