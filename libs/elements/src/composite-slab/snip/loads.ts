import { Envelope, floorActions, given, sto0047, type Term } from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { loadFactors } from '../../parts/load-factors';
import { category, floorLoads } from '../structure/loads';
import { hasLocalLoads } from '../structure/local-loads';
import { serviceBeam, slabOf } from '../structure/spans';

function designEnvelope(purpose: 'bending' | 'shear' | 'bearing'): Derivation<Envelope> {
  return (work) => {
    const { beam, loads } = work.need({ beam: serviceBeam, loads: floorLoads });
    const { steel, concrete, finishes } = sto0047.LOAD_FACTORS;
    const factors = loadFactors(work, {
      steel,
      concrete,
      finishes,
      imposed: sto0047.imposedLoadFactor(loads.imposed.value),
    });
    const variablePatch = given('γf,F', slabOf(work).loadFactors?.imposed ?? sto0047.CONCENTRATED_LOAD_FACTOR);
    return new Envelope(
      beam,
      floorActions(loads, { ...factors, deck: factors.steel, variablePatch, mark: 'd' }, purpose),
    );
  };
}

export const bendingEnvelope = designEnvelope('bending');
export const shearEnvelope = designEnvelope('shear');
const withLoadsOnSupports = designEnvelope('bearing');

export const bearingEnvelope: Derivation<Envelope> = (work) =>
  work.get(hasLocalLoads(work.scope) ? withLoadsOnSupports : shearEnvelope);

export const longTermShare: Derivation<Term> = (work) =>
  given('ψl', slabOf(work).loads?.longTermShare ?? sto0047.longTermShare(work.get(category) === 'E'));
