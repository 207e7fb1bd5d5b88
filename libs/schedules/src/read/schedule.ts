import {
  ELEMENT_KINDS,
  FORMAT_VERSION,
  InvalidProjectError,
  LIMITS,
  MOST_PROBLEMS,
  quote,
  text,
} from '@normcheck/project';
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
import { isWord, kindNamed, PROJECT_FIELDS, PROJECT_SHEET, SHEET_NAMES } from '../vocabulary';
import { columnNamed } from './columns';
import { isBlank, positionOf, textOf, type Grid } from './grid';
import { headerOf, LONGEST_HEADER } from './header';
import { SheetRecord } from './record';
import { requireSoundGrid } from './size';
import { Table } from './table';

const sheetNames = (locale: keyof Text): string => ELEMENT_KINDS.map((kind) => SHEET_NAMES[kind][locale]).join(', ');

const NO_TABLE = text(
  'не найден заголовок таблицы со столбцом «Марка»; чтобы пропустить лист, начните его имя с #',
  'no header with a column "Element id" was found; begin the name of a sheet with # to have it skipped',
);
const NO_ANSWERS = text(
  'не найден заголовок таблицы со столбцом «Правило»',
  'no header with a column "Rule id" was found',
);
const NO_KIND = text(
  `неизвестен вид элементов: назовите лист или файл одним из имён (${sheetNames('ru')}) либо добавьте столбец «Вид элемента»`,
  `the kind of element is not known: name the sheet or the file one of ${sheetNames('en')}, or add a column "Element kind"`,
);
const NO_STANDARDS = text(
  'не заданы нормы: на листе «Проект» или над таблицей нужна строка «Нормы для проверки» со значением в соседней ячейке',
  'no standards are given: the sheet "Project", or a line above the table, needs "Standards to check" with its value in the next cell',
);
const SECOND_DEFAULTS = text(
  'строка значений по умолчанию для этого вида уже есть',
  'this kind already has a row of defaults',
);

/** Gathers the sheets of a schedule into the data of a project file. */
class Schedule {
  private readonly problems: InputProblem[] = [];
  private readonly head = new SheetRecord({ line: 1, column: 1 }, this.problems);
  private readonly defaults = new Map<ElementKind, SheetRecord>();
  private readonly elements: SheetRecord[] = [];
  private readonly answers: SheetRecord[] = [];

  constructor(private readonly title: string) {}

  add(grid: Grid): void {
    const name = grid.sheet ?? '';
    if (name.startsWith(IGNORED) || grid.rows.every((row) => row.every(isBlank))) return;
    requireSoundGrid(grid);
    if (isWord(name, PROJECT_SHEET)) this.addProjectFields(grid, grid.rows.length, 'all');
    else if (isWord(name, CHECKLIST_SHEET)) this.addAnswers(grid);
    else this.addElements(grid);
  }

  source(): Source {
    const { head, defaults, answers } = this;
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
    return { data, locate };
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
    const table = new Table(grid, header, this.problems);
    table.reportColumnsUnknownTo([CHECKLIST_COLUMNS]);
    for (const [index] of table.rows) this.answers.push(table.record(index, CHECKLIST_COLUMNS));
  }

  private addElements(grid: Grid): void {
    const header = headerOf(grid, [ANY_ELEMENT, ...Object.values(ELEMENT_COLUMNS)], 'id');
    if (!header) return this.refuse(NO_TABLE, positionOf(grid, 0, 0));
    this.addProjectFields(grid, header.firstRow, 'known');
    const table = new Table(grid, header, this.problems);
    const [idColumn, kindColumn] = [table.columnOf(ANY_ELEMENT, 'id'), table.columnOf(ANY_ELEMENT, 'kind')];
    const usualKind = kindNamed(grid.sheet ?? this.title);
    if (!usualKind && kindColumn < 0) return this.refuse(NO_KIND, positionOf(grid, header.firstRow, 0));

    const kinds = new Set(usualKind ? [usualKind] : []);
    for (const [index, cells] of table.rows) {
      const [id, written] = [textOf(cells[idColumn]), textOf(cells[kindColumn])];
      if (this.problems.length > MOST_PROBLEMS || this.elements.length > LIMITS.elements) break;
      if (isWord(id, EXAMPLE_ROW)) continue;
      const kind = written ? kindNamed(written) : usualKind;
      if (kind) this.addRow(kind, table.record(index, ELEMENT_COLUMNS[kind]), isWord(id, DEFAULTS_ROW));
      else
        this.refuse(
          text(
            `неизвестный вид элемента ${quote(written)}; варианты: ${ELEMENT_KINDS.join(', ')}`,
            `${quote(written)} is not one of ${ELEMENT_KINDS.join(', ')}`,
          ),
          positionOf(grid, index, kindColumn),
        );
      if (kind) kinds.add(kind);
    }
    table.reportColumnsUnknownTo([...kinds].map((kind) => ELEMENT_COLUMNS[kind]));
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
export function scheduleSource(grids: readonly Grid[], title: string): Source {
  const schedule = new Schedule(title);
  for (const grid of grids) schedule.add(grid);
  return schedule.source();
}
