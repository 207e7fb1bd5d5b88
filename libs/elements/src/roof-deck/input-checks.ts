import { impossible, mustFit, type FieldFault, type Scope } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { deckFaults, webDistanceFaults } from '../parts/deck';
import { steelFaults } from '../parts/steel';
import type { RoofDeck } from './sto-0043/loads';

const BOTH_WAYS = text(
  'нагрузка задана и суммарно, и слоями со снегом; оставьте одно',
  'the load is given both as a total and as layers and snow; keep one',
);
const WEIGHT_AND_SIZE = text(
  'у слоя заданы и вес, и толщина с удельным весом; оставьте одно',
  'the layer has both a weight and a thickness or unit weight; keep one',
);
const ABOVE_DESIGN = text(
  'нормативная нагрузка больше расчётной; не перепутаны ли они?',
  'the characteristic load is above the design load; are they swapped?',
);

function loadFaults({ loads = {} }: RoofDeck): FieldFault[] {
  const { design, characteristic, layers, snow } = loads;
  const fault = (message: FieldFault['message'], ...field: FieldFault['field']): FieldFault => ({
    field: ['loads', ...field],
    code: 'invalid-value',
    message,
  });
  return [
    ...((design ?? characteristic) !== undefined && (layers ?? snow) ? [fault(BOTH_WAYS)] : []),
    ...((characteristic ?? 0) > (design ?? Infinity) ? [fault(ABOVE_DESIGN, 'characteristic')] : []),
    ...(layers ?? []).flatMap(({ weight, thickness, unitWeight }, index) =>
      weight !== undefined && (thickness ?? unitWeight) !== undefined ? [fault(WEIGHT_AND_SIZE, 'layers', index)] : [],
    ),
  ];
}

/** The most, in mm, by which the bends of a step can make a panel differ from its part of the height. */
const STEP_ALLOWANCE = 12;
const PANEL_MISFIT = text(
  'высота отсека не отвечает положению уступа',
  'the depth of the panel does not match the level of the step',
);

function stepFaults(scope: Scope<RoofDeck>): FieldFault[] {
  const { level = NaN, ...panels } = scope.element.deck?.webStep ?? {};
  const parts = { lowerPanel: level, upperPanel: (scope.number('deck.height') ?? NaN) - level };
  return [
    ...mustFit(scope, 'deck.webStep.level', 'deck.height'),
    ...(['lowerPanel', 'upperPanel'] as const)
      .filter((panel) => Math.abs((panels[panel] ?? NaN) - parts[panel]) > STEP_ALLOWANCE)
      .map((panel) => impossible(`deck.webStep.${panel}`, PANEL_MISFIT)),
  ];
}

const SHEETS_IN_JOINT = { a: 1, b: 2, c: 2, d: Infinity };
const JOINT_MISFIT = text(
  'в этой схеме меньше листов, чем задано в fasteners.sheets',
  'this type has fewer sheets than fasteners.sheets gives',
);

function jointFaults({ fasteners: { jointType = 'd', sheets = 1 } = {} }: RoofDeck): FieldFault[] {
  return sheets > SHEETS_IN_JOINT[jointType] ? [impossible('fasteners.jointType', JOINT_MISFIT)] : [];
}

export function roofFaults(scope: Scope<RoofDeck>): FieldFault[] {
  return [
    ...loadFaults(scope.element),
    ...stepFaults(scope),
    ...jointFaults(scope.element),
    ...mustFit(scope, 'deck.bendRadius', 'deck.height', 2),
    ...deckFaults(scope),
    ...steelFaults(scope, 'support.steel'),
    ...webDistanceFaults(scope, 'fasteners.webDistance'),
  ];
}
