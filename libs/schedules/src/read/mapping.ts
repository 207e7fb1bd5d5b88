import { text, type ElementKind, type Fault, type GroupInfo } from '@normcheck/project';
import { ELEMENT_COLUMNS, isWord, wordKey } from '../vocabulary';
import { columnNamed, unitReadings, valueInfoOf, type Column } from './columns';
import { everydayField, isBookkeeping, isEndForce, plainerHeader } from './everyday';

/** The user's word on headers that name no field: a field's dotted path, or null to skip the column. */
export type ColumnMapping = readonly { header: string; field: string | null }[];

export const MOST_MAPPED_COLUMNS = 200;

export interface SkippedColumn {
  skippedBy: 'header' | 'user';
  /** The error that it is once it holds a value. */
  whenFilled?: Fault;
}

export type ColumnMeaning = Column | Fault | SkippedColumn;

export const headerText = (parts: readonly string[]): string => parts.join(' / ');

/** The mapping that follows `earlier` once the user has made `later` choices. */
export function mergedMapping(earlier: ColumnMapping, later: ColumnMapping): ColumnMapping {
  return [...new Map([...earlier, ...later].map((choice) => [wordKey(choice.header), choice])).values()].slice(
    -MOST_MAPPED_COLUMNS,
  );
}

const withOwnUnit = (group: GroupInfo, field: string, unit: string | undefined): Column | Fault =>
  columnNamed(group, unit === undefined ? [field] : [field, unit]);

/** What follows a header's comma or stands in its brackets is its unit, and must suit the field chosen. */
function chosenColumn(group: GroupInfo, parts: readonly string[], field: string): Column | Fault {
  const bare = columnNamed(group, [field]);
  const value = 'info' in bare ? valueInfoOf(bare) : undefined;
  if (value?.type !== 'number') return bare;
  const [, inLabel, inRow] = unitReadings(parts).map(({ unit }) => unit);
  if (inRow !== undefined) return withOwnUnit(group, field, inLabel);
  // The last of several rows is a unit or a label, and only a short one can be a unit.
  return parts.length > 1 && /^\S{1,8}$/.test(inLabel ?? '') ? withOwnUnit(group, field, inLabel) : bare;
}

/** A field's own name comes first, then the user's choice, then the everyday words. */
export function meaningOf(kind: ElementKind, parts: readonly string[], mapping: ColumnMapping): ColumnMeaning {
  const group = ELEMENT_COLUMNS[kind];
  const named = columnNamed(group, parts);
  if ('path' in named) return named;
  const header = headerText(parts);
  const chosen = mapping.find((choice) => isWord(header, choice.header))?.field;
  const unmapped = (fault: Fault): Fault => ({ ...fault, unmapped: { header, kind } });
  const readings = unitReadings(parts).map((reading) => ({ words: reading.parts.join(' '), unit: reading.unit }));
  if (chosen === null) return { skippedBy: 'user' };
  if (chosen !== undefined) {
    const column = chosenColumn(group, parts, chosen);
    return 'path' in column ? column : unmapped(column);
  }
  for (const { words, unit } of readings) {
    const field = everydayField(kind, words);
    const column = field === undefined ? undefined : withOwnUnit(group, field, unit);
    if (column && 'path' in column) return column;
  }
  const plainer = plainerHeader(parts);
  const retried = plainer && meaningOf(kind, plainer, []);
  if (retried && 'path' in retried) return retried;
  const isUnit = (unit = ''): boolean => /^(шт\.?|pcs|кг|т|м|м[23²³]|кН|тс|руб\.?|(кН|тс)[·*.]?м)?$/i.test(unit);
  const bare = readings.filter(({ unit }) => isUnit(unit));
  if (bare.some(({ words }) => isBookkeeping(words))) return { skippedBy: 'header' };
  if (!bare.some(({ words }) => isEndForce(words))) return unmapped(named);
  const message = text(
    'продольная сила и опорный момент из ведомости не читаются, а на расчёт влияют: задайте их полями элемента или пропустите столбец, начав заголовок с #',
    'an axial force or end moment in a schedule is not read, and matters to the design: give it in a field of the element, or begin the header with # to skip the column',
  );
  return { skippedBy: 'header', whenFilled: unmapped({ code: 'unknown-field', message }) };
}
