import { type Element, type ElementKind } from '@normcheck/project';
import { beamFacts } from './composite-beam/facts';
import { beamSoundness } from './composite-beam/soundness/facts';
import { endAnchorsAsConnectors } from './composite-slab/as-beam';
import { slabFacts } from './composite-slab/facts';
import { slabSoundness } from './composite-slab/soundness/facts';
import { diaphragmFacts } from './diaphragm/facts';
import { diaphragmSoundness } from './diaphragm/soundness';
import { type Fact, type FactDefinitions } from './facts/fact';
import type { FactTable } from './facts/scope';
import { pushTestFacts } from './push-test/facts';
import { pushTestSoundness } from './push-test/soundness';
import { roofFacts } from './roof-deck/facts';
import { roofSoundness } from './roof-deck/soundness/facts';
import { slabTestFacts } from './slab-test/facts';
import { slabTestSoundness } from './slab-test/soundness';
import { flightFacts } from './stairs/flight/facts';
import { flightSoundness } from './stairs/flight/soundness';
import { landingFacts } from './stairs/landing/facts';
import { landingSoundness } from './stairs/landing/soundness';
import { platformFacts } from './stairs/platform/facts';
import { platformSoundness } from './stairs/platform/soundness';

/** A kind's facts with those of `soundness`, which a beam does not see in its slab. */
const withSoundness = <E extends Element>(facts: FactTable, more: FactDefinitions<E>): FactTable =>
  new Map([...facts, ...(Object.entries(more) as [string, Fact][])]);

/** Every fact that a rule may name, by element kind. */
export const FACTS: Readonly<Record<ElementKind, FactTable>> = {
  'composite-slab': withSoundness(
    new Map([...slabFacts, ...endAnchorsAsConnectors(slabFacts, beamFacts)]),
    slabSoundness,
  ),
  'composite-beam': withSoundness(beamFacts, beamSoundness),
  'roof-deck': withSoundness(roofFacts, roofSoundness),
  diaphragm: withSoundness(diaphragmFacts, diaphragmSoundness),
  'stair-flight': withSoundness(flightFacts, flightSoundness),
  'stair-landing': withSoundness(landingFacts, landingSoundness),
  'steel-platform': withSoundness(platformFacts, platformSoundness),
  'push-test': withSoundness(pushTestFacts, pushTestSoundness),
  'slab-test': withSoundness(slabTestFacts, slabTestSoundness),
};
