import { given, governing, highest, sto035, type Check } from '@normcheck/calc';
import {
  checkFacts,
  derived,
  factTable,
  flagFact,
  known,
  numberFact,
  type Derivation,
  type Fact,
  type FactTable,
} from '@normcheck/facts';
import { deckFacts, listedProfile, overCatalogue } from '../parts/deck';
import { deckSectionFacts } from '../parts/deck-section';
import { specimenCount } from '../parts/specimens';
import { bondStrength, isDuctile, seriesOf, shearLine, shearPoints, specimens, type SlabTest } from './sto-035/results';

/** The claimed line against the tested one, at both ends of the range tested. With no claim it is set at zero. */
const lineCheck: Derivation<Check> = (work) => {
  const { m, k } = seriesOf(work).claimed ?? {};
  const { points, line, claimed } = work.need({
    points: shearPoints,
    line: shearLine,
    claimed: () => ((m ?? k) === undefined ? undefined : work.need({ m: 'claimed.m', k: 'claimed.k' })),
  });
  const ends = [-1, 1].map((side) => highest(points, ({ x }) => side * x.value).x);
  return governing(
    ends.map((x) => ({
      demand: claimed
        ? sto035.stressOnLine('Yc', { m: given('mc', claimed.m), k: given('kc', claimed.k) }, x)
        : given('Yc', 0),
      capacity: sto035.stressOnLine('Yk', line, x),
    })),
  );
};

const bondCheck: Derivation<Check> = (work) => ({
  demand: given('τc', seriesOf(work).claimed?.shearStrength ?? 0),
  capacity: work.get(bondStrength),
});

function overSpecimens(unit: 'mm' | '', ru: string, en: string, measure: (all: sto035.Specimen[]) => number): Fact {
  return numberFact(
    unit,
    ru,
    en,
    derived((work) => measure(work.get(specimens))),
  );
}

const inGroup = (name: string): Fact =>
  overSpecimens(
    '',
    `число образцов группы ${name}`,
    `specimens in group ${name}`,
    (all) => all.filter(({ group }) => group === name).length,
  );

export const slabTestFacts: FactTable = factTable<SlabTest>('slab-test', {
  ...deckFacts,
  ...deckSectionFacts,
  specimenCount,
  'deck.embossment': overCatalogue('deck.embossment', (scope) => listedProfile(scope)?.embossment),
  sheetWidth: (scope) =>
    listedProfile(scope)
      ? overCatalogue('sheetWidth', () => listedProfile(scope)?.coverWidth)(scope)
      : scope.input('sheetWidth'),
  'groups.A': inGroup('A'),
  'groups.B': inGroup('B'),
  'groups.C': inGroup('C'),
  deepestSpecimen: overSpecimens('mm', 'наибольшая толщина образца', 'depth of the deepest specimen', (all) =>
    Math.max(...all.map(({ depth }) => depth)),
  ),
  shallowestSpecimen: overSpecimens('mm', 'наименьшая толщина образца', 'depth of the shallowest specimen', (all) =>
    Math.min(...all.map(({ depth }) => depth)),
  ),
  leastShearSpanRatio: overSpecimens('', 'наименьшее отношение Ls/ht', 'least ratio Ls/ht', (all) =>
    Math.min(...all.map(({ span, depth }) => span / 4 / depth)),
  ),
  ductile: flagFact('работа плит податливая', 'the slabs are ductile', derived(isDuctile)),
  hasShearStrengthClaim: flagFact('заявлено τu,Rd', 'τu,Rd is claimed', ({ element }) =>
    known(element.claimed?.shearStrength !== undefined),
  ),
  hasLineClaim: flagFact('заявлены m и k', 'm and k are claimed', ({ element }) =>
    known((element.claimed?.m ?? element.claimed?.k) !== undefined),
  ),
  ...checkFacts(
    'line',
    lineCheck,
    'MPa',
    ['claimed', 'напряжение по заявленным m и k', 'stress by the claimed m and k'],
    ['resistance', 'по испытаниям', 'by the tests'],
  ),
  ...checkFacts(
    'bond',
    bondCheck,
    'MPa',
    ['claimed', 'заявленное τu,Rd', 'claimed τu,Rd'],
    ['resistance', 'τu,Rd по испытаниям', 'tested τu,Rd'],
  ),
});
