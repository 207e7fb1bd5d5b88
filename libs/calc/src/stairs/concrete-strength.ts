import { barDesignStrength, CONCRETE_FACTOR, type Concrete } from '../en-1992/materials';
import { shearStrength } from '../en-1992/shear';
import { BAR_MODULUS } from '../mechanics/steel';
import {
  given,
  greatest,
  least,
  MILLION,
  minus,
  over,
  PI,
  plus,
  root,
  squared,
  step,
  THOUSAND,
  times,
  type Term,
} from '../term';

/** A T with its flange compressed, in mm. A rectangle has a flange as wide as its web. */
export interface Tee {
  height: number;
  flangeWidth: Term;
  flangeThickness: number;
  webWidth: Term;
  /** Where the web is narrowest. */
  shearWidth: Term;
}

export interface Bars {
  area: Term;
  diameter: number;
  cover: number;
  /** Infinite for a lone bar. */
  spacing: number;
  /** Characteristic, in MPa. */
  strength: number;
}

export interface Member extends Tee {
  concrete: Concrete;
  bars: Bars;
}

export interface Stirrups {
  legs: number;
  diameter: number;
  spacing: number;
  strength: number;
}

export const barArea = (count: Term, diameter: number, symbol = 'As'): Term =>
  step(symbol, over(times(count, PI, squared(given('Ø', diameter))), 4), 'mm²');

export const barDepth = ({ height, bars }: Pick<Member, 'height' | 'bars'>): Term =>
  step('d', minus(given('h', height), given('c', bars.cover), over(given('Ø', bars.diameter), 2)), 'mm');

/** (5.7a), (5.7b) of EN 1992-1-1: the slab that acts with a rib, on one side of it. */
export function flangeOutstand(clearSpacing: Term, span: Term): Term {
  const half = over(clearSpacing, 2);
  return step(
    'beff,i',
    least(plus(times(0.2, half), times(0.1, span)), times(0.2, span), half),
    'mm',
    'EN 1992-1-1 (5.7a)',
  );
}

const ULTIMATE_STRAIN = 0.0035;

/** 2.1.1.1, with the compression zone no deeper than lets the bars yield. */
export function bendingResistance(member: Member, symbol = 'MRd'): Term {
  const { flangeWidth, webWidth, bars } = member;
  const [depth, flange, stress] = [barDepth(member), given('hf', member.flangeThickness), member.concrete.blockStress];
  const yielding = barDesignStrength(bars.strength);
  const needed = over(times(bars.area, yielding), stress);
  const limit = step(
    'xlim',
    over(times(0.8, depth, ULTIMATE_STRAIN), plus(ULTIMATE_STRAIN, over(yielding, given('Es', BAR_MODULUS)))),
    'mm',
  );
  const isInFlange = Math.min(needed.value / flangeWidth.value, limit.value) <= flange.value;
  const outstands = times(minus(flangeWidth, webWidth), flange);
  const zone = step(
    'x',
    least(isInFlange ? over(needed, flangeWidth) : over(minus(needed, outstands), webWidth), limit),
    'mm',
  );
  const block = (width: Term): Term => times(width, zone, minus(depth, over(zone, 2)));
  const moment = isInFlange
    ? block(flangeWidth)
    : plus(block(webWidth), times(outstands, minus(depth, over(flange, 2))));
  return step(symbol, over(times(stress, moment), MILLION), 'kN·m', 'EN 1992-1-1, 6.1');
}

export function concreteShear(member: Member): Term {
  const [depth, { shearWidth, bars }] = [barDepth(member), member];
  const strength = shearStrength(
    member.concrete,
    depth,
    over(bars.area, times(shearWidth, depth)),
    'EN 1992-1-1 (6.2)',
  );
  return step('VRd,c', over(times(strength, shearWidth, depth), THOUSAND), 'kN');
}

const strutStress = ({ cylinderStrength }: Concrete): Term =>
  step(
    'ν·fcd',
    over(times(0.6, minus(1, over(cylinderStrength, 250)), cylinderStrength), given('γc', CONCRETE_FACTOR)),
    'MPa',
    'EN 1992-1-1 (6.6N)',
  );

const stirrupPull = ({ diameter, spacing, strength }: Stirrups, legs: number): Term =>
  over(
    times(barArea(given('n', legs), diameter, 'Asw'), step('fywd', times(0.8, given('fsk', strength)), 'MPa', 'Г.3')),
    given('s', spacing),
  );

const leverArm = (member: Member): Term => step('z', times(0.9, barDepth(member)), 'mm');

/** (6.8) and (6.9), at the angle that suits both best. */
export function stirrupShear(member: Member, stirrups: Stirrups): Term {
  const [pull, struts] = [stirrupPull(stirrups, stirrups.legs), times(member.shearWidth, strutStress(member.concrete))];
  const cotangent = step('ctg θ', least(2.5, root(greatest(1, minus(over(struts, pull), 1)))), '');
  const perDepth = least(times(pull, cotangent), over(times(struts, cotangent), plus(1, squared(cotangent))));
  return step('VRd,s', over(times(perDepth, leverArm(member)), THOUSAND), 'kN', 'EN 1992-1-1 (6.8), (6.9)');
}

/** What a rib can do against twisting, each as a utilisation, with struts at 45°. */
export function torsionUses(
  member: Member,
  torque: Term,
  shear: Term,
  closed?: Stirrups,
): { struts: Term; uncracked: Term; reinforced?: Term } {
  const [width, height, { concrete, bars }] = [member.shearWidth, given('h', member.height), member];
  const wall = step(
    'tef',
    least(
      over(width, 2),
      greatest(over(times(width, height), times(2, plus(width, height))), 2 * bars.cover + bars.diameter),
    ),
    'mm',
  );
  const core = step('Ak', times(minus(width, wall), minus(height, wall)), 'mm²');
  const torqueAt = (symbol: string, flow: Term, reference: string): Term =>
    step(symbol, over(times(2, core, flow), MILLION), 'kN·m', `EN 1992-1-1 ${reference}`);
  const shearAt = (symbol: string, perDepth: Term): Term =>
    step(symbol, over(times(perDepth, leverArm(member)), THOUSAND), 'kN');
  const both = (symbol: string, inTorsion: Term, inShear: Term): Term =>
    step(symbol, plus(over(torque, inTorsion), over(shear, inShear)), '');
  const crushing = over(strutStress(concrete), 2);
  const cracking = over(times(0.7, concrete.tensileStrength), given('γc', CONCRETE_FACTOR));
  const perimeter = times(2, minus(plus(width, height), times(2, wall)));
  return {
    struts: both(
      'ηmax',
      torqueAt('TRd,max', times(crushing, wall), '(6.30)'),
      shearAt('VRd,max', times(crushing, width)),
    ),
    uncracked: both('ηc', torqueAt('TRd,c', times(cracking, wall), '(6.26)'), concreteShear(member)),
    reinforced:
      closed &&
      both(
        'ηs',
        torqueAt(
          'TRd,s',
          least(stirrupPull(closed, 1), over(times(bars.area, barDesignStrength(bars.strength)), perimeter)),
          '(6.28)',
        ),
        shearAt('VRd,s', stirrupPull(closed, closed.legs)),
      ),
  };
}
