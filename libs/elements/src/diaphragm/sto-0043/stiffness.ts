import type { sto0043 } from '@normcheck/calc';
import { findRoofSheet } from '@normcheck/catalogue';
import type { Derivation } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { listedProfile } from '../../parts/deck';
import { diaphragmOf, ofRoof } from '../plan';

const NOT_IN_TABLE = text(
  'этого настила нет в таблице Б1; эталонная панель задаётся в referencePanel',
  'Table Б1 does not list this deck; referencePanel gives its stiffness',
);
const USUAL_FIXING = text(
  'Принято Ko = 1; другое значение задаётся в fixingFactor.',
  'Ko is taken as 1; fixingFactor sets another value.',
);

export const listedPanel = ofRoof((work) => {
  const [thickness, profile] = [work.get('deck.thickness'), listedProfile(work.scope)];
  return (profile && findRoofSheet(profile.name, thickness)?.referencePanel) ?? work.stop(outOfRange(NOT_IN_TABLE));
});

export const statedPanel: Derivation<sto0043.Sheeting['reference']> = (work) =>
  work.need({ stiffness: 'referencePanel.stiffness', length: 'referencePanel.length', width: 'referencePanel.width' });

const isContinuous = ofRoof((work) => work.get('spanCount') > 1);

export const sheeting: Derivation<sto0043.Sheeting> = (work) => {
  const { fixingFactor, referencePanel } = diaphragmOf(work);
  const ofDeck = work.need({ reference: referencePanel ? statedPanel : listedPanel, isContinuous });
  if (fixingFactor === undefined) work.note(USUAL_FIXING);
  work.citeErrata('0043-c');
  return {
    ...ofDeck,
    fixingFactor: fixingFactor ?? 1,
    isWind: work.readOrTryEach('action', ['wind', 'crane']) === 'wind',
    purlins: work.readOrTryEach<sto0043.Purlins>('purlins', ['none', 'hinged']),
  };
};
