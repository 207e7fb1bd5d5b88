import {
  beamOf,
  Envelope,
  floorActions,
  given,
  highest,
  hoggingAt,
  hoggingResistance,
  sto035,
  times,
  type Action,
  type Beam,
  type Combination,
  type Term,
} from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { formatNumber, text } from '@normcheck/project';
import { loadFactors } from '../../parts/load-factors';
import { category, floorLoads } from '../structure/loads';
import { supportSection } from '../structure/section';
import { serviceBeam, slabOf } from '../structure/spans';
import { barStrength, concrete } from './materials';

/** The imposed load and the variable point and line loads each lead in turn, where there are both. */
const designCombinations: Derivation<Combination[]> = (work) => {
  const { imposed, patches } = work.get(floorLoads);
  const { permanent, variable } = loadFactors(work, sto035.LOAD_FACTORS);
  const full = {
    deck: permanent,
    concrete: permanent,
    finishes: permanent,
    imposed: variable,
    variablePatch: variable,
    mark: 'd',
  };
  if (imposed.value === 0 || patches.every((patch) => patch.permanent)) return [full];
  const accompanying = times(variable, given('ψ0', sto035.COMBINATION_FACTORS[work.get(category)].combination));
  return [
    { ...full, variablePatch: accompanying },
    { ...full, imposed: accompanying },
  ];
};

function designActions(purpose: 'bending' | 'shear'): Derivation<Action[][]> {
  return (work) =>
    work.get(designCombinations).map((combination) => floorActions(work.get(floorLoads), combination, purpose));
}

export const bendingActions = designActions('bending');
const shearActions = designActions('shear');

export const elasticEnvelopes: Derivation<Envelope[]> = (work) => {
  const { beam, combinations } = work.need({ beam: serviceBeam, combinations: bendingActions });
  return combinations.map((actions) => new Envelope(beam, actions));
};

export const supportResistance: Derivation<Term> = (work) => {
  const { section, strengths } = work.need({ section: supportSection, strengths: concrete });
  return hoggingResistance(section, barStrength(section.bars), strengths.blockStress, '10.7.2(7)');
};

const hingeShare: Derivation<number> = (work) => {
  const { envelopes, resistance } = work.need({ envelopes: elasticEnvelopes, resistance: supportResistance });
  const moments = envelopes.flatMap((envelope) =>
    envelope.beam.supports.slice(1, -1).map((support) => envelope.worst(hoggingAt(support))),
  );
  return sto035.hingeRedistribution(highest(moments, ({ value }) => value).force('MEd'), resistance);
};

/** 10.4.2(3), (4): with the moments over the inner supports reduced, and those in the spans raised to match. */
const redistributedBeam: Derivation<Beam> = (work) => {
  const [beam, { plasticAnalysis, redistribution = 0 }] = [work.get(serviceBeam), slabOf(work)];
  if (beam.layout.hinged || beam.spans.length === 1) return beam;
  const share = plasticAnalysis ? work.get(hingeShare) : redistribution / 100;
  if (share === 0) return beam;
  work.note(
    text(
      `Упругие моменты над промежуточными опорами снижены на ${formatNumber(100 * share, 'ru', 3)} %.`,
      `The elastic moments over the inner supports are reduced by ${formatNumber(100 * share, 'en', 3)} %.`,
    ),
  );
  return beamOf({ ...beam.layout, redistribution: share });
};

export const bendingEnvelopes: Derivation<Envelope[]> = (work) => {
  const { beam, combinations } = work.need({ beam: redistributedBeam, combinations: bendingActions });
  return combinations.map((actions) => new Envelope(beam, actions));
};

/** Shear is taken with and without redistribution, since strong top bars may never yield. */
export const shearBeams: Derivation<Beam[]> = (work) => [
  ...new Set([work.get(serviceBeam), work.get(redistributedBeam)]),
];

export const shearEnvelopes: Derivation<Envelope[]> = (work) => {
  const { beams, combinations } = work.need({ beams: shearBeams, combinations: shearActions });
  return beams.flatMap((beam) => combinations.map((actions) => new Envelope(beam, actions)));
};

/** The factors on the variable loads in the quasi-permanent combination. */
export const quasiPermanent: Derivation<Combination> = (work) => {
  const share = given(
    'ψ2',
    slabOf(work).loads?.longTermShare ?? sto035.COMBINATION_FACTORS[work.get(category)].quasiPermanent,
  );
  return { imposed: share, variablePatch: share, mark: 'l' };
};
