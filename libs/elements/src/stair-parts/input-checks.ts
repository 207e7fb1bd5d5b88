import { impossible, type FieldFault, type Scope } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { barClassFaults } from '../parts/bars';

const NO_ROOM = text(
  'стержень с защитным слоем не помещается в сечении',
  'the bar and its cover do not fit in the section',
);

export function classFaults(scope: Scope, groups: readonly string[]): FieldFault[] {
  return groups.flatMap((group) =>
    barClassFaults([...group.split('.'), 'class'], scope.written(`${group}.class`) as string | undefined),
  );
}

export function barRoomFaults(scope: Scope, bars: string, height: string): FieldFault[] {
  const taken = (scope.number(`${bars}.cover`) ?? 0) + (scope.number(`${bars}.diameter`) ?? 0);
  return taken >= (scope.number(height) ?? Infinity) ? [impossible(`${bars}.cover`, NO_ROOM)] : [];
}
