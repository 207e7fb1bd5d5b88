import { checkFacts, derived, factTable, numberFact, type FactTable } from '@normcheck/facts';
import { STEEL_DEFLECTION, STEEL_STRESS } from '../stair-parts/labels';
import type { Platform } from '../stair-parts/service';
import { gradeFact, rolled } from '../stair-parts/steel-members';
import { beamDeflection, beamStrength, plateDeflection, plateStress, post } from './stairs/checks';

export const platformFacts: FactTable = factTable<Platform>('steel-platform', {
  'plate.grade': gradeFact('plate', 'сталь настила', 'steel of the plate'),
  'beams.grade': gradeFact('beams', 'сталь балок', 'steel of the beams'),
  'posts.grade': gradeFact('posts', 'сталь стоек', 'steel of the posts'),
  'beams.height': numberFact(
    'mm',
    'высота балки',
    'depth of a beam',
    derived((work) => rolled(work, 'beams').height),
  ),
  'beams.flangeWidth': numberFact(
    'mm',
    'ширина полки балки',
    'flange width of a beam',
    derived((work) => rolled(work, 'beams').flangeWidth),
  ),
  ...checkFacts('plateBending', plateStress, 'MPa', ...STEEL_STRESS),
  ...checkFacts('plateDeflection', plateDeflection('lasting'), 'mm', ...STEEL_DEFLECTION),
  ...checkFacts('beam', beamStrength, 'MPa', ...STEEL_STRESS),
  ...checkFacts('beamDeflection', beamDeflection('lasting'), 'mm', ...STEEL_DEFLECTION),
  ...checkFacts('post', post, 'MPa', ['stress', 'напряжение N/(φ·A)', 'stress N/(φ·A)'], STEEL_STRESS[1]),
});
