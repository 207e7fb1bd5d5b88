import { checkFacts, derived } from '../../facts/checks';
import { numberFact } from '../../facts/fact';
import type { FieldFault } from '../../facts/input-checks';
import type { FactTable, Scope } from '../../facts/scope';
import { factTable } from '../../facts/table';
import { steelFaults } from '../../parts/steel';
import { STEEL_DEFLECTION, STEEL_STRESS } from '../parts/labels';
import type { Platform } from '../parts/service';
import { gradeFact, memberFaults, rolled } from '../parts/steel-members';
import { beamDeflection, beamStrength, plateDeflection, plateStress, post } from './checks';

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

export function platformFaults(scope: Scope): FieldFault[] {
  return [...steelFaults(scope, 'plate.steel'), ...memberFaults(scope, 'beams'), ...memberFaults(scope, 'posts')];
}
