import { given, over, plus, stairs, times, type Term } from '@normcheck/calc';
import type { Derivation, Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { loadsOn, origin, railing, type Flight } from '../../stair-parts/service';
import { rolled } from '../../stair-parts/steel-members';
import { isVertical, ladderReaction } from '../ladder';

export const flightOf = ({ scope }: Work): Flight => scope.element as Flight;

const CLEAR_WIDTH = text(
  'Полная ширина марша принята равной ширине в свету; другая задаётся в overallWidth.',
  'The flight is taken as no wider than its clear width; overallWidth says otherwise.',
);

export const overallWidth: Derivation<Term> = (work) => {
  const stated = flightOf(work).overallWidth;
  if (stated === undefined) work.note(CLEAR_WIDTH);
  return given('bfl', stated ?? work.get('width'));
};

export const isOnStringers: Derivation<boolean> = (work) => work.read<string>('construction') === 'steel';

export const ribSizes: Derivation<stairs.Rib | undefined> = (work) =>
  flightOf(work).ribs &&
  work.need({ height: 'ribs.height', bottomWidth: 'ribs.bottomWidth', topWidth: 'ribs.topWidth' });

export const geometry: Derivation<Record<'span' | 'cosine' | 'width' | 'steps' | 'wedge', Term>> = (work) => {
  const { tread, riser, steps, width, length } = work.need({
    tread: 'tread',
    riser: 'riser',
    steps: 'steps',
    width: overallWidth,
    length: 'span',
  });
  const span = given('l', length);
  return {
    span,
    width,
    cosine: stairs.cosineOf(tread, riser),
    steps: stairs.countedSteps(steps, tread, span),
    wedge: stairs.stepWedge(tread, riser),
  };
};

/** The whole flight. */
export const concreteFlight: Derivation<stairs.LoadedSpan> = (work) => {
  const { shape, thickness, rib, fence, made } = work.need({
    shape: geometry,
    thickness: 'slabThickness',
    rib: ribSizes,
    fence: railing,
    made: origin,
    finishes: 'loads.finishes',
  });
  const { span, cosine, width, steps, wedge } = shape;
  const section = plus(
    times(given('hf', thickness), width),
    ...(rib ? [times(2, stairs.ribArea(rib, thickness))] : []),
  );
  const [between, stated = 0] = [stairs.slopingLength(shape), flightOf(work).length];
  const own = stairs.flightWeight(
    steps,
    wedge,
    width,
    section,
    stated > between.value ? given('Lfl', stated) : between,
    span,
  );
  return { span, cosine, loads: loadsOn(work, [{ load: own, origin: made }, fence], width) };
};

/** One of the two, with the whole railing. Steps that are not of plate are concrete wedges on a waist of `slabThickness`. */
export const stringer: Derivation<stairs.LoadedSpan> = (work) => {
  const isPlate = flightOf(work).stepPlate !== undefined;
  const { shape, section, fence, thickness, breadth } = work.need({
    shape: geometry,
    section: () => rolled(work, 'stringers'),
    fence: railing,
    thickness: isPlate ? 'stepPlate.thickness' : 'slabThickness',
    breadth: isPlate ? 'stepPlate.width' : 'tread',
    finishes: 'loads.finishes',
  });
  const { span, cosine, width, steps, wedge } = shape;
  const sheet = times(given('t', thickness), given('b', breadth));
  const treads = stairs.stepsOnStringer(
    steps,
    isPlate ? sheet : plus(wedge, over(sheet, cosine)),
    isPlate ? 'steel' : 'concrete',
    width,
    span,
  );
  const weights = [stairs.sectionLine(section.mass, cosine), treads].map((load) => ({
    load,
    origin: 'factory' as const,
  }));
  return { span, cosine, loads: loadsOn(work, [...weights, fence], over(width, 2)) };
};

/** What one end of the whole flight bears with, in kN, and over what width. */
export const endReaction: Derivation<{ forces: stairs.Combined; width: Term }> = (work) => {
  if (isVertical(work.scope.stated as Flight))
    return { forces: stairs.mapCombined(() => work.get(ladderReaction)), width: work.get(overallWidth) };
  const isSteel = work.get(isOnStringers);
  const { loads, span } = work.get(isSteel ? stringer : concreteFlight);
  return {
    forces: stairs.mapCombined((each) =>
      stairs.reactionUnder('R', isSteel ? times(2, loads[each]) : loads[each], span),
    ),
    width: work.get(overallWidth),
  };
};
