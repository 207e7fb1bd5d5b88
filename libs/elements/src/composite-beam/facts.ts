import { strengthRatio } from '@normcheck/calc';
import { calculated, factTable, known, type Compute, type FactDefinitions, type FactTable } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import { slabFacts } from '../composite-slab/facts';
import { barClassFact } from '../parts/bars';
import { steelFacts } from '../parts/steel';
import { connectorFacts } from './connectors';
import { sectionFacts, steelProduct, type Beam } from './section';
import { sto0047Facts } from './sto-0047/facts';
import { sto035Facts } from './sto-035/facts';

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
  ...sto0047Facts,
  ...sto035Facts,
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
