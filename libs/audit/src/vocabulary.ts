import type { ElementKind } from '@normcheck/project';
import { beamFacts } from './composite-beam/facts';
import { endAnchorsAsConnectors } from './composite-slab/as-beam';
import { slabFacts } from './composite-slab/facts';
import { diaphragmFacts } from './diaphragm/facts';
import type { FactTable } from './facts/scope';
import { pushTestFacts } from './push-test/facts';
import { roofFacts } from './roof-deck/facts';
import { slabTestFacts } from './slab-test/facts';
import { flightFacts } from './stairs/flight/facts';
import { landingFacts } from './stairs/landing/facts';
import { platformFacts } from './stairs/platform/facts';

/** Every fact that a rule may name, by element kind. */
export const FACTS: Readonly<Record<ElementKind, FactTable>> = {
  'composite-slab': new Map([...slabFacts, ...endAnchorsAsConnectors(slabFacts, beamFacts)]),
  'composite-beam': beamFacts,
  'roof-deck': roofFacts,
  diaphragm: diaphragmFacts,
  'stair-flight': flightFacts,
  'stair-landing': landingFacts,
  'steel-platform': platformFacts,
  'push-test': pushTestFacts,
  'slab-test': slabTestFacts,
};
