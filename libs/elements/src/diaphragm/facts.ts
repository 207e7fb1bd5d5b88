import { given, over, step } from '@normcheck/calc';
import {
  checkFacts,
  derived,
  extreme,
  factTable,
  flagFact,
  numberFact,
  worked,
  type Derivation,
  type Fact,
  type FactReading,
  type FactTable,
  type Named,
} from '@normcheck/facts';
import type { Unit } from '@normcheck/project';
import { RESISTANCE } from '../parts/labels';
import { ribInterval, type Pattern } from '../parts/rib-patterns';
import { longitudinalLayout, transverseLayout } from './layout';
import { buildingSpans, ofRoof, type Diaphragm } from './plan';
import {
  edgeFasteners,
  hasRivetedSeams,
  seamFasteners,
  seamSheets,
  seamSpacing,
  supportFasteners,
} from './sto-0043/fasteners';
import { frameSway } from './sto-0043/longitudinal';
import { openingEdgeDistance } from './sto-0043/opening-edges';
import { chordForce, deflection } from './sto-0043/transverse';

const LIMIT: Named = ['limit', 'предел по проекту', "the project's limit"];
const SEAM_FORCE: Named = ['force', 'усилие на одно крепление в стыке', 'force on one seam fastener'];

const measure = (unit: Unit, ru: string, en: string, derivation: Derivation<number | FactReading>): Fact =>
  numberFact(unit, ru, en, derived(derivation));

const isInEveryRib = (field: string): Derivation<boolean> =>
  ofRoof(
    (work) =>
      (field === 'innerPattern' && work.get('spanCount') === 1) ||
      ribInterval(work.read<Pattern>(`fasteners.${field}`)) === 1,
  );

export const diaphragmFacts: FactTable = factTable<Diaphragm>('diaphragm', {
  slope: measure(
    'deg',
    'уклон кровли',
    'roof slope',
    ofRoof((work) => work.get('slope')),
  ),
  seamSpacing: measure('mm', 'шаг крепежа в продольных стыках', 'side-lap fastener spacing', seamSpacing),
  rivetedSeams: flagFact('стыки на заклёпках', 'the seams are riveted', derived(hasRivetedSeams)),
  everyRibAtEnds: flagFact(
    'крепление в каждом гофре на крайних опорах',
    'fixed in every rib on the end supports',
    derived(isInEveryRib('endPattern')),
  ),
  everyRibBetween: flagFact(
    'крепление в каждом гофре на промежуточных опорах',
    'fixed in every rib on the inner supports',
    derived(isInEveryRib('innerPattern')),
  ),
  aspect: measure('', 'отношение L/B', 'ratio L/B', (work) => {
    const { spans, width } = work.need({ spans: buildingSpans, width: 'width' });
    return worked(step('L/B', over(given('L', Math.min(...spans)), given('B', width)), '', '(20)'));
  }),
  wholeBays: flagFact(
    'ширина кратна шагу рам',
    'the width is a whole number of bays',
    derived((work) => {
      const { width, spacing } = work.need({ width: 'width', spacing: 'building.frameSpacing' });
      return Math.abs(width - spacing * Math.round(width / spacing)) < 1;
    }),
  ),
  'building.spanCount': measure(
    '',
    'число пролётов здания',
    'spans of the building',
    (work) => work.get(buildingSpans).length,
  ),
  'layout.gableGap': measure(
    'mm',
    'расстояние от торца до ближайшей поперечной диафрагмы',
    'distance from a gable to the nearest transverse diaphragm',
    (work) => work.get(transverseLayout).gableGap,
  ),
  'layout.transverseCount': measure(
    '',
    'число поперечных диафрагм',
    'transverse diaphragms',
    (work) => work.get(transverseLayout).count,
  ),
  'layout.longestInterval': measure(
    'mm',
    'наибольший шаг поперечных диафрагм',
    'longest interval between transverse diaphragms',
    (work) => work.get(transverseLayout).longestInterval,
  ),
  'layout.shortestInterval': measure(
    'mm',
    'наименьший шаг поперечных диафрагм',
    'shortest interval between transverse diaphragms',
    (work) => work.get(transverseLayout).shortestInterval,
  ),
  'layout.outerRows': measure(
    '',
    'число крайних рядов колонн с диафрагмой',
    'outer column rows with a diaphragm',
    (work) => work.get(longitudinalLayout).outerRows,
  ),
  'layout.spansBetween': measure(
    '',
    'число пролётов между продольными диафрагмами',
    'spans between longitudinal diaphragms',
    (work) => work.get(longitudinalLayout).spansBetween,
  ),
  'openings[].size': numberFact('mm', 'размер отверстия', 'size of the opening', (scope) =>
    extreme('largest', [scope.read('openings[].length'), scope.read('openings[].width')]),
  ),
  'openings[].edgeDistance': numberFact(
    'mm',
    'расстояние от отверстия до края диафрагмы',
    'distance from the opening to an edge',
    openingEdgeDistance,
  ),
  ...checkFacts('supportFasteners', supportFasteners, '', [
    'use',
    'коэффициент использования крепления на опоре по (22)',
    'use of a support fastener by (22)',
  ]),
  ...checkFacts(
    'edge',
    edgeFasteners,
    'kN',
    ['force', 'усилие на одно крепление по краю', 'force on one edge fastener'],
    RESISTANCE,
  ),
  ...checkFacts('seam', seamFasteners, 'kN', SEAM_FORCE, RESISTANCE),
  ...checkFacts('seamBearing', seamSheets, 'kN', SEAM_FORCE, [
    'resistance',
    'несущая способность листа на смятие',
    'bearing resistance of the sheet',
  ]),
  ...checkFacts(
    'chord',
    chordForce,
    'kN',
    ['force', 'дополнительное усилие в поясе', 'added force in a chord'],
    ['reserve', 'запас несущей способности', 'spare resistance'],
  ),
  ...checkFacts('sway', frameSway, 'mm', ['value', 'смещение рамы', 'sway of a frame'], LIMIT),
  ...checkFacts('deflection', deflection, 'mm', ['value', 'прогиб диафрагмы', 'deflection of the diaphragm'], LIMIT),
});
