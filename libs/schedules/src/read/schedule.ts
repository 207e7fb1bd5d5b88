import { FORMAT_VERSION, InvalidProjectError, LIMITS, MOST_PROBLEMS, quote, text } from '@normcheck/project';
import type { ElementKind, InputProblem, Path, Position, Source, Text } from '@normcheck/project';
import {
  ANY_ELEMENT,
  CHECKLIST_COLUMNS,
  CHECKLIST_SHEET,
  DEFAULTS_ROW,
  ELEMENT_COLUMNS,
  EXAMPLE_ROW,
  IGNORED,
} from '../vocabulary';
import { isWord, kindNamed, PROJECT_FIELDS, PROJECT_SHEET } from '../vocabulary';
import { columnNamed } from './columns';
import { isBlank, positionOf, textOf, type Grid } from './grid';
import { headerOf, LONGEST_HEADER, repeatsHeader } from './header';
import { withUnitFromAbove } from './header-units';
import { kindInTitle } from './kind-in-title';
import { meaningOf, type ColumnMapping } from './mapping';
import { repeatDittos, withMarkColumn } from './office-habits';
import { SheetRecord } from './record';
import { NO_ANSWERS, NO_KIND, NO_STANDARDS, NO_TABLE, SECOND_DEFAULTS, unknownKind } from './schedule-faults';
import { isGroupRow, isNotes, isTotalRow } from './side-rows';
import { requireSoundGrid } from './size';
import { Skipped } from './skipped';
import { Table } from './table';

/** Gathers the sheets of a schedule into the data of a project file. */
class Schedule {
  private readonly problems: InputProblem[] = [];
  private readonly head = new SheetRecord({ line: 1, column: 1 }, this.problems);
  private readonly defaults = new Map<ElementKind, SheetRecord>();
  private readonly elements: SheetRecord[] = [];
  private readonly answers: SheetRecord[] = [];

  private readonly skipped = new Skipped();
  private readonly found = { problems: this.problems, skipped: this.skipped };
  /** The first sheet that was taken for notes, and whether any other has a table. */
  private notes?: Grid;
  private hasTable = false;

  constructor(
    private readonly title: string,
    private readonly mapping: ColumnMapping,
  ) {}

  add(grid: Grid): void {
    const name = grid.sheet ?? '';
    if (name.startsWith(IGNORED) || grid.rows.every((row) => row.every(isBlank))) return;
    requireSoundGrid(grid);
    if (isWord(name, PROJECT_SHEET)) this.addProjectFields(grid, grid.rows.length, 'all');
    else if (isWord(name, CHECKLIST_SHEET)) this.addAnswers(grid);
    else this.addElements(withMarkColumn(grid));
  }

  source(): Source {
    const { head, defaults, answers } = this;
    if (this.notes && !this.hasTable) this.refuse(NO_TABLE, positionOf(this.notes, 0, 0));
    const elements = this.inOrder();
    const named = [...defaults.values(), ...elements].flatMap(({ data }) => data['standards'] ?? []);
    const hasOwn = elements.every(
      ({ data }) => data['standards'] ?? defaults.get(data['kind'] as ElementKind)?.data['standards'],
    );
    const standards = head.data['standards'] ?? (hasOwn && named.length > 0 ? [...new Set(named)] : undefined);
    if (standards === undefined && this.problems.length === 0)
      this.problems.push({ code: 'missing-field', path: ['standards'], message: NO_STANDARDS });
    if (this.problems.length > 0) throw new InvalidProjectError(this.problems);

    const data = {
      formatVersion: FORMAT_VERSION,
      name: this.title,
      ...head.data,
      standards,
      ...(defaults.size > 0 && {
        defaults: Object.fromEntries([...defaults].map(([kind, record]) => [kind, record.data])),
      }),
      ...(answers.length > 0 && { checklist: answers.map((record) => record.data) }),
      elements: elements.map((record) => record.data),
    };
    const locate = (path: Path): Position | undefined => {
      const [part, key = '', ...field] = path;
      if (part === 'defaults') return defaults.get(key as ElementKind)?.locate(field);
      if (part === 'elements' || part === 'checklist')
        return (part === 'elements' ? elements : answers)[Number(key)]?.locate(field);
      return head.locate(path);
    };
    return { data, locate, skipped: this.skipped.notice() };
  }

  /** By the column № if it numbers the whole workbook through, else sheet by sheet. */
  private inOrder(): SheetRecord[] {
    const numbers = new Map(this.elements.map((record) => [record, record.data['order']]));
    for (const { data } of [...this.elements, ...this.defaults.values()]) delete data['order'];
    const isNumbered = new Set([...numbers.values()].filter((each) => typeof each === 'number')).size === numbers.size;
    return isNumbered
      ? this.elements.toSorted((one, other) => Number(numbers.get(one)) - Number(numbers.get(other)))
      : this.elements;
  }

  private refuse(message: Text, position: Position): void {
    this.problems.push({ code: 'invalid-value', path: [], position, message });
  }

