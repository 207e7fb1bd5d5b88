import { given, over, step, times, type Term } from '@normcheck/calc';
import { cubeStrength } from '@normcheck/catalogue';
import { checkFacts, derived, flagFact, known, type Derivation, type FactDefinitions } from '@normcheck/facts';
import { RESISTANCE } from '../parts/labels';
import { adverseFacts, ALWAYS, below, otherThan } from '../soundness/adverse';
import { measured } from '../soundness/sizes';
import { givenFacts } from '../soundness/statements';
import { steelOverrides } from '../soundness/steel';
import { designShear, type Flight } from '../stair-parts/service';
import {
  barLayerFacts,
  barRowFacts,
  deflectionOverrides,
  leastSteelFacts,
  ribWidth,
  rolledSteel,
  webShearFacts,
  type BarRow,
} from '../stair-parts/soundness';
import { isVertical } from './ladder';
import { hasForeignCategory } from './stairs/category';
import { flightBeam } from './stairs/checks';
import { flightOf, overallWidth, stringer } from './stairs/loads';
import { stepBending, stepDeflection, stepSlenderness } from './steps';

const onLadder = { isWorse: (load: number, flight: Flight): boolean => load > 0 && isVertical(flight) };

const adverse = adverseFacts<Flight>({
  'environment.aggressiveness': otherThan('none'),
  'environment.exposureClass': otherThan('X0', 'XC1', 'XC2'),
  // Beside a plate it can only be a filling, whose weight is then lost.
  slabThickness: ALWAYS,
  'bearing.upper': { isWorse: (bearing: number, { construction }) => construction !== 'precast' && bearing < 60 },
  'bearing.lower': { isWorse: (bearing: number, { construction }) => construction !== 'precast' && bearing < 60 },
  'stringers.steel.elongation': below(15),
  // On stringers nothing reads these, though they describe its concrete steps.
  'concrete.class': { isWorse: (name: string) => (cubeStrength(name) ?? 0) < 15 },
  'bars.cover': below(10),
  'bars.diameter': below(4),
  rungDiameter: { isWorse: (_diameter, flight) => !isVertical(flight) },
  'loads.imposed': onLadder,
  'loads.finishes': onLadder,
});

const depth: Derivation<number> = (work) => work.get(flightOf(work).ribs ? 'ribs.height' : 'slabThickness');
const wholeWidth: Derivation<number> = (work) => work.get(overallWidth).value;
const inRibs = { width: ribWidth('ribs'), ribs: 2 };

const rows: Derivation<Record<string, BarRow>> = (work) => {
  const { ribs, stirrups, topBars, construction } = flightOf(work);
  const room = ribs ? inRibs : { width: wholeWidth };
  return {
    bars: { count: 'count', ...room },
    ...(stirrups && { stirrups: { count: 'legs', ...room } }),
    ...(topBars && construction === 'monolithic' && { topBars: { count: 'count', width: wholeWidth } }),
  };
};

const widestSpacing: Derivation<Term> = (work) => {
  const { topBars, construction } = flightOf(work);
  const counts = work.needAll(
    ['bars', ...(topBars && construction === 'monolithic' ? ['topBars'] : [])].map(
      (bars) => () => work.get(`${bars}.count`),
    ),
  );
  return step('s,max', over(work.get(overallWidth), given('n', Math.min(...counts))), 'mm');
};

export const flightSoundness: FactDefinitions<Flight> = {
  ...givenFacts('stair-flight', 'environment.temperature', 'totalRise', 'building.fireClass', 'use', 'steps'),
  ...givenFacts(
    'stair-flight',
    'length',
    'slabThickness',
    'stirrups.cover',
    'environment.humidity',
    'purpose',
    'environment.exposureClass',
    'concrete.ageAtLoading',
  ),
  hasForeignCategory: flagFact(
    'заданная позиция не подходит к зданию',
    'the stated row does not suit the building',
    ({ stated }) => known(stated.purpose === undefined && hasForeignCategory(stated)),
  ),
  ribsAreAlike: flagFact(
    'в двух рёбрах поровну стержней и ветвей хомутов',
    'the two ribs have equally many bars and legs of stirrups',
    derived((work) =>
      work
        .needAll(
          ['bars.count', ...(flightOf(work).stirrups ? ['stirrups.legs'] : [])].map((count) => () => work.get(count)),
        )
        .every((count) => count % 2 === 0),
    ),
  ),
  depth: measured('mm', 'высота сечения', 'depth of the section', depth),
  ...adverse,
  ...deflectionOverrides,
  ...steelOverrides(rolledSteel('stringers')),
  ...leastSteelFacts('leastSteel', () => ({ bars: flightBeam.member })),
  ...barRowFacts(rows),
  ...barLayerFacts(depth),
  ...webShearFacts('stringers', (work) => designShear(work.get(stringer))),
  'bars.widestSpacing': measured('mm', 'шаг рабочих стержней', 'spacing of the main bars', widestSpacing),
  rise: measured('mm', 'высота подъёма марша', 'rise of the flight', (work) => {
    const { steps, riser } = work.need({ steps: 'steps', riser: 'riser' });
    return step('Σa', times(given('n', steps), given('h', riser)), 'mm');
  }),
  run: measured('mm', 'длина ступеней в плане', 'length of the steps on plan', (work) => {
    const { steps, tread } = work.need({ steps: 'steps', tread: 'tread' });
    return step('Σa', times(given('n', steps), given('b', tread)), 'mm');
  }),
  'step.slenderness': measured(
    '',
    'отношение пролёта ступени к её средней высоте',
    'span of a step over its mean depth',
    stepSlenderness,
  ),
  ...checkFacts('step.bending', stepBending, 'kN·m', ['moment', 'момент в ступени', 'moment in a step'], RESISTANCE),
  ...checkFacts(
    'step.deflection',
    stepDeflection,
    'mm',
    ['value', 'прогиб ступени под человеком', 'deflection of a step under a person'],
    ['span', 'ширина марша', 'width of the flight'],
  ),
};
