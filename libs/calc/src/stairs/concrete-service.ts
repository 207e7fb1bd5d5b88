import { crackWidth } from '../en-1992/cracks';
import { betweenStates, crackedShare } from '../en-1992/deflection';
import { BAR_MODULUS } from '../mechanics/steel';
import { given, MILLION, minus, over, plus, power, root, squared, step, times, type Term } from '../term';
import { barDepth, type Member } from './concrete-strength';

const outstandsOf = ({ flangeWidth, webWidth, flangeThickness }: Member): Term =>
  times(minus(flangeWidth, webWidth), given('hf', flangeThickness));

const ratioFor = (modulus: Term): Term => step('αe', over(given('Es', BAR_MODULUS), modulus), '');

/** Depths are from the compressed face. `steel` is the bars' area in units of concrete. */
function uncracked(member: Member, steel: Term | undefined, mark: string): Record<'axis' | 'inertia', Term> {
  const [height, flange, depth] = [given('h', member.height), given('hf', member.flangeThickness), barDepth(member)];
  const parts: [area: Term, centroid: Term, own?: Term][] = [
    [times(member.webWidth, height), over(height, 2), height],
    ...(outstandsOf(member).value > 0 ? [[outstandsOf(member), over(flange, 2), flange] as [Term, Term, Term]] : []),
    ...(steel ? [[steel, depth] as [Term, Term]] : []),
  ];
  const axis = step(
    `x${mark}`,
    over(plus(...parts.map(([area, centroid]) => times(area, centroid))), plus(...parts.map(([area]) => area))),
    'mm',
  );
  const inertias = parts.map(([area, centroid, own]) =>
    times(area, plus(squared(minus(centroid, axis)), ...(own ? [over(squared(own), 12)] : []))),
  );
  return { axis, inertia: step(`I${mark}`, plus(...inertias), 'mm⁴') };
}

function cracked(member: Member, steel: Term): Record<'axis' | 'inertia', Term> {
  const [flange, depth, outstands] = [given('hf', member.flangeThickness), barDepth(member), outstandsOf(member)];
  const axisFor = (width: Term, area: Term, moment: Term): Term =>
    over(minus(root(plus(squared(area), times(2, width, moment))), area), width);
  const inFlange = axisFor(member.flangeWidth, steel, times(steel, depth));
  const isInFlange = inFlange.value <= flange.value;
  const axis = step(
    'xII',
    isInFlange
      ? inFlange
      : axisFor(member.webWidth, plus(steel, outstands), plus(times(steel, depth), times(outstands, over(flange, 2)))),
    'mm',
  );
  const concrete = isInFlange
    ? over(times(member.flangeWidth, power(axis, 3)), 3)
    : minus(
        over(times(member.flangeWidth, power(axis, 3)), 3),
        over(times(minus(member.flangeWidth, member.webWidth), power(minus(axis, flange), 3)), 3),
      );
  return { axis, inertia: step('III', plus(concrete, times(steel, squared(minus(depth, axis)))), 'mm⁴') };
}

/** Twice the area over the whole perimeter. */
export function notionalSize(member: Member, ribs: number): Term {
  const [height, flange] = [given('h', member.height), given('hf', member.flangeThickness)];
  const perimeter = times(2, plus(member.flangeWidth, height, ...(ribs > 1 ? [minus(height, flange)] : [])));
  return step('h0,n', over(times(2, plus(times(member.webWidth, height), outstandsOf(member))), perimeter), 'mm');
}

/** In kN·m², between the cracked and the uncracked state by (7.18). `cracking` is the largest moment that comes often. */
export function bendingStiffness(member: Member, modulus: Term, cracking: Term): Term {
  const steel = times(ratioFor(modulus), member.bars.area);
  const plain = uncracked(member, undefined, 'c');
  const crackingMoment = step(
    'Mcr',
    over(
      times(member.concrete.tensileStrength, plain.inertia),
      times(minus(given('h', member.height), plain.axis), MILLION),
    ),
    'kN·m',
  );
  const share = crackedShare(crackingMoment, cracking, 'EN 1992-1-1 (7.19)');
  const flexibility = betweenStates(
    share,
    over(1, uncracked(member, steel, 'I').inertia),
    over(1, cracked(member, steel).inertia),
  );
  return step('B', over(modulus, times(flexibility, given('10⁹', 1e9))), 'kN·m²', 'EN 1992-1-1 (7.18)');
}

/** 2.1.2.1. The section is taken as cracked whatever the moment. */
export function crackOpening(member: Member, modulus: Term, moment: Term): { width: Term; barStress: Term } {
  const [ratio, depth, { bars }] = [ratioFor(modulus), barDepth(member), member];
  const { axis, inertia } = cracked(member, times(ratio, bars.area));
  const barStress = step('σs', over(times(ratio, moment, MILLION, minus(depth, axis)), inertia), 'MPa');
  const width = crackWidth(
    {
      ...bars,
      depth: member.height,
      barDepth: depth,
      neutralAxis: axis,
      barArea: bars.area,
      barStress,
      areaNearFace: (symbol, thickness) => step(symbol, times(member.webWidth, thickness), 'mm²'),
    },
    member.concrete,
    { strain: 'EN 1992-1-1 (7.9)', width: 'EN 1992-1-1 (7.8)' },
  );
  return { width, barStress };
}
