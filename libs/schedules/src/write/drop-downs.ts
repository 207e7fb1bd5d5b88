import { namesForField } from '@normcheck/catalogue';
import { formatPath, text, type Locale } from '@normcheck/project';
import type { DataValidation, Workbook } from 'exceljs';
import { columnLetters } from '../read/grid';
import { IGNORED, NO, YES } from '../vocabulary';
import type { WrittenColumn } from './columns';

const LISTS_SHEET = text(`${IGNORED}Списки`, `${IGNORED}Lists`);

function optionsOf({ info, path }: WrittenColumn, locale: Locale): string[] | undefined {
  if (info.type === 'boolean') return [YES[locale], NO[locale]];
  if (info.type !== 'string') return undefined;
  return info.choices
    ? Object.values(info.choices).map((label) => label[locale])
    : namesForField(formatPath(path), locale);
}

/** Keeps each list once, on a hidden sheet: a list written into the rule itself may not pass 255 characters. */
export class DropDowns {
  private readonly lists = new Map<string, string[]>();

  constructor(private readonly locale: Locale) {}

  /** It only offers: a product outside the catalogue may still be typed. */
  validationFor(column: WrittenColumn): DataValidation | undefined {
    const options = [...new Set(optionsOf(column, this.locale))];
    if (options.length === 0) return undefined;
    const key = options.join('\n');
    this.lists.set(key, options);
    const letters = columnLetters([...this.lists.keys()].indexOf(key));
    return {
      type: 'list',
      allowBlank: true,
      showErrorMessage: false,
      formulae: [`'${LISTS_SHEET[this.locale]}'!$${letters}$1:$${letters}$${options.length}`],
    };
  }

  addSheetTo(workbook: Workbook): void {
    const sheet = workbook.addWorksheet(LISTS_SHEET[this.locale], { state: 'hidden' });
    [...this.lists.values()].forEach((options, column) =>
      options.forEach((option, row) => (sheet.getCell(row + 1, column + 1).value = option)),
    );
  }
}
