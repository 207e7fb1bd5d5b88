import { ANY_ELEMENT } from '../vocabulary';
import { textOf, type Cell, type Grid } from './grid';
import { headerRowOf, LONGEST_PREAMBLE } from './header';

const OTHER_MARK = /^(поз\.?|позиция|марка (плиты|балки|марша|площадки))$/i;
const DITTO = /^(то же|[-–—]\s?(\/\/|["»„”])\s?[-–—]|[〃»])$/i;

/** A table with no column «Марка» may call it «Поз.» or «Марка плиты». */
export function withMarkColumn(grid: Grid): Grid {
  if (headerRowOf(grid.rows, ANY_ELEMENT, 'id') >= 0) return grid;
  const mark = grid.rows
    .slice(0, LONGEST_PREAMBLE)
    .flat()
    .find((cell) => OTHER_MARK.test(textOf(cell)));
  const renamed = (row: Cell[], index: number): Cell[] =>
    index < LONGEST_PREAMBLE ? row.map((cell) => (cell === mark ? 'Марка' : cell)) : row;
  return mark === undefined ? grid : { ...grid, rows: grid.rows.map(renamed) };
}

/** «То же» and ditto marks repeat the cell above, unless that one is blank: a default is never taken for it. */
export function repeatDittos({ rows }: Grid, firstDataRow: number): void {
  for (let index = firstDataRow + 1; index < rows.length; index++)
    rows[index]?.forEach((cell, at, row) => {
      const above = rows[index - 1]?.[at];
      if (typeof cell === 'string' && DITTO.test(cell.trim()) && above !== undefined && above !== '') row[at] = above;
    });
}

/** A shape typed as a sketch belongs to the section's name: «[» and «20» are no I-beam. */
export function withSketch(name: Cell, sketch: Cell): Cell {
  const [shape, written] = [textOf(sketch), textOf(name)];
  return written !== '' && /^\d?\s?[[\]IІ□L]{1,2}$/.test(shape) && !written.startsWith(shape)
    ? `${shape} ${written}`
    : name;
}
