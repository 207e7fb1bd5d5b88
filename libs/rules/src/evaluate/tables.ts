import { text } from '@normcheck/project';
import { outOfRange, unknownAmong, type Reading, type Value } from '../facts';
import { isSame, ORDERINGS, type Ordering } from '../operators';
import { axesOf, type Axis, type Cell, type Head, type Table } from '../rule';

function fits(value: Value, head: Head): boolean {
  if (typeof head !== 'object') return isSame(value, head);
  return Object.entries(head).every(([ordering, limit]) => ORDERINGS[ordering as Ordering](value as number, limit));
}

/** The rows or columns that the fact may select: all of them while it is unknown. */
function candidates(axis: Axis | undefined, read: (fact: string) => Reading): number[] {
  if (!axis) return [0];
  const reading = read(axis.fact);
  if (!reading.known) return axis.heads.map((_, index) => index);
  const index = axis.heads.findIndex((head) => fits(reading.value, head));
  return index < 0 ? [] : [index];
}

function boundsOf(cells: Cell[]): [number, number] | undefined {
  const numbers = cells.flat().filter((cell) => cell !== null);
  return cells.length === 0 || cells.includes(null) ? undefined : [Math.min(...numbers), Math.max(...numbers)];
}

/** Looks a limit up. Nothing is interpolated or extrapolated. */
export function lookUp(table: Table, read: (fact: string) => Reading): Reading {
  const columns = candidates(table.columns, read);
  const cells = candidates(table.rows, read).flatMap((row) =>
    columns.map((column) => table.values[row]?.[column] ?? null),
  );
  const unknown = unknownAmong(axesOf(table).map(({ fact }) => read(fact)));
  const [cell] = cells;
  if (unknown && cells.length > 0) return { ...unknown, bounds: boundsOf(cells) };
  if (typeof cell === 'number') return { known: true, value: cell };

  const { ru, en } = table.title;
  const reason = cell
    ? text(`${ru}: случай лежит между табличными`, `${en}: the case lies between those listed`)
    : text(`${ru}: такого случая нет`, `${en}: the case is not listed`);
  return { ...outOfRange(reason), bounds: boundsOf(cells) };
}
