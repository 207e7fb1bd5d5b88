import { isBlank, textOf, type Cell, type Grid } from './grid';

const TOTAL = /^(общий итог|итого|всего|сумма|(grand |sub-?)?total)(\s*:|\s|$)/i;
const STOREY =
  /^(-?\d+(-?[йы]й?)? )?(этаж|уровень|ярус|секция|блок|корпус|подвал|чердак|кровля|отм\.|отметка|на отм\.|level|floor|storey)(?!\p{L}|-\d)/iu;
const FOOTNOTE = /^(примечани[ея]|\d+\. \p{L}+ )/iu;
const NOTES_SHEET =
  /^(примечани[ея]|(общие )?указания|пояснени[ея]|титул(ьный лист)?|содержание|notes?|remarks|readme|cover)$/i;

const distinctIn = (cells: readonly Cell[]): Cell[] => [...new Set(cells.filter((cell) => !isBlank(cell)))];

export const isTotalRow = (cells: readonly Cell[]): boolean => TOTAL.test(textOf(distinctIn(cells)[0]));

export function isStoreyRow(cells: readonly Cell[]): boolean {
  const [caption, other] = distinctIn(cells);
  return other === undefined && STOREY.test(textOf(caption));
}

/**
 * A caption over a group of elements. A lone mark may also be an element that the defaults describe in full,
 * so where there are defaults only a caption merged across the table counts.
 */
export function isGroupRow(cells: readonly Cell[], mayBeMark: boolean): boolean {
  const [caption, other] = distinctIn(cells);
  if (typeof caption !== 'string' || other !== undefined) return false;
  const isMerged = cells.filter((cell) => cell === caption).length > 2;
  // A merged «П3 — аналогично П1» speaks of an element, and is refused as one.
  return (
    (isMerged && !/аналогич|то же/i.test(caption)) || (!mayBeMark && (isStoreyRow(cells) || FOOTNOTE.test(caption)))
  );
}

/** For a sheet with no header: lines of text, perhaps numbered, hold no table. */
export function isNotes({ sheet, rows }: Grid): boolean {
  const isLine = (cells: readonly Cell[]): boolean => {
    const [first, ...rest] = distinctIn(cells);
    return rest.length <= (/^\d+[.)]?$/.test(textOf(first)) ? 1 : 0);
  };
  return sheet !== undefined && (NOTES_SHEET.test(sheet.trim()) || rows.every(isLine));
}
