import { given, itemAt, over, soundness, step, times, type Check, type sto0043, type Term } from '@normcheck/calc';
import {
  checkFacts,
  flagFact,
  known,
  type Compute,
  type Derivation,
  type FactDefinitions,
  type Scope,
} from '@normcheck/facts';
import { designStrength } from '../roof-deck/sto-0043/bending';
import { above, adverseFacts, ALWAYS } from '../soundness/adverse';
import { measured } from '../soundness/sizes';
import { givenFacts } from '../soundness/statements';
import { inSameBuilding } from './layout';
import { buildingSpans, extentOf, gapBetween, groupOf, ofRoof, placedOpenings, type Diaphragm } from './plan';
import { longestDeckSpan, shearFlow } from './sto-0043/fasteners';
import { listedPanel, statedPanel } from './sto-0043/stiffness';

const adverse = adverseFacts<Diaphragm>({
  load: above(0),
  'frames.force': above(0),
  chordReserve: ALWAYS,
  deflectionLimit: ALWAYS,
  'frames.swayLimit': ALWAYS,
});

const sheet = ofRoof((work) =>
  work.need({ thickness: 'deck.thickness', area: 'deck.area', inertia: 'deck.inertia', strength: designStrength }),
);

const sheetShear: Derivation<Check> = (work) => {
  const { demand, deck, span } = work.need({ demand: shearFlow, deck: sheet, span: longestDeckSpan });
  return { demand, capacity: soundness.sheetShearResistance({ ...deck, span }, deck.strength) };
};

/** The stiffness that a reference panel gives a square one. */
const ofSquare = ({ stiffness, length, width }: sto0043.Sheeting['reference']): Term =>
  step('C,sq', over(times(given('Co', stiffness), given('bo', width)), given('ao', length)), 'N/mm', '(21)');

/** The stiffest panel of Table Б1. */
const STIFFEST = { stiffness: 2600, length: 6000, width: 3000 };

/** The spans beside its column row. */
const roomBesideRow: Derivation<number> = (work) => {
  const { spans, row } = work.need({ spans: buildingSpans, row: 'row' });
  return (spans[row - 2] ?? 0) + (spans[row - 1] ?? 0);
};

/** For one item of `openings`. One that stands alone overlaps nothing. */
const overlap: Derivation<number> = (work) => {
  if (work.scope.items('openings').length < 2) return 0;
  const all = work.get(placedOpenings);
  const own = all[work.scope.item ?? 0];
  return Math.max(0, ...all.flatMap((other) => (own && other !== own ? [-gapBetween(own, other)] : [])));
};

/** For one item of `openings`: its size together with those that it acts as one with. */
const groupSize: Derivation<number> = (work) => {
  if (work.scope.items('openings').length < 2) return work.get('openings[].size');
  const all = work.get(placedOpenings);
  return extentOf(groupOf(itemAt(all, work.scope.item ?? 0), all));
};

const othersLike = (scope: Scope<Diaphragm>): Diaphragm[] =>
  inSameBuilding(scope).filter(({ id, direction }) => id !== scope.stated.id && direction === scope.stated.direction);

/** Two in one place may stand for two actions, but not for halves of one. */
const sharesPlace: Compute<Diaphragm> = (scope) => {
  const { action, direction, row, position = NaN, width = NaN } = scope.stated;
  const overlaps = (other: Diaphragm): boolean =>
    direction === 'longitudinal'
      ? row !== undefined && other.row === row
      : position < (other.position ?? NaN) + (other.width ?? NaN) && (other.position ?? NaN) < position + width;
  return known(othersLike(scope).some((other) => other.action === action && overlaps(other)));
};

const softestFrames: Derivation<number> = (work) =>
  Math.min(
    work.get('frames.stiffness'),
    ...othersLike(work.scope as Scope<Diaphragm>).map(({ frames }) => frames?.stiffness ?? Infinity),
  );

/** The frames may be counted from either gable. */
const offGrid: Derivation<number> = (work) => {
  const { position, bay, length } = work.need({
    position: 'position',
    bay: 'building.frameSpacing',
    length: 'building.length',
  });
  return Math.min(...[position, length - position].map((place) => Math.abs(place - bay * Math.round(place / bay))));
};

const shortestDeckSpan = ofRoof((work) => work.get('shortestSpan'));

export const diaphragmSoundness: FactDefinitions<Diaphragm> = {
  ...givenFacts('diaphragm', 'fixingFactor', 'action', 'edgeFastenerSpacing'),
  sharesPlace: flagFact(
    'там же стоит другая диафрагма под то же воздействие',
    'another diaphragm for the same action stands in its place',
    sharesPlace,
  ),
  'frames.softest': measured(
    'kN/mm',
    'наименьшая жёсткость тех же рам в других диафрагмах',
    'the least that the diaphragms of the building give for the same frames',
    softestFrames,
  ),
  offGrid: measured(
    'mm',
    'расстояние от края диафрагмы до ближайшей рамы',
    'distance from its edge to the nearest frame',
    offGrid,
  ),
  ...adverse,
  hasImportantRoof: flagFact(
    'для настила задан γn больше 1',
    'its roof deck states γn over 1',
    ({ stated, building }) =>
      known(Number(building.find(stated.roofDeck, 'roof-deck')?.written('loadFactors.importance')) > 1),
  ),
  deckSpan: measured('mm', 'наименьший пролёт настила', 'shortest span of the deck', shortestDeckSpan),
  'building.longestSpan': measured('mm', 'наибольший пролёт здания', 'longest span of the building', (work) =>
    Math.max(...work.get(buildingSpans)),
  ),
  roomBesideRow: measured(
    'mm',
    'ширина пролётов у этого ряда колонн',
    'width of the spans beside its column row',
    roomBesideRow,
  ),
  'openings[].overlap': measured('mm', 'наложение на другое отверстие', 'overlap with another opening', overlap),
  'openings[].groupSize': measured(
    'mm',
    'размер отверстия вместе с соседними',
    'size of the opening with those close to it',
    groupSize,
  ),
  'panel.stated': measured(
    'N/mm',
    'жёсткость квадратной панели по проекту',
    "stiffness of a square panel by the project's figures",
    (work) => ofSquare(work.get(statedPanel)),
  ),
  'panel.reference': measured('N/mm', 'жёсткость по таблице Б1', 'that of Table Б1', (work) =>
    ofSquare(work.ifKnown(() => work.get(listedPanel)) ?? STIFFEST),
  ),
  ...checkFacts(
    'sheetShear',
    sheetShear,
    'kN/m',
    ['force', 'погонное сдвигающее усилие', 'shear flow'],
    ['resistance', 'несущая способность листа на сдвиг', 'shear resistance of the sheet'],
  ),
};
