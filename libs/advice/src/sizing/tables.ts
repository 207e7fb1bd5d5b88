import type { Rulebook } from '@normcheck/audit';
import { sheetName } from '@normcheck/catalogue';
import { inEachLocale, STANDARDS, text, UsageError, type StandardId, type Text } from '@normcheck/project';
import { stepsFrom } from '../changes/ladders';
import { assumptionsOf, CHECKLIST_NOTE, schemeNote } from './basis';
import { numberOf, sheetsOf, type Brief, type Sheet } from './brief';
import { Typical } from './typical';
import { cellOf, IMPOSED, ROOF_LOAD, SPAN, type TableCell } from './cell';

export const TABLE_KINDS = ['slab', 'formwork', 'roof'] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

export interface TableBrief extends Brief {
  kind?: TableKind | null;
  deck: string;
  spans?: readonly (number | string)[] | null;
  /** Of the slab; for formwork, of the concrete above the deck. */
  depths?: readonly (number | string)[] | null;
}

export interface SpanTable {
  title: Text;
  columns: number[];
  rows: { value: number; cells: TableCell[] }[];
}

export interface SpanTables {
  kind: TableKind;
  standard: StandardId;
  labels: Record<'row' | 'column' | 'value', Text>;
  step: number;
  tables: SpanTable[];
  notes: Text[];
  assumptions: Text[];
}

const [MOST_VALUES, MOST_CELLS] = [24, 600];

const [SHEET, SPAN_LABEL] = [text('толщина листа, мм', 'sheet thickness, mm'), text('пролёт, мм', 'span, mm')];
const LABELS: Record<TableKind, SpanTables['labels']> = {
  slab: {
    row: text('толщина плиты, мм', 'slab depth, mm'),
    column: SPAN_LABEL,
    value: text('предельная нормативная временная нагрузка, кПа', 'largest characteristic imposed load, kPa'),
  },
  formwork: {
    row: SHEET,
    column: text('слой бетона над настилом, мм', 'concrete above the deck, mm'),
    value: text('предельный пролёт настила как опалубки, мм', 'largest span of the deck as formwork, mm'),
  },
  roof: {
    row: SHEET,
    column: SPAN_LABEL,
    value: text('предельная полная расчётная нагрузка, кПа', 'largest total design load, kPa'),
  },
};

const series = (first: number, last: number, step: number): number[] =>
  stepsFrom(first - 1, { step, most: last })[0] ?? [];

function valuesOf(name: 'span' | 'depth', written: TableBrief['spans'], usual: number[]): number[] {
  if (!written || written.length === 0) return usual;
  if (written.length > MOST_VALUES)
    throw new UsageError(`${name}: не более ${MOST_VALUES} значений`, `${name}: at most ${MOST_VALUES} values`);
  return [...new Set(written.map((each) => numberOf(name, each)))].sort((first, second) => first - second);
}

interface Grid {
  name: string;
  columns: number[];
  rows: { value: number; designAt: (column: number, value: number) => unknown }[];
}

function gridsOf(kind: TableKind, brief: TableBrief, typical: Typical): Grid[] {
  const sheets = sheetsOf(brief);
  const { name, height } = (sheets[0] as Sheet).profile;
  const spans = valuesOf('span', brief.spans, series(1500, height > 60 ? 6000 : 4500, 500));
  const bySheet = (designAt: (sheet: Sheet, column: number, value: number) => unknown): Grid['rows'] =>
    sheets.map((sheet) => ({
      value: sheet.sheet.thickness,
      designAt: (column, value) => designAt(sheet, column, value),
    }));
  if (kind === 'roof')
    return [{ name, columns: spans, rows: bySheet((sheet, span, load) => typical.roof(sheet, span, load)) }];
  if (kind === 'formwork') {
    const columns = valuesOf('depth', brief.depths, series(50, 200, 25));
    return [
      {
        name,
        columns,
        rows: bySheet((sheet, above, span) => typical.formwork({ ...sheet, depth: height + above, span })),
      },
    ];
  }
  const depths = valuesOf('depth', brief.depths, series(height + 50, height + 129, 20));
  return sheets.map((sheet) => ({
    name: sheetName(sheet.profile, sheet.sheet),
    columns: spans,
    rows: depths.map((depth) => ({
      value: depth,
      designAt: (span, load) => typical.slab({ ...sheet, depth, span, load }),
    })),
  }));
}

/** Each cell is found by auditing a typical element at rising values. */
export async function spanTables(
  brief: TableBrief,
  rulebook: Rulebook,
  onProgress?: (done: number, total: number) => void,
): Promise<SpanTables> {
  const kind = brief.kind ?? (brief.standard === 'sto-0043' ? 'roof' : 'slab');
  const typical = new Typical(brief, kind === 'roof');
  if (!brief.deck) throw new UsageError('deck: укажите настил', 'deck: name a deck');
  const [grids, scale] = [gridsOf(kind, brief, typical), { slab: IMPOSED, formwork: SPAN, roof: ROOF_LOAD }[kind]];
  const total = grids.reduce((sum, { rows, columns }) => sum + rows.length * columns.length, 0);
  if (total > MOST_CELLS)
    throw new UsageError(
      `в таблицах ${total} ячеек, допускается ${MOST_CELLS}`,
      `the tables have ${total} cells, and ${MOST_CELLS} are allowed`,
    );

  const tables: SpanTable[] = [];
  let done = 0;
  for (const { name, columns, rows } of grids) {
    const table: SpanTable = {
      title: inEachLocale((locale) => `${name}, ${STANDARDS[typical.standard][locale]}`),
      columns,
      rows: [],
    };
    for (const { value, designAt } of rows) {
      const cells: TableCell[] = [];
      for (const column of columns) {
        cells.push(await cellOf(scale, (each) => designAt(column, each), rulebook));
        onProgress?.(++done, total);
      }
      table.rows.push({ value, cells });
    }
    tables.push(table);
  }
  const assumptions = assumptionsOf(tables[0]?.rows[0]?.cells[0]?.project, rulebook);
  return {
    kind,
    standard: typical.standard,
    labels: LABELS[kind],
    step: scale.step,
    tables,
    notes: [schemeNote(typical), CHECKLIST_NOTE],
    assumptions,
  };
}
