import { connectorCover, ribSpacing } from '@normcheck/calc';
import { RIB_PATTERNS_OR_NONE, text, type Element } from '@normcheck/project';
import { unknownAmong } from '@normcheck/rules';
import {
  calculated,
  from,
  known,
  numberFact,
  type Compute,
  type FactDefinitions,
  type FactReading,
} from '../facts/fact';
import type { Scope } from '../facts/scope';
import { connectorHeight } from '../parts/connectors';

const RIB_INTERVALS = { 'every-rib': 1, 'every-second-rib': 2, 'every-third-rib': 3, 'every-fourth-rib': 4 };
type Pattern = keyof typeof RIB_INTERVALS;

const hasAnchors = (scope: Scope): boolean =>
  scope.written('anchors') !== undefined && scope.written('anchors.type') !== 'none';

function noneWithoutAnchors(field: string): Compute {
  return (scope) => (hasAnchors(scope) ? scope.input(field) : known('none'));
}

function spacingOf(scope: Scope, pattern: string): FactReading {
  return from<[number, Pattern | 'none']>(scope, ['deck.pitch', pattern], (pitch, ribs) =>
    ribs === 'none' ? known(0) : ribSpacing(pitch, RIB_INTERVALS[ribs]),
  );
}

function largestSpacing(scope: Scope): FactReading {
  const atEnds = scope.read('anchors.spacing');
  const spans = scope.read('spanCount');
  if (spans.known && spans.value === 1) return atEnds;
  const readings = [atEnds, spans.known ? spacingOf(scope, 'anchors.innerPattern') : spans];
  const sizes = readings.map((reading) => (reading.known ? (reading.value as number) : 0));
  const unknown = unknownAmong(readings);
  const largest = Math.max(...sizes);
  return unknown ? { ...unknown, bounds: [largest, Infinity] } : (readings[sizes.indexOf(largest)] ?? atEnds);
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
  'anchors.spacing': numberFact(
    'mm',
    'шаг анкеров вдоль крайней опоры',
    'anchor spacing along an end support',
    (scope) => spacingOf(scope, 'anchors.endPattern'),
  ),
  'anchors.largestSpacing': numberFact(
    'mm',
    'шаг анкеров вдоль опоры',
    'anchor spacing along a support',
    largestSpacing,
  ),
};
