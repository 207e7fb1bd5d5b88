import type { ElementKind } from '../project';
import type { Adjustments } from './adjustment';
import { beamAdjustments, pushTestAdjustments, slabAdjustments, slabTestAdjustments } from './floors';
import { diaphragmAdjustments, roofAdjustments } from './roofs';
import { flightAdjustments, landingAdjustments, platformAdjustments } from './stairs';

export type { Adjustment, Listed, Procedure, Reach, Setting, Stepped } from './adjustment';

/** All that a suggestion may change. No load is, nor the environment, a span or a limit. */
export const ADJUSTMENTS: Readonly<Record<ElementKind, Adjustments>> = {
  'composite-slab': slabAdjustments,
  'composite-beam': beamAdjustments,
  'roof-deck': roofAdjustments,
  diaphragm: diaphragmAdjustments,
  'stair-flight': flightAdjustments,
  'stair-landing': landingAdjustments,
  'steel-platform': platformAdjustments,
  'push-test': pushTestAdjustments,
  'slab-test': slabTestAdjustments,
};
