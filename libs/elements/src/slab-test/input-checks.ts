import { mustFit, type FieldFault, type Scope } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { deckFaults } from '../parts/deck';

const ABOVE_FAILURE = text('значение больше разрушающей нагрузки', 'it is more than the failure load');

export function slabTestFaults(scope: Scope): FieldFault[] {
  const ofSpecimens = scope.items('specimens').flatMap((specimen, index): FieldFault[] => [
    ...mustFit(specimen, 'deck.height', 'specimens[].depth').map((fault) => ({
      ...fault,
      field: ['specimens', index, 'depth'],
    })),
    ...['slipLoad', 'slabWeight']
      .filter(
        (field) =>
          (specimen.number(`specimens[].${field}`) ?? 0) > (specimen.number('specimens[].failureLoad') ?? Infinity),
      )
      .map((field): FieldFault => ({
        field: ['specimens', index, field],
        code: 'invalid-value',
        message: ABOVE_FAILURE,
      })),
  ]);
  return [...deckFaults(scope), ...mustFit(scope, 'deck.plasticAxis', 'deck.height'), ...ofSpecimens];
}
