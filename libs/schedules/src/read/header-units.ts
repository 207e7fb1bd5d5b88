import { convert } from '@normcheck/project';
import { unitReadings, valueInfoOf, type Column } from './columns';
import { textOf, type Grid } from './grid';
import { LONGEST_HEADER, type Header } from './header';

/** «Нагрузки на плиты, т/м²», «(размеры в см, нагрузки в кгс/м2)». A unit after a number is that of the number. */
const IN_TITLE = /(нагрузк|размер)\p{L}*[\p{L} ]{0,40}?(?:,| в| \(| —)\s*([\p{L}/]+[2²]?)(?=$|[\s,;.)])/giu;

function unitsInTitles({ rows }: Grid, { firstRow }: Header): string[] {
  const titles = new Set(
    rows
      .slice(0, firstRow)
      .flat()
      .map((cell) => textOf(cell).slice(0, LONGEST_HEADER)),
  );
  return [...titles].flatMap((title) =>
    // «Нагрузки, см. лист 2» and «нагрузки в м…» name no size.
    Array.from(title.matchAll(IN_TITLE)).flatMap(([, subject = '', unit = '']) =>
      /^р/i.test(subject) === /^(мм|см|м)$/.test(unit) && !/, см\. /.test(title) ? unit : [],
    ),
  );
}

/** A column whose header has no unit takes that of the cell above it, else that of a title over the table. */
export function withUnitFromAbove(column: Column, grid: Grid, header: Header, at: number): Column {
  const value = valueInfoOf(column);
  if (value.type !== 'number') return column;
  const fits = (unit: string | undefined): boolean => unit !== undefined && convert(1, unit, value.unit) !== undefined;
  const unitsOf = (parts: readonly string[]): (string | undefined)[] => unitReadings(parts).map(({ unit }) => unit);
  const own = header.columns[at] ?? [];
  if (unitsOf(own).some(fits)) return column;
  const above = textOf(grid.rows[header.firstRow - 1]?.[at]).slice(0, LONGEST_HEADER);
  const unit = [
    ...own.slice(0, -1).flatMap((part) => unitsOf([part])),
    ...unitsOf([above]),
    ...unitsInTitles(grid, header),
  ].find(fits);
  return unit === undefined || convert(1, unit, value.unit) === 1 ? column : { ...column, unit };
}
