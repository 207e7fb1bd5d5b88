import type { FactDefinitions, Scope } from '@normcheck/facts';
import type { Element } from '@normcheck/project';
import { overrideFacts } from './overrides';

/** In MPa: the tensile strength of an ordinary stud, which also exceeds the Rs of a bar of class А500. */
const USUAL_STRENGTH = 500;

/** For the studs or bars of `group`. `usesIt` says whether their design strength counts. */
export function connectorOverrides(group: string, usesIt: (scope: Scope) => boolean): FactDefinitions<Element> {
  const tensile = `${group}.ultimateStrength`;
  return overrideFacts(
    'connectorSteel',
    {
      unit: 'MPa',
      flatters: 'higher',
      stated: ['расчётное сопротивление стали анкера', 'design strength of the anchor'],
      reference: ['временное сопротивление, не более 500 МПа', 'its tensile strength, at most 500 MPa'],
    },
    [
      {
        field: `${group}.designStrength`,
        applies: (scope) => usesIt(scope) && scope.written(`${group}.type`) !== 'x-hvb',
        reference: (work) => Math.min(USUAL_STRENGTH, work.scope.gives(tensile) ? work.get(tensile) : Infinity),
      },
    ],
  );
}
