import {
  centredEdgeDistance,
  given,
  minus,
  over,
  plus,
  step,
  studRowWidth,
  type Check,
  type Term,
} from '@normcheck/calc';
import { derived, flagFact, known, type Derivation, type FactDefinitions } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { fitFacts, measured, stacked } from '../../soundness/sizes';
import { namedSection, type Beam } from '../section';
import { hasEndZones, isStud } from '../structure/connectors';
import { beamOf, flangeDepths } from '../structure/member';

/** In mm, across the foot of an X-HVB. */
const NAILED_WIDTH = 25;

const connectorWidth: Derivation<number> = (work) =>
  work.get(isStud) ? work.get('connectors.diameter') : NAILED_WIDTH;

const rowWidth: Derivation<Term> = (work) => {
  const { count, width } = work.need({ count: 'connectors.perRib', width: connectorWidth });
  return count > 1 ? studRowWidth(count, work.get('connectors.spacingInRib'), width) : given('bg', width);
};

/** From the axis of the outer connector, were the row in the middle of the flange. */
const centredDistance: Derivation<Term> = (work) => {
  const { flange, row, width } = work.need({ flange: 'section.flangeWidth', row: rowWidth, width: connectorWidth });
  return centredEdgeDistance(flange, row.value, width);
};

const edgeClearance: Derivation<Term> = (work) => {
  const [centred, stated = Infinity] = [work.get(centredDistance), beamOf(work).connectors?.flangeEdgeDistance];
  return step(
    'e,f',
    minus(stated < centred.value ? given('ef', stated) : centred, over(given('d', work.get(connectorWidth)), 2)),
    'mm',
  );
};

const barsTop = stacked({ c: 'transverseBars.cover', d: 'transverseBars.diameter' });

const transverseCover: Derivation<Term> = (work) => {
  const { bars, depths } = work.need({ bars: barsTop, depths: flangeDepths });
  return step('c,sup', minus(plus(given('ha', depths.gap), given('hc', depths.thickness)), bars), 'mm');
};

const topLayer = stacked({ c: 'topBars.cover', d: 'topBars.diameter' });

const topBars: Derivation<Check> = (work) => {
  const { demand, depths } = work.need({ demand: topLayer, depths: flangeDepths });
  return { demand, capacity: given('hc', depths.thickness) };
};

export const beamFit: FactDefinitions<Element> = {
  'connectors.hasEndZones': flagFact(
    'у концов балки упоры стоят чаще',
    'the connectors are closer near the ends',
    derived(hasEndZones),
  ),
  'section.isChannel': flagFact('сечение — швеллер', 'the section is a channel', ({ stated }) =>
    known((namedSection(stated as Beam) ?? (stated as Beam).section)?.shape === 'channel'),
  ),
  'connectors.anyRowWidth': measured('mm', 'ширина ряда упоров', 'width of a row of connectors', rowWidth),
  'connectors.centredEdgeDistance': measured(
    'mm',
    'наибольшее расстояние при такой ширине полки',
    'the most that the flange allows',
    centredDistance,
  ),
  'connectors.edgeClearance': measured(
    'mm',
    'расстояние в свету от упора до кромки полки',
    'clear distance from a connector to the flange edge',
    edgeClearance,
  ),
  'connectors.embedment': measured(
    'mm',
    'заход упора в бетон над настилом или вутом',
    'reach of a connector above the deck or the haunch',
    (work) => work.get(beamOf(work).solidSlab ? 'connectors.heightInSlab' : 'connectors.projection'),
  ),
  'transverseBars.offRibs': measured(
    'mm',
    'отклонение шага стержней от кратного шагу гофров',
    'difference of their spacing from a whole number of ribs',
    (work) => {
      const { spacing, pitch } = work.need({ spacing: 'transverseBars.spacing', pitch: 'slab.deck.pitch' });
      return Math.abs(spacing - pitch * Math.round(spacing / pitch));
    },
  ),
  'transverseBars.topCover': measured(
    'mm',
    'слой бетона над поперечной арматурой',
    'concrete over the transverse bars',
    transverseCover,
  ),
  ...fitFacts(
    'topBars',
    topBars,
    ['расстояние от верха плиты до низа надопорной арматуры', 'depth to the underside of the top bars'],
    ['толщина бетона над настилом', 'concrete over the deck'],
  ),
};
