import { text, type Fault, type GroupInfo, type InputProblem } from '@normcheck/project';
import { IGNORED } from '../vocabulary';
import { columnNamed, type Column } from './columns';
import { isBlank, positionOf, type Cell, type Grid } from './grid';
import type { Header } from './header';
import { SheetRecord } from './record';

const NO_HEADER: Fault = {
  code: 'unknown-field',
  message: text('у столбца с этим значением нет заголовка', 'the column of this value has no header'),
};

/** The rows under a header, each read as the fields of a group. */
export class Table {
  private readonly columns = new Map<GroupInfo, (Column | Fault | undefined)[]>();
  private readonly reported = new Set<number>();

  constructor(
    private readonly grid: Grid,
    private readonly header: Header,
    private readonly problems: InputProblem[],
  ) {}

  get rows(): [index: number, cells: Cell[]][] {
    const isRead = (cell: Cell, column: number): boolean => !isBlank(cell) && !this.isIgnored(column);
    return [...this.grid.rows.entries()].filter(
      ([index, cells]) => index >= this.header.firstDataRow && cells.some(isRead),
    );
  }

  columnOf(group: GroupInfo, key: string): number {
    return this.columnsFor(group).findIndex((column) => column && 'path' in column && column.path.join() === key);
  }

  record(index: number, group: GroupInfo): SheetRecord {
    const record = new SheetRecord(positionOf(this.grid, index, 0), this.problems);
    this.columnsFor(group).forEach((column, at) => {
      const [cell, position] = [this.grid.rows[index]?.[at], positionOf(this.grid, index, at)];
      if (column && 'path' in column) record.take(cell, column, position);
      else if (column && !isBlank(cell)) this.report(at, column, column === NO_HEADER ? index : this.header.lastRow);
    });
    return record;
  }

  /** Even an empty one: its header may be a slip, and its values may come later. */
  reportColumnsUnknownTo(groups: readonly GroupInfo[]): void {
    this.header.columns.forEach((parts, at) => {
      const faults = groups.flatMap((group) =>
        [this.columnsFor(group)[at]].filter((column): column is Fault => column !== undefined && 'code' in column),
      );
      if (parts.length > 0 && faults[0] && faults.length === groups.length)
        this.report(at, faults[0], this.header.lastRow);
    });
  }

  private isIgnored(column: number): boolean {
    return this.header.columns[column]?.some((part) => part.startsWith(IGNORED)) ?? false;
  }

  private columnsFor(group: GroupInfo): (Column | Fault | undefined)[] {
    const columns =
      this.columns.get(group) ??
      this.header.columns.map((parts, at) =>
        this.isIgnored(at) ? undefined : parts.length === 0 ? NO_HEADER : columnNamed(group, parts),
      );
    this.columns.set(group, columns);
    return columns;
  }

  private report(column: number, fault: Fault, row: number): void {
    if (!this.reported.has(column))
      this.problems.push({ ...fault, path: [], position: positionOf(this.grid, row, column) });
    this.reported.add(column);
  }
}
