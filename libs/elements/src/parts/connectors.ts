import { findConnector } from '@normcheck/catalogue';
import { impossible, known, type Compute, type FieldFault, type Scope } from '@normcheck/facts';
import { text, type Connectors } from '@normcheck/project';

// A model's name rounds its height: X-HVB 50 is 52 mm high.
const NAME_ROUNDING = 2;

const connectorsOf = (scope: Scope, group: string): Connectors =>
  (scope.written(group) as Connectors | undefined) ?? {};

function modelHeight({ type, model }: Connectors): number | undefined {
  return type === 'x-hvb' && model !== undefined ? findConnector(model)?.height : undefined;
}

/** The height of the connectors in `group`: an X-HVB's comes from its model. */
export function connectorHeight(group: string): Compute {
  return (scope) => {
    const connectors = connectorsOf(scope, group);
    const listed = modelHeight(connectors);
    if (listed !== undefined) return known(listed);
    return scope.input(
      connectors.type === 'x-hvb' && connectors.height === undefined ? `${group}.model` : `${group}.height`,
    );
  };
}

export function connectorFaults(scope: Scope, group: string): FieldFault[] {
  const connectors = connectorsOf(scope, group);
  const [listed, { height, model, type }] = [modelHeight(connectors), connectors];
  if (type === 'none' && Object.keys(connectors).length > 1) {
    const message = text(
      'при type: none другие поля анкеров не задаются',
      'with type none, no other anchor field may be given',
    );
    return [{ field: [group, 'type'], code: 'invalid-value', message }];
  }
  if (model !== undefined && (type === 'stud' || type === 'bar')) {
    const message = text(`${model} не может иметь type: ${type}`, `an ${model} cannot be of type ${type}`);
    return [{ field: [group, 'model'], code: 'invalid-value', message }];
  }
  if (listed === undefined || height === undefined || Math.abs(height - listed) <= NAME_ROUNDING) return [];
  return [
    impossible(`${group}.height`, text(`высота упора ${model} равна ${listed} мм`, `an ${model} is ${listed} mm high`)),
  ];
}
