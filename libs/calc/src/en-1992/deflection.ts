import { given, lookedUp, minus, over, plus, power, root, squared, step, THOUSAND, times, type Term } from '../term';
import type { Concrete } from './materials';

/** (7.16a), (7.16b) without compression bars, for the steel that strength requires at fyk = 500 MPa. */
export function basicSpanRatio(
  { cylinderStrength }: Concrete,
  systemFactor: number,
  steelRatio: Term,
  reference: string,
): Term {
  const strength = root(cylinderStrength);
  const relative = over(step('ρ0', over(strength, THOUSAND), ''), steelRatio);
  const whenLight = relative.value > 1 ? [times(3.2, strength, power(minus(relative, 1), 1.5))] : [];
  return step(
    'λρ',
    times(given('K', systemFactor), plus(11, times(1.5, strength, relative), ...whenLight)),
    '',
    reference,
  );
}

/** ζ of (7.19) under sustained load: 0 for a section that does not crack. */
export function crackedShare(crackingMoment: Term, moment: Term, reference: string): Term {
  const ratio = over(crackingMoment, moment);
  const cracks = moment.value > crackingMoment.value;
  return cracks
    ? step('ζ', minus(1, times(0.5, squared(ratio))), '', reference)
    : lookedUp('ζ', [crackingMoment, moment], 0, '', reference);
}

/** (7.18) */
export function betweenStates(share: Term, uncracked: Term, cracked: Term): Term {
  return plus(times(share, cracked), times(minus(1, share), uncracked));
}
