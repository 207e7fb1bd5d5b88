import { connectorCover, projectionAboveDeck, ribSpacing } from '@normcheck/calc';
import {
  calculated,
  extreme,
  from,
  known,
  numberFact,
  type Compute,
  type FactDefinitions,
  type FactReading,
  type Scope,
} from '@normcheck/facts';
import { RIB_PATTERNS_OR_NONE, text, type Element } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import { connectorHeight } from '../parts/connectors';
import { ribInterval, type Pattern } from '../parts/rib-patterns';

export const hasAnchors = (scope: Scope): boolean =>
  scope.written('anchors') !== undefined && scope.written('anchors.type') !== 'none';

function noneWithoutAnchors(field: string): Compute {
  return (scope) => (hasAnchors(scope) ? scope.input(field) : known('none'));
}

function spacingOf(scope: Scope, pattern: string): FactReading {
  return from<[number, Pattern]>(scope, ['deck.pitch', pattern], (pitch, ribs) => ribSpacing(pitch, ribInterval(ribs)));
}

/** The spacing on each kind of support that has anchors, or may have. */
function spacings(scope: Scope): FactReading[] {
  if (!hasAnchors(scope)) return [missing('anchors')];
  const atEnds = spacingOf(scope, 'anchors.endPattern');
  const spans = scope.read('spanCount');
  if (scope.number('spanCount') === 1 || scope.written('anchors.innerPattern') === 'none') return [atEnds];
  return [atEnds, spans.known ? spacingOf(scope, 'anchors.innerPattern') : spans];
}

export const anchorFacts: FactDefinitions<Element> = {
  'anchors.present': (scope) => known(hasAnchors(scope)),
  'anchors.type': noneWithoutAnchors('anchors.type'),
  'anchors.endPattern': {
    type: 'string',
    label: text('анкеры по концам настила', 'anchors at the deck ends'),
    choices: RIB_PATTERNS_OR_NONE,
    compute: noneWithoutAnchors('anchors.endPattern'),
  },
  'anchors.innerPattern': noneWithoutAnchors('anchors.innerPattern'),
  'anchors.height': connectorHeight('anchors'),
  'anchors.cover': calculated(
    'mm',
    'слой бетона над анкером',
    'concrete over the anchor',
    ['thickness', 'anchors.height'],
    connectorCover,
  ),
  'anchors.projection': calculated(
    'mm',
    'возвышение анкера над настилом',
    'anchor projection above the deck',
    ['anchors.height', 'deck.height'],
    projectionAboveDeck,
  ),
  'anchors.spacing': numberFact(
    'mm',
    'наименьший шаг анкеров вдоль опоры',
    'least anchor spacing along a support',
    (scope) => extreme('least', spacings(scope)),
  ),
  'anchors.largestSpacing': numberFact(
    'mm',
    'наибольший шаг анкеров вдоль опоры',
    'largest anchor spacing along a support',
    (scope) => extreme('largest', spacings(scope)),
  ),
};
