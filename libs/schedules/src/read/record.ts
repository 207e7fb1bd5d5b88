import {
  formatPath,
  isRecord,
  text,
  type Fault,
  type InputProblem,
  type Path,
  type Position,
} from '@normcheck/project';
import type { Column } from './columns';
import { isBlank, type Cell } from './grid';
import { columnFor, valueOf } from './values';

const GIVEN_TWICE: Fault = {
  code: 'duplicate',
  message: text('это поле уже задано в другой ячейке', 'another cell already gives this field'),
};

type Container = Record<string | number, unknown>;

/** An element, a checklist entry or the project's own fields, with the cell that each value came from. */
export class SheetRecord {
  readonly data: Record<string, unknown> = {};
  private readonly cells = new Map<string, Position>();

  constructor(
    private readonly start: Position,
    private readonly problems: InputProblem[],
  ) {}

  /** A blank cell is remembered too: it is where a missing value belongs. */
  take(cell: Cell, named: Column, position: Position): void {
    const column = columnFor(cell, named);
    const key = formatPath(column.path);
    if (!isBlank(cell) || !this.cells.has(key)) this.cells.set(key, position);
    if (cell === undefined || isBlank(cell)) return;
    const read = valueOf(cell, column);
    const fault = 'value' in read ? this.set(column.path, read.value) : read;
    if (fault) this.problems.push({ ...fault, path: column.path, position });
  }

  /** The field's own cell, else the first of a part, else that of the nearest field around it. */
  locate(path: Path): Position {
    if (path.length === 0) return this.start;
    const key = formatPath(path);
    const inside = [...this.cells].find(([field]) => field.startsWith(`${key}.`) || field.startsWith(`${key}[`));
    return this.cells.get(key) ?? inside?.[1] ?? this.locate(path.slice(0, -1));
  }

  private set(path: Path, value: unknown): Fault | undefined {
    let parent: Container = this.data;
    for (const [depth, step] of path.slice(0, -1).entries()) {
      if (parent[step] === null) return GIVEN_TWICE;
      parent = (parent[step] ??= typeof path[depth + 1] === 'number' ? [] : {}) as Container;
    }
    const last = path.at(-1) ?? '';
    if (parent[last] !== undefined) return isRecord(value) && isRecord(parent[last]) ? undefined : GIVEN_TWICE;
    parent[last] = value;
    return undefined;
  }
}
