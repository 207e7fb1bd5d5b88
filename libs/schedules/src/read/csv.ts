import { InvalidProjectError, text } from '@normcheck/project';
import { ANY_ELEMENT } from '../vocabulary';
import type { Grid } from './grid';
import { headerRowOf } from './header';
import { MOST_CELLS, MOST_ROWS, tooManyCells } from './size';

const DELIMITERS = [';', '\t', ','];

function countOf(sign: string, content: string): number {
  let count = 0;
  for (let at = content.indexOf(sign); at >= 0; at = content.indexOf(sign, at + 1)) count++;
  return count;
}

/** Two stray quotes make one cell of all the rows between them. */
function holdsRows(cell: string, delimiter: string, width: number): boolean {
  if (delimiter === ',' || !cell.includes('\n')) return false;
  const later = cell.split('\n').slice(1);
  return later.some((line) => countOf(delimiter, line) >= Math.max(2, width - 1));
}

/** The delimiter is the one that Excel's `sep=` line names, else the one that gives the header most columns. */
export async function csvGrid(content: string): Promise<Grid> {
  const { parse } = await import('csv-parse/sync');
  const [declaration = '', declared] = /^sep=(.)[^\n]*/i.exec(content) ?? [];
  if (countOf('\n', content) > MOST_ROWS || DELIMITERS.some((delimiter) => countOf(delimiter, content) > MOST_CELLS))
    throw tooManyCells();
  const readings = (declared ? [declared] : DELIMITERS).map((delimiter) => {
    try {
      const rows = parse(content.slice(declaration.length), {
        delimiter,
        relax_column_count: true,
        relax_quotes: true,
      });
      const width = rows[headerRowOf(rows, ANY_ELEMENT, 'id')]?.length ?? 0;
      const swallowing = rows.findIndex((row) => row.some((cell) => holdsRows(cell, delimiter, width)));
      return { rows, line: swallowing < 0 ? undefined : swallowing + 1, width };
    } catch (error) {
      return { rows: [], width: -1, line: (error as { lines?: number }).lines ?? 1 };
    }
  });
  const { rows, line } = readings.reduce((best, each) => (each.width > best.width ? each : best));
  if (line === undefined) return { rows };
  const message = text('ошибка в CSV: не закрыта кавычка', 'broken CSV: a quote is not closed');
  throw new InvalidProjectError([{ code: 'syntax', path: [], position: { line, column: 1 }, message }]);
}
