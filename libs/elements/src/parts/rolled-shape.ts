import type { SteelShape } from '@normcheck/calc';
import type { RolledSection } from '@normcheck/catalogue';

/** What the catalogue knows of a section beyond its three plates. */
export function rolledValues({ radius, area, inertia, weakAxisInertia, shape }: RolledSection): SteelShape['rolled'] {
  return { radius, area, inertia, weakAxisInertia, isChannel: shape === 'channel' };
}
