import { FACTS } from '@normcheck/elements';
import {
  ADJUSTMENTS,
  ELEMENT_KINDS,
  KINDS,
  listFields,
  type Adjustment,
  type ElementKind,
  type FieldInfo,
} from '@normcheck/project';
import { code, GENERATED, page, table } from './markdown';

function valueOf(info: FieldInfo): string {
  switch (info.type) {
    case 'number':
      return `${info.range[0]} to ${info.range[1]} ${info.unit}`.trim();
    case 'boolean':
      return info.absentMeansNo ? 'true or false; **false if left out**' : 'true or false';
    case 'string':
      return info.choices ? Object.keys(info.choices).map(code).join(', ') : 'text';
    case 'group':
      return info.optionalPart ? 'group; **none if left out**' : 'group';
    case 'list':
      return info.item.type === 'group'
        ? `list of up to ${info.most} groups; **none if left out**`
        : `list of up to ${info.most}: ${valueOf(info.item)}`;
  }
}

function variationOf({ values }: Adjustment): string {
  if (typeof values === 'string')
    return ['deck', 'section', 'steel', 'concrete'].includes(values) ? 'by the catalogue' : 'with related fields';
  if ('among' in values) return values.among.join(values.onlyUp ? ' → ' : ', ');
  const ways = [
    values.least === undefined ? [] : `down to ${values.least}`,
    values.most === undefined ? [] : `up to ${values.most}`,
  ];
  return `by ${values.step}, ${ways.flat().join(', ')}`;
}

function kindSection(kind: ElementKind): string[] {
  const fields = listFields(KINDS[kind].info);
  const isListedElsewhere = (name: string): boolean =>
    fields.some(({ path }) => path === name) || (kind === 'composite-beam' && name.startsWith('slab.'));
  const computed = [...FACTS[kind]].filter(([name]) => !isListedElsewhere(name));
  return [
    `## ${code(kind)}`,
    table([
      ['Field', 'Value', 'Meaning', 'In Russian', 'A suggestion may vary it'],
      ...fields.map(({ path, info }) => [
        code(path),
        valueOf(info),
        info.label.en,
        info.label.ru,
        ADJUSTMENTS[kind][path] ? variationOf(ADJUSTMENTS[kind][path]) : '',
      ]),
    ]),
    `### Computed facts of ${code(kind)}`,
    table([
      ['Fact', 'Type', 'Meaning'],
      ...computed.map(([name, { type, unit, label }]) => [code(name), unit || type, label.en]),
    ]),
  ];
}

export function fieldReference(): string {
  return page([
    GENERATED,
    '# Fields and facts',
    'Every field that holds one value is also a fact that a rule can name. A number outside its range is an input error. ' +
      `A beam reads any fact of its slab as ${code('slab.FACT')}. A slab offers its end anchors under a beam's names ` +
      `(${code('connectors.type')} and so on), so that one X-HVB rule serves both kinds.`,
    ...ELEMENT_KINDS.flatMap(kindSection),
  ]);
}
