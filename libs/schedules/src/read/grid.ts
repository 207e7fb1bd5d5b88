import type { Position, Text } from '@normcheck/project';

/** `percent` holds what the user saw: 2 for a cell that shows 2 %. `unusable` says why there is no value. */
export type Cell = string | number | boolean | { percent: number } | { unusable: Text } | undefined;

/** A sheet, or a CSV file. Rows and columns count from 0, and a merged cell repeats its value. */
export interface Grid {
  /** Undefined for a CSV file. */
  sheet?: string;
  rows: Cell[][];
}

export const textOf = (cell: Cell): string =>
  cell === undefined || typeof cell === 'object' ? '' : String(cell).replace(/\s+/g, ' ').trim();

export const isBlank = (cell: Cell): boolean => typeof cell !== 'object' && textOf(cell) === '';

export function columnLetters(column: number): string {
  return (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}

export function positionOf({ sheet }: Grid, row: number, column: number): Position {
  return { line: row + 1, column: column + 1, sheet, cell: `${columnLetters(column)}${row + 1}` };
}
