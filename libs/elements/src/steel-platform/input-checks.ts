import type { FieldFault, Scope } from '@normcheck/facts';
import { steelFaults } from '../parts/steel';
import { memberFaults } from '../stair-parts/steel-members';

export function platformFaults(scope: Scope): FieldFault[] {
  return [...steelFaults(scope, 'plate.steel'), ...memberFaults(scope, 'beams'), ...memberFaults(scope, 'posts')];
}
