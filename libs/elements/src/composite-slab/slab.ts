import type { ElementOf } from '@normcheck/project';

export type Slab = ElementOf<'composite-slab'>;
