import { BAR_CLASSES, CONCRETE_CLASS_NAMES, deckNames, SECTIONS, sourceOf, STEELS } from '@normcheck/catalogue';
import { formatPath, text, type Locale } from '@normcheck/project';
import type { DataValidation, Workbook } from 'exceljs';
import { columnLetters } from '../read/grid';
import { IGNORED, NO, YES } from '../vocabulary';
import type { WrittenColumn } from './columns';

const LISTS_SHEET = text(`${IGNORED}Списки`, `${IGNORED}Lists`);

const FROM_CATALOGUE: [field: RegExp, names: (locale: Locale) => string[]][] = [
  [/deck\.profile$/, deckNames],
  [/section\.name$/, (): string[] => SECTIONS.map(({ name }) => name)],
  [/section\.standard$/, (locale): string[] => SECTIONS.map((section) => sourceOf(section).title[locale])],
  [/steel\.grade$/, (): string[] => STEELS.map(({ name }) => name)],
  [/concrete\.class$/, (): string[] => CONCRETE_CLASS_NAMES],
  [/[cC]lass$/, (): string[] => BAR_CLASSES],
];

function optionsOf({ info, path }: WrittenColumn, locale: Locale): string[] | undefined {
  if (info.type === 'boolean') return [YES[locale], NO[locale]];
  if (info.type !== 'string') return undefined;
  return info.choices
    ? Object.values(info.choices).map((label) => label[locale])
    : FROM_CATALOGUE.find(([field]) => field.test(formatPath(path)))?.[1](locale);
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
