import type { ElementKind, Text } from '@normcheck/project';
import type { TitledStep } from './fact';
import { BEAM_TITLES } from './glossary/beams';
import { ROOF_TITLES } from './glossary/roofs';
import { SLAB_TITLES } from './glossary/slabs';
import { SOUNDNESS_TITLES } from './glossary/soundness';
import { STAIR_TITLES } from './glossary/stairs';
import { SERIES_TITLES } from './glossary/test-series';

const COMMON = new Map([...SOUNDNESS_TITLES, ...SLAB_TITLES, ...SERIES_TITLES]);

const IN_STAIRS = new Map([...COMMON, ...STAIR_TITLES]);
const IN_ROOFS = new Map([...COMMON, ...ROOF_TITLES]);

/** The standards give some symbols another meaning outside a slab. */
const BY_KIND: Partial<Record<ElementKind, ReadonlyMap<string, Text>>> = {
  'composite-beam': new Map([...COMMON, ...BEAM_TITLES]),
  'roof-deck': IN_ROOFS,
  diaphragm: IN_ROOFS,
  'stair-flight': IN_STAIRS,
  'stair-landing': IN_STAIRS,
  'steel-platform': IN_STAIRS,
};

/** Says what a step computes. A pass of an iteration, σc(2), and a plastic state, x,pl, go by their bare symbol. */
export function titled(step: TitledStep, kind: ElementKind): TitledStep {
  const [titles, symbol] = [BY_KIND[kind] ?? COMMON, step.symbol.replaceAll(' ', '')];
  return { ...step, title: step.title ?? titles.get(symbol) ?? titles.get(symbol.replace(/\(\d+\)$|,pl$/, '')) };
}
