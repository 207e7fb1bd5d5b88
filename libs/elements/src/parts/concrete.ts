import { CONCRETE_CLASS_NAMES, concreteClassOfMark, cubeStrength } from '@normcheck/catalogue';
import { unknownDesignation, type FieldFault, type Scope } from '@normcheck/facts';
import { unknownProduct } from './designations';

export function concreteFaults(scope: Scope): FieldFault[] {
  const name = scope.written('concrete.class');
  if (typeof name !== 'string' || cubeStrength(name) !== undefined) return [];
  const [field, ofMark] = [['concrete', 'class'], concreteClassOfMark(name)];
  return [ofMark ? unknownDesignation(field, name, ofMark) : unknownProduct(field, name, CONCRETE_CLASS_NAMES)];
}
