import type { Wording } from '@normcheck/audit';
import type { Axis, Cell, Head, Ordering, Table } from '@normcheck/rules';
import type { Locale } from '@normcheck/project';

function headText(axis: Axis, head: Head, wording: Wording): string {
  if (typeof head !== 'object') return wording.value(axis.fact, head);
  return Object.entries(head)
    .map(([ordering, limit]) => wording.bound(axis.fact, ordering as Ordering, limit))
    .join('; ');
}

/** A table of limits as rows of text, the column heads first. */
export function tableGrid(table: Table, wording: Wording, locale: Locale): string[][] {
  const { rows, columns, values } = table;
  const label = ({ fact }: Axis): string => wording.describe(fact).label[locale];
  const cellText = (cell: Cell): string =>
    cell === null
      ? '—'
      : [cell]
          .flat()
          .map((value) => wording.value(table.table, value))
          .join(' … ');
  const columnHeads = columns?.heads.map((head) => `${label(columns)} ${headText(columns, head, wording)}`);
  return [
    [label(rows), ...(columnHeads ?? [table.title[locale]])],
    ...rows.heads.map((head, index) => [headText(rows, head, wording), ...(values[index] ?? []).map(cellText)]),
  ];
}
