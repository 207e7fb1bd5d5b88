import { strengthRatio } from '@normcheck/calc';
import { text } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import { slabFacts } from '../composite-slab/facts';
import { calculated, known, type Compute, type FactDefinitions } from '../facts/fact';
import type { FactTable } from '../facts/scope';
import { factTable } from '../facts/table';
import { barClassFact } from '../parts/bars';
import { steelFacts } from '../parts/steel';
import { connectorFacts } from './connectors';
import { eurocodeBeamFacts } from './eurocode/facts';
import { russianBeamFacts } from './russian/facts';
import { sectionFacts, steelProduct, type Beam } from './section';

function ofItsSlab(name: string): Compute<Beam> {
  return ({ building, element }) => {
    const reading = building.find(element.slab, 'composite-slab')?.read(name);
    if (!reading) return missing('slab');
    return reading.known ? reading : { ...reading, missing: reading.missing.map((field) => `slab.${field}`) };
  };
}

const factsOfItsSlab: FactDefinitions<Beam> = Object.fromEntries(
  [...slabFacts]
    .filter(([name]) => !name.includes('[]') && !/^(sto-|niizhb-)/.test(name))
    .map(([name, fact]) => [`slab.${name}`, { ...fact, compute: ofItsSlab(name) }]),
);

export const beamFacts: FactTable = factTable<Beam>('composite-beam', {
  ...factsOfItsSlab,
  ...sectionFacts,
  ...connectorFacts,
  ...steelFacts('steel', 'section.thickestFlange', steelProduct),
  ...russianBeamFacts,
  ...eurocodeBeamFacts,
  'topBars.class': barClassFact('topBars.class', text('класс надопорной арматуры', 'top bar class')),
  'transverseBars.class': barClassFact(
    'transverseBars.class',
    text('класс поперечной арматуры', 'transverse bar class'),
  ),
  // A described edge outweighs a flag inherited from the defaults.
  edgeBeam: (scope) => (scope.element.edge ? known(true) : scope.input('edgeBeam')),
  'steel.strengthRatio': calculated(
    '',
    'отношение fu/fy',
    'ratio fu/fy',
    ['steel.ultimateStrength', 'steel.yieldStrength'],
    strengthRatio,
  ),
});
