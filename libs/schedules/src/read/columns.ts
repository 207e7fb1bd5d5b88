import {
  convert,
  didYouMean,
  formatPath,
  quote,
  text,
  unitLabel,
  type Fault,
  type FieldInfo,
  type GroupInfo,
  type Path,
} from '@normcheck/project';
import { isWord, PRESENCE, wordKey } from '../vocabulary';

export interface Column {
  path: Path;
  info: FieldInfo;
  /** As the header spells it, where that is not the field's own. */
  unit?: string;
}

/** What one value of the column is: the field itself, or an item of its list. */
export const valueInfoOf = ({ info }: Column): FieldInfo => (info.type === 'list' ? info.item : info);

const MOST_ITEMS = 1000;
const SHORTEST_ABBREVIATION = 3;

/** A list of groups is entered through one of its items: `отверстие 2`, or `openings[1]` counting from 0. */
function childrenNamed({ fields }: GroupInfo, word: string): Column[] {
  const [, counted = '', number] = /^(.+?)\s*№?\s*(\d+)$/.exec(word) ?? [];
  const [, indexed = '', index] = /^(.+)\[(\d+)]$/.exec(word) ?? [];
  return Object.entries(fields).flatMap(([key, info]): Column[] => {
    if (isWord(word, key, info.label, info.short ?? key)) return [{ path: [key], info }];
    if (info.type !== 'list' || info.item.type !== 'group') return [];
    const item = isWord(indexed, key)
      ? Number(index)
      : isWord(counted, info.item.label, info.label)
        ? Number(number) - 1
        : isWord(word, info.item.label)
          ? 0
          : -1;
    return item >= 0 && item < MOST_ITEMS ? [{ path: [key, item], info: info.item }] : [];
  });
}

function leavesUnder({ fields }: GroupInfo): Column[] {
  return Object.entries(fields).flatMap(([key, info]) =>
    info.type === 'group'
      ? leavesUnder(info).map((leaf) => ({ ...leaf, path: [key, ...leaf.path] }))
      : [{ path: [key], info }],
  );
}

/** Two equal cells one over the other read as one, so a part's name stands for its field of the same name. */
function namesakeIn({ path, info }: Column, word: string): Column | undefined {
  const [inner] = info.type === 'group' ? childrenNamed(info, word) : [];
  return inner && { ...inner, path: [...path, ...inner.path] };
}

/** Its own field by that name, else one deeper down by its label, else an own field whose label begins so. */
function fieldsNamed(group: GroupInfo, word: string): Column[] {
  const presence = [PRESENCE.ru, PRESENCE.en].find((ending) => word.toLowerCase().endsWith(ending));
  if (presence) return childrenNamed(group, word.slice(0, -presence.length));
  const own = childrenNamed(group, word);
  if (own.length > 0) return own.map((column) => namesakeIn(column, word) ?? column);
  const leaves = leavesUnder(group);
  const deeper = leaves.filter(({ info }) => isWord(word, info.label, info.short ?? info.label));
  if (deeper.length > 0 || word.length < SHORTEST_ABBREVIATION) return deeper;
  const begins = (label: string | undefined): boolean =>
    label !== undefined &&
    label.split(' ').some((_, last, words) => wordKey(words.slice(0, last + 1).join(' ')) === wordKey(word));
  return leaves.filter(({ path, info }) => {
    const labels = [info.label, info.type === 'list' && info.item.type !== 'group' ? info.item.label : undefined];
    return path.length === 1 && labels.some((label) => begins(label?.ru) || begins(label?.en));
  });
}

function matches(group: GroupInfo, [word, ...rest]: readonly string[]): Column[] {
  if (word === undefined) return [];
  if (rest.length === 0) return fieldsNamed(group, word);
  return childrenNamed(group, word).flatMap(({ path, info }) =>
    info.type === 'group' ? matches(info, rest).map((found) => ({ ...found, path: [...path, ...found.path] })) : [],
  );
}

const wordsOf = (parts: readonly string[]): string[] =>
  parts.flatMap((part) =>
    /^[\w.[\]-]+$/.test(part) && !/^(no\.|sto-)/i.test(part) ? part.split(/\.(?!effectiveWidth)/) : part.split(' / '),
  );

/** The ways in which a header may end in a unit: after a comma, in brackets, or in a row of its own. */
export function unitReadings(parts: readonly string[]): { parts: readonly string[]; unit?: string }[] {
  const [above, last = ''] = [parts.slice(0, -1), parts.at(-1)];
  const [, label, unit] = /^(.+),\s*([^,]+)$/.exec(last) ?? /^(.+?)\s*[([]([^()[\]]+)[)\]]$/.exec(last) ?? [];
  return [
    { parts },
    ...(label && unit ? [{ parts: [...above, label], unit }] : []),
    { parts: above, unit: last.replace(/^[([]|[)\]]$/g, '') },
  ];
}

function withUnit(column: Column, unit: string, header: string): Column | Fault {
  const value = valueInfoOf(column);
  if (value.type === 'number' && value.unit === '' && /^(шт|pcs|чел|сут|—|-)\.?$/i.test(unit)) return column;
  if (value.type === 'number' && convert(1, unit, value.unit) !== undefined)
    return isWord(unit, unitLabel(value.unit, 'ru'), unitLabel(value.unit, 'en')) ? column : { ...column, unit };
  const field = formatPath(column.path);
  return {
    code: 'invalid-value',
    message: text(
      `столбец ${quote(header)}: ${quote(unit)} — не единица поля ${field}`,
      `the column ${quote(header)}: ${quote(unit)} is not a unit of ${field}`,
    ),
  };
}

/** The field that a header names, given as its cells from the top down. */
export function columnNamed(group: GroupInfo, parts: readonly string[]): Column | Fault {
  const header = parts.join(' / ');
  for (const reading of unitReadings(parts)) {
    const found = matches(group, wordsOf(reading.parts));
    const [column, other] = found;
    if (!column || (column.info.type === 'group' && reading.unit !== undefined)) continue;
    if (!other) return reading.unit === undefined ? column : withUnit(column, reading.unit, header);
    const options = found.map(({ path }) => formatPath(path)).join(', ');
    return {
      code: 'unknown-field',
      message: text(
        `столбец ${quote(header)} подходит к нескольким полям: ${options}`,
        `the column ${quote(header)} could be any of ${options}`,
      ),
    };
  }
  const hint = didYouMean(
    parts.at(-1)?.replace(/,[^,]*$/, '') ?? '',
    leavesUnder(group).flatMap(({ path, info }) => [info.label.ru, info.label.en, formatPath(path)]),
  );
  return {
    code: 'unknown-field',
    message: text(
      `неизвестный столбец ${quote(header)}${hint.ru || '; чтобы пропустить его, начните заголовок с #'}`,
      `unknown column ${quote(header)}${hint.en || '; begin its header with # to have it skipped'}`,
    ),
  };
}

export const namesGroup = (group: GroupInfo, word: string): boolean =>
  childrenNamed(group, word).some(({ info }) => info.type === 'group');
