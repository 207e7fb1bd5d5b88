import { governing, type Check } from '../check';
import { basicSpanRatio, betweenStates, crackedShare } from '../en-1992/deflection';
import { BAR_FACTOR, type Concrete } from '../en-1992/materials';
import { deflectionSpan, type Bay, type Beam } from '../mechanics/beam/beam';
import { Envelope, hoggingAt, type Action } from '../mechanics/beam/envelope';
import { baysWithStiffness, softenedAtSupports } from '../mechanics/cracked-beam';
import { itemAt } from '../mechanics/numeric';
import {
  crackedSagging,
  uncrackedSagging,
  type ElasticSlab,
  type TransformedSection,
} from '../mechanics/sagging-section';
import { equivalentDepth, meanRibWidth, type Ribs } from '../mechanics/slab-shape';
import { given, greatest, least, MILLION, minus, over, plus, squared, step, THOUSAND, times, type Term } from '../term';

/** Table 10.7: K, and the ratio for lightly stressed concrete. */
function systemOf(beam: Beam, bay: Bay): { factor: number; ratio: number } {
  if (bay.freeEnd) return { factor: 0.4, ratio: 8 };
  if (beam.layout.hinged || beam.spans.length === 1) return { factor: 1, ratio: 20 };
  return bay.isOuter ? { factor: 1.3, ratio: 26 } : { factor: 1.5, ratio: 30 };
}

/** 10.8.2(3), (4): span over depth against the lesser of Table 10.7 and (10.29), under the design loads. */
export function spanDepthCheck(
  envelope: Envelope,
  ribs: Ribs,
  depths: { span: Term; support?: Term },
  concrete: Concrete,
): Check {
  const { beam } = envelope;
  const checks = baysWithStiffness(beam, depths.support !== undefined).map((bay): Check => {
    const [span, { factor, ratio }] = [given('l', bay.length), systemOf(beam, bay)];
    const depth = (bay.freeEnd && depths.support) || depths.span;
    const root = bay.freeEnd && itemAt(beam.supports, bay.freeEnd === 'start' ? 0 : -1);
    const moment = root ? envelope.worst(hoggingAt(root)) : envelope.peak('moment', bay);
    const width = root ? over(times(THOUSAND, meanRibWidth(ribs)), given('bs', ribs.pitch)) : THOUSAND;
    const required = over(
      times(moment.force('MEd'), MILLION, given('γs', BAR_FACTOR)),
      times(500, 0.9, width, squared(depth)),
    );
    const byFormula =
      required.value > 0 ? [basicSpanRatio(concrete, factor, step('ρreq', required, ''), '(10.29)')] : [];
    const limit = times(
      least(given('λ10.7', ratio), ...byFormula),
      ...(ribs.pitch > 3 * meanRibWidth(ribs).value ? [0.8] : []),
      ...(bay.length > 7000 ? [over(7000, span)] : []),
    );
    return {
      demand: step('l/d', over(span, depth), ''),
      capacity: step('(l/d)lim', limit, '', '10.8.2(4)'),
      place: { position: moment.place.position },
    };
  });
  return governing(checks);
}

export interface CreepingSlab {
  /** With the modular ratio of the effective modulus. */
  slab: ElasticSlab;
  modulus: Term;
  tensileStrength: Term;
  /** Cracked, in units of concrete. There is none without top bars. */
  supportInertia?: Term;
  shrinkage?: Term;
}

/** 10.8.2(6)–(11). The characteristic loads crack the slab, and the quasi-permanent ones deflect it. */
export function slabDeflection(
  elastic: Beam,
  actions: Record<'quasiPermanent' | 'characteristic', readonly Action[]>,
  { slab, modulus, tensileStrength, supportInertia, shrinkage }: CreepingSlab,
): Check {
  const [uncracked, cracked] = [uncrackedSagging(slab), crackedSagging(slab)];
  const beam = softenedAtSupports(elastic, uncracked.inertia, supportInertia);
  const [lasting, whole] = [new Envelope(beam, actions.quasiPermanent), new Envelope(beam, actions.characteristic)];
  const toSoffit = minus(given('h', slab.depth), uncracked.neutralAxis);
  const crackingMoment = step('Mcr', over(times(tensileStrength, uncracked.inertia), toSoffit, MILLION), 'kN·m/m');
  const curvatureOf = ({ steelMoment, inertia }: TransformedSection): Term => over(steelMoment, inertia);

  const checks = baysWithStiffness(beam, supportInertia !== undefined).map((bay): Check => {
    const peak = lasting.peak('deflection', bay);
    const at = (symbol: string, inertia: Term): Term => peak.deflection(symbol, times(modulus, inertia));
    const against = { capacity: deflectionSpan(bay), place: peak.place };
    if (bay.freeEnd && supportInertia) return { ...against, demand: at('f', least(cracked.inertia, supportInertia)) };

    const isInner = !beam.layout.hinged && !bay.isOuter;
    const share = isInner
      ? given('ζ', 0.5)
      : crackedShare(crackingMoment, whole.peak('moment', bay).force('Mk'), '(10.31)');
    const ofLoads = isInner
      ? at('fq', step('Im', over(plus(uncracked.inertia, cracked.inertia), 2), 'mm⁴/m', '10.8.2(6)'))
      : step('fq', betweenStates(share, at('fI', uncracked.inertia), at('fII', cracked.inertia)), 'mm', '(10.30)');
    if (!shrinkage) return { ...against, demand: ofLoads };
    const curvature = times(shrinkage, betweenStates(share, curvatureOf(uncracked), curvatureOf(cracked)));
    const ofShrinkage = step(
      'fcs',
      over(times(greatest(0, curvature), squared(given('l', bay.length))), 8),
      'mm',
      '(10.33)',
    );
    return { ...against, demand: step('f', plus(ofLoads, ofShrinkage), 'mm') };
  });
  return governing(checks);
}

/** h0 of a slab that dries through its top alone, the deck sealing the soffit. */
export function notionalSize(slabDepth: number, ribs: Ribs): Term {
  return step('h0,n', times(2, equivalentDepth(slabDepth, ribs)), 'mm');
}

export function projectDeflectionLimit(span: number, ratio: number): Term {
  return step('flim', over(given('l', span), given('n', ratio)), 'mm');
}

/** Twice the short-term ratio, which Examples 1 and 2 allow for creep under any load. */
export function ratioWithCreep(steelModulus: number, { modulus }: Concrete): Term {
  return step('αs', over(times(2, given('E', steelModulus)), modulus), '');
}
