import { CONCRETE_CLASS_NAMES, cubeStrength } from '@normcheck/catalogue';
import { unknownDesignation, type FieldFault, type Scope } from '@normcheck/facts';

export function concreteFaults(scope: Scope): FieldFault[] {
  const name = scope.written('concrete.class');
  return typeof name === 'string' && cubeStrength(name) === undefined
    ? [unknownDesignation(['concrete', 'class'], name, CONCRETE_CLASS_NAMES)]
    : [];
}
