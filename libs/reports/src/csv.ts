import type { Locale } from '@normcheck/project';

/** With the mark, the separator and the line ends that Excel expects in each language. */
export async function csvText(rows: string[][], locale: Locale): Promise<string> {
  const { stringify } = await import('csv-stringify/sync');
  return stringify(rows, {
    bom: true,
    delimiter: locale === 'ru' ? ';' : ',',
    record_delimiter: 'windows',
    escape_formulas: true,
  });
}
