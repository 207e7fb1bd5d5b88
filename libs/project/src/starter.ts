import type { FieldInfo, GroupInfo } from './schema/field';
import { FORMAT_VERSION, KINDS, type ElementKind } from './schema/project';
import type { StandardId } from './schema/standards';
import { text, type Locale, type Text } from './text/localised';
import { unitLabel } from './units';

const STARTERS: Record<ElementKind, { id: Text; standard: StandardId }> = {
  'composite-slab': { id: text('П1', 'S1'), standard: 'sto-0047' },
  'composite-beam': { id: text('Б1', 'B1'), standard: 'sto-0047' },
  'roof-deck': { id: text('Н1', 'R1'), standard: 'sto-0043' },
  diaphragm: { id: text('Д1', 'D1'), standard: 'sto-0043' },
  'stair-flight': { id: text('ЛМ1', 'F1'), standard: 'stairs' },
  'stair-landing': { id: text('ЛП1', 'L1'), standard: 'stairs' },
  'steel-platform': { id: text('ПМ1', 'P1'), standard: 'stairs' },
  'push-test': { id: text('ИУ1', 'PT1'), standard: 'sto-035' },
  'slab-test': { id: text('ИП1', 'ST1'), standard: 'sto-035' },
};
export const PROJECT_NAME = text('Новый проект', 'New project');
const INTRODUCTION = text(
  `# Заполните то, что известно, и удалите лишние элементы. Пустое поле — «нет данных», а не «выполнено».
# Число без единиц читается в единицах из комментария; можно писать и так: 3 м, 0,7, 250 кгс/м².
# Закомментированные части (анкеры, отверстия и т. п.) считаются отсутствующими: раскомментируйте нужные.`,
  `# Fill in what you know and delete the elements you do not need. A blank is missing data, never a pass.
# A bare number is in the unit of its comment; you may also write 3 m, 0,7 or 250 kgf/m².
# The parts commented out (anchors, openings and so on) count as absent: uncomment those that the design has.`,
);
const COMMENT_COLUMN = 30;

function isAbsentUnlessGiven(info: FieldInfo): boolean {
  if (info.type === 'group') return info.optionalPart === true;
  if (info.type === 'list') return info.item.type === 'group';
  return info.type === 'boolean' && info.absentMeansNo === true;
}

function hint(info: FieldInfo, locale: Locale): string {
  if (info.type === 'number') return info.unit ? `, ${unitLabel(info.unit, locale)}` : '';
  if (info.type === 'boolean') return ': true | false';
  if (info.type === 'string') return info.choices ? `: ${Object.keys(info.choices).join(' | ')}` : '';
  if (info.type === 'group' || info.item.type === 'group') return '';
  return `${hint(info.item, locale)}; ${locale === 'ru' ? 'список' : 'a list'} […, …]`;
}

function childLines(info: FieldInfo, locale: Locale): string[] {
  if (info.type === 'group') return fieldLines(info, locale).map((line) => `  ${line}`);
  if (info.type !== 'list' || info.item.type !== 'group') return [];
  return fieldLines(info.item, locale).map((line, index) => (index === 0 ? `  - ${line}` : `    ${line}`));
}

// A tab stands before each comment until the indentation is final.
function fieldLines({ fields }: GroupInfo, locale: Locale): string[] {
  return Object.entries(fields).flatMap(([key, info]) => {
    const lines = [`${key}:\t${info.label[locale]}${hint(info, locale)}`, ...childLines(info, locale)];
    return isAbsentUnlessGiven(info) ? lines.map((line) => `# ${line}`) : lines;
  });
}

function blanks({ fields }: GroupInfo): object {
  const given = Object.entries(fields).filter(([, info]) => !isAbsentUnlessGiven(info));
  return Object.fromEntries(given.map(([key, info]) => [key, info.type === 'group' ? blanks(info) : null]));
}

export interface StarterOptions {
  format: 'yaml' | 'json';
  kinds: readonly ElementKind[];
  locale: Locale;
  schemaUrl: string;
}

/** A valid project with every field blank. It holds no sample values: one left in by accident would be audited. */
export function starterProject({ format, kinds, locale, schemaUrl }: StarterOptions): string {
  const name = PROJECT_NAME[locale];
  const standards = [...new Set(kinds.map((kind) => STARTERS[kind].standard))];
  if (format === 'json') {
    const elements = kinds.map((kind) => ({ id: STARTERS[kind].id[locale], kind, ...blanks(KINDS[kind].info) }));
    const project = { $schema: schemaUrl, formatVersion: FORMAT_VERSION, name, standards, checklist: [], elements };
    return `${JSON.stringify(project, null, 2)}\n`;
  }
  const lines = [
    `# yaml-language-server: $schema=${schemaUrl}`,
    INTRODUCTION[locale],
    `formatVersion: ${FORMAT_VERSION}`,
    `name: ${name}`,
    `standards: [${standards.join(', ')}]\tsto-0047 | sto-035 | niizhb-1987 | sto-0043`,
    'checklist:',
    '  # - { rule: sto-0047/4.2/fire-rating, answer: pass, by: …, comment: … }',
    'elements:',
    ...kinds.flatMap((kind) => [
      `  - id: ${STARTERS[kind].id[locale]}`,
      `    kind: ${kind}`,
      ...fieldLines(KINDS[kind].info, locale).map((line) => `    ${line}`),
      '',
    ]),
  ];
  return lines
    .map((line) => line.replace(/^(.*)\t/, (_, code: string) => `${code.padEnd(COMMENT_COLUMN)} # `))
    .join('\n');
}