  /** Rows of a label and its value. Above a table, any other row is a title. */
  private addProjectFields(grid: Grid, before: number, which: 'all' | 'known'): void {
    grid.rows.slice(0, before).forEach((row, index) => {
      const [at = -1, ...values] = [...row.keys()].filter(
        (column) => !isBlank(row[column]) && row[column] !== row[column - 1],
      );
      const label = textOf(row[at]).slice(0, LONGEST_HEADER);
      if (values.length === 0 || label.startsWith(IGNORED)) return;
      const column = columnNamed(PROJECT_FIELDS, [label]);
      if ('code' in column) {
        if (which === 'all')
          this.refuse(
            text(`неизвестное поле проекта ${quote(label)}`, `unknown project field ${quote(label)}`),
            positionOf(grid, index, at),
          );
      } else if (column.info.type === 'list') {
        this.head.take(
          values.map((each) => textOf(row[each])).join(';'),
          column,
          positionOf(grid, index, values[0] ?? at),
        );
      } else {
        for (const each of values) this.head.take(row[each], column, positionOf(grid, index, each));
      }
    });
  }

  private addAnswers(grid: Grid): void {
    const header = headerOf(grid, [CHECKLIST_COLUMNS], 'rule');
    if (!header) return this.refuse(NO_ANSWERS, positionOf(grid, 0, 0));
    const table = new Table(grid, header, columnNamed, this.found);
    table.reportColumnsUnknownTo([CHECKLIST_COLUMNS]);
    for (const [index] of table.rows) this.answers.push(table.record(index, CHECKLIST_COLUMNS));
  }

  private addElements(grid: Grid): void {
    const header = headerOf(grid, [ANY_ELEMENT, ...Object.values(ELEMENT_COLUMNS)], 'id');
    const usualKind = kindNamed(grid.sheet ?? this.title) ?? kindInTitle(grid, header?.firstRow ?? -1, this.title);
    if (!header)
      return usualKind || !isNotes(grid) ? this.refuse(NO_TABLE, positionOf(grid, 0, 0)) : this.skipNotes(grid);
    this.hasTable = true;
    repeatDittos(grid, header.firstDataRow);
    this.addProjectFields(grid, header.firstRow, 'known');
    const table = new Table<ElementKind | undefined>(
      grid,
      header,
      (kind, parts, at) => {
        const column = kind ? meaningOf(kind, parts, this.mapping) : columnNamed(ANY_ELEMENT, parts);
        return 'path' in column ? withUnitFromAbove(column, grid, header, at) : column;
      },
      this.found,
    );
    const [idColumn, kindColumn] = [table.columnOf(undefined, 'id'), table.columnOf(undefined, 'kind')];
    if (!usualKind && kindColumn < 0) return this.refuse(NO_KIND, positionOf(grid, header.firstRow, 0));

    const { rows } = table;
    const hasDefaults =
      this.defaults.size > 0 || rows.some(([, cells]) => isWord(textOf(cells[idColumn]), DEFAULTS_ROW));
    const kinds = new Set(usualKind ? [usualKind] : []);
    for (const [index, cells] of rows) {
      const [id, written] = [textOf(cells[idColumn]), textOf(cells[kindColumn])];
      if (this.problems.length > MOST_PROBLEMS || this.elements.length > LIMITS.elements) break;
      const kind = written ? kindNamed(written) : usualKind;
      if (isWord(id, EXAMPLE_ROW) || repeatsHeader(cells, grid, header)) continue;
      if (isTotalRow(cells) || isGroupRow(cells, hasDefaults && id !== ''))
        this.skipped.add('rows', cells.map(textOf).find(Boolean) ?? '');
      else if (!kind) this.refuse(unknownKind(written), positionOf(grid, index, kindColumn));
      else if (!table.holdsOnlySkipped(cells, kind)) {
        this.addRow(kind, table.record(index, kind), isWord(id, DEFAULTS_ROW));
        kinds.add(kind);
      }
    }
    table.reportColumnsUnknownTo([...kinds]);
  }

  private skipNotes(grid: Grid): void {
    this.notes ??= grid;
    this.skipped.add('sheets', grid.sheet ?? '');
  }

  private addRow(kind: ElementKind, record: SheetRecord, isDefaults: boolean): void {
    if (!isDefaults) {
      record.data['kind'] = kind;
      this.elements.push(record);
      return;
    }
    if (this.defaults.has(kind)) this.refuse(SECOND_DEFAULTS, record.locate(['id']));
    delete record.data['id'];
    delete record.data['kind'];
    this.defaults.set(kind, record);
  }
}

/** `title` names a project that does not name itself, and may name the kind of a CSV file's elements. */
export function scheduleSource(grids: readonly Grid[], title: string, mapping: ColumnMapping): Source {
  const schedule = new Schedule(title, mapping);
  for (const grid of grids) schedule.add(grid);
  return schedule.source();
}
