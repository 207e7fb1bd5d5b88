import { filletedValues, type PlateSizes, type SteelShape } from '@normcheck/calc';
import type { RolledSection } from '@normcheck/catalogue';
import type { Work } from '@normcheck/facts';
import { text } from '@normcheck/project';

/** In kg/m³. */
const STEEL_DENSITY = 7850;

/** What the catalogue knows of a section beyond its three plates. */
export function rolledValues({ radius, area, inertia, weakAxisInertia, shape }: RolledSection): SteelShape['rolled'] {
  return { radius, area, inertia, weakAxisInertia, isChannel: shape === 'channel' };
}

const LARGE_RADIUS = text(
  'Радиус закругления учтён не больше двух толщин полки: у прокатных профилей он больше не бывает.',
  'The root radius is counted up to twice the flange thickness: no rolled section has more.',
);

/** A section that the project describes by its sizes. */
export function sizedSection(
  work: Work,
  sizes: PlateSizes,
  stated: number,
  shape: 'i-beam' | 'channel',
): RolledSection {
  const { height, flangeWidth, flangeThickness, webThickness } = sizes;
  const room = Math.min((flangeWidth - webThickness) / 2, height / 2 - flangeThickness);
  const radius = Math.max(0, Math.min(stated, 2 * flangeThickness, room));
  if (stated > 2 * flangeThickness) work.note(LARGE_RADIUS);
  const { area, inertia } = filletedValues(sizes, radius, shape === 'channel');
  const mass = (STEEL_DENSITY * area) / 1e6;
  return { name: '', source: '', shape, ...sizes, radius, area, inertia, mass, sectionModulus: (2 * inertia) / height };
}
