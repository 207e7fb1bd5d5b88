import { governing, type Check } from '../check';
import { deflectionSpan, type Bay, type Beam } from '../mechanics/beam/beam';
import { Envelope, type Action } from '../mechanics/beam/envelope';
import { baysWithStiffness, softenedAtSupports } from '../mechanics/cracked-beam';
import { deckDepth } from '../mechanics/slab-shape';
import { given, greatest, least, minus, over, plus, squared, step, THOUSAND, times, type Term } from '../term';
import { plasticState, type SaggingSlab } from './bending';

/** φb1 and φb2 of (29), from SNiP 2.03.01-84. */
export function creepFactors(isLight: boolean, humidity: number): Record<'shortTerm' | 'longTerm', number> {
  return { shortTerm: isLight ? 0.7 : 0.85, longTerm: humidity < 40 ? 3 : 2 };
}

export interface SlippingAnchors {
  /** In one rib, on average. */
  count: number;
  diameter: number;
  pitch: number;
}

export interface DeflectingSlab {
  slab: SaggingSlab;
  modulus: Term;
  /** Cracked, in units of concrete. There is none over the supports without top bars. */
  inertia: { span: Term; support?: Term };
  creep: ReturnType<typeof creepFactors>;
  anchors?: SlippingAnchors;
}

/** (31)–(33), for a moment per metre of width. */
function slipDeflection(
  { slab, modulus }: DeflectingSlab,
  anchors: SlippingAnchors,
  moment: Term,
  bay: Bay,
  beam: Beam,
): Term {
  const stiffness = over(times(0.15, given('nan', anchors.count), given('d', anchors.diameter), modulus), THOUSAND);
  const [depth, span, deckArea] = [deckDepth('h0', slab), given('l', bay.length), given('An', slab.deckArea)];
  const inDeck = slab.bars ? [over(deckArea, plus(deckArea, slab.bars.area))] : [];
  const slip = over(
    times(greatest(0, moment), given('bs', anchors.pitch), ...inDeck),
    times(slab.bondFactor, step('εa', stiffness, 'kN/mm', '(33)'), minus(depth, times(0.5, plasticState(slab).zone))),
  );
  const isSimple = beam.layout.hinged || beam.spans.length === 1;
  const factor = given('k′', isSimple ? 2 : bay.isOuter ? 1.5 : 1);
  const curvature = over(times(factor, step('Δ', slip, 'mm', '(32)')), times(0.75, span, depth));
  return step('fadd', over(times(curvature, squared(span)), 8), 'mm', '(28), (31)');
}

/** (27)–(30): the deflection of the governing bay, set against its span. */
export function slabDeflection(
  elastic: Beam,
  actions: Record<'longTerm' | 'shortTerm' | 'all', readonly Action[]>,
  deflecting: DeflectingSlab,
): Check {
  const { modulus, inertia, creep, anchors } = deflecting;
  const beam = softenedAtSupports(elastic, inertia.span, inertia.support);
  const [longTerm, shortTerm, all] = [
    new Envelope(beam, actions.longTerm),
    new Envelope(beam, actions.shortTerm),
    new Envelope(beam, actions.all),
  ];
  const checks = baysWithStiffness(beam, inertia.support !== undefined).map((bay): Check => {
    const section = bay.freeEnd && inertia.support ? least(inertia.span, inertia.support) : inertia.span;
    const stiffness = times(given('φb1', creep.shortTerm), modulus, section);
    const lasting = longTerm.peak('deflection', bay);
    const ofLoads = plus(
      times(given('φb2', creep.longTerm), greatest(0, lasting.deflection('fl', stiffness, '(28), (29)'))),
      shortTerm.peak('deflection', bay).deflection('fsh', stiffness, '(28), (29)'),
    );
    const parts = [step('frc', ofLoads, 'mm', '(30)')];
    if (anchors && !bay.freeEnd)
      parts.push(slipDeflection(deflecting, anchors, all.peak('moment', bay).force('Mn,span'), bay, beam));
    return {
      demand: step('fm', plus(...parts), 'mm', '(27)'),
      capacity: deflectionSpan(bay),
      place: lasting.place,
    };
  });
  return governing(checks);
}
