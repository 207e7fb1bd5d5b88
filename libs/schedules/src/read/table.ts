import { text, type Fault, type InputProblem } from '@normcheck/project';
import { IGNORED } from '../vocabulary';
import type { Column } from './columns';
import { isBlank, positionOf, textOf, type Cell, type Grid } from './grid';
import type { Header } from './header';
import { headerText, type ColumnMeaning } from './mapping';
import { withSketch } from './office-habits';
import { SheetRecord } from './record';
import type { Skipped } from './skipped';

const NO_HEADER: Fault = {
  code: 'unknown-field',
  message: text('у столбца с этим значением нет заголовка', 'the column of this value has no header'),
};

const isNothing = (cell: Cell): boolean => typeof cell !== 'object' && /^[0—–-]?$/.test(textOf(cell));

const isSectionName = ({ path }: Column): boolean =>
  path.at(-1) === 'section' || (path.at(-2) === 'section' && path.at(-1) === 'name');

/** The rows under a header. What a column means depends on the `Kind` of the row. */
export class Table<Kind> {
  private readonly columns = new Map<Kind, (ColumnMeaning | undefined)[]>();
  private readonly reported = new Set<number>();
  private readonly sketchColumn: number;

  constructor(
    private readonly grid: Grid,
    private readonly header: Header,
    private readonly meaningOf: (kind: Kind, parts: readonly string[], at: number) => ColumnMeaning,
    private readonly found: { problems: InputProblem[]; skipped: Skipped },
  ) {
    this.sketchColumn = header.columns.findIndex((parts) => /^(эскиз|sketch)$/i.test(parts.at(-1) ?? ''));
  }

  get rows(): [index: number, cells: Cell[]][] {
    const isRead = (cell: Cell, column: number): boolean => !isBlank(cell) && !this.isIgnored(column);
    return [...this.grid.rows.entries()].filter(
      ([index, cells]) => index >= this.header.firstDataRow && cells.some(isRead),
    );
  }

  columnOf(kind: Kind, key: string): number {
    return this.columnsFor(kind).findIndex((column) => column && 'path' in column && column.path.join() === key);
  }

  /** A remark that runs on into the next row, say. */
  holdsOnlySkipped(cells: readonly Cell[], kind: Kind): boolean {
    return this.columnsFor(kind).every(
      (column, at) => !column || isBlank(cells[at]) || ('skippedBy' in column && !column.whenFilled),
    );
  }

  record(index: number, kind: Kind): SheetRecord {
    const record = new SheetRecord(positionOf(this.grid, index, 0), this.found.problems);
    const sketch = this.grid.rows[index]?.[this.sketchColumn];
    this.columnsFor(kind).forEach((column, at) => {
      const [cell, position] = [this.grid.rows[index]?.[at], positionOf(this.grid, index, at)];
      if (column && 'path' in column)
        record.take(isSectionName(column) ? withSketch(cell, sketch) : cell, column, position);
      else if (!column || isBlank(cell)) return;
      else if ('code' in column) this.report(at, column, column === NO_HEADER ? index : this.header.lastRow);
      else if (column.whenFilled && !isNothing(cell)) this.report(at, column.whenFilled, index);
    });
    return record;
  }

  /** Even an empty one: its header may be a slip, and its values may come later. */
  reportColumnsUnknownTo(kinds: readonly Kind[]): void {
    this.header.columns.forEach((parts, at) => {
      const columns = kinds.flatMap((kind) => this.columnsFor(kind)[at] ?? []);
      for (const column of columns)
        if ('skippedBy' in column) this.found.skipped.add(column.skippedBy, headerText(parts));
      const faults = columns.filter((column) => 'code' in column);
      if (parts.length > 0 && faults[0] && faults.length === kinds.length)
        this.report(at, faults[0], this.header.lastRow);
    });
  }

  private isIgnored(column: number): boolean {
    return this.header.columns[column]?.some((part) => part.startsWith(IGNORED)) ?? false;
  }

  private columnsFor(kind: Kind): (ColumnMeaning | undefined)[] {
    const columns =
      this.columns.get(kind) ??
      this.header.columns.map((parts, at) =>
        this.isIgnored(at) ? undefined : parts.length === 0 ? NO_HEADER : this.meaningOf(kind, parts, at),
      );
    this.columns.set(kind, columns);
    return columns;
  }

  private report(column: number, fault: Fault, row: number): void {
    if (!this.reported.has(column))
      this.found.problems.push({ ...fault, path: [], position: positionOf(this.grid, row, column) });
    this.reported.add(column);
  }
}
