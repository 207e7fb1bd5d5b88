import {
  ELEMENT_KINDS,
  isRecord,
  text,
  valueAt,
  type ElementKind,
  type GroupInfo,
  type Locale,
} from '@normcheck/project';
import type { DataValidation, Workbook, Worksheet } from 'exceljs';
import { columnLetters } from '../read/grid';
import { CHECKLIST_COLUMNS, CHECKLIST_SHEET, DEFAULTS_ROW, ELEMENT_COLUMNS, EXAMPLE_ROW, IGNORED } from '../vocabulary';
import { kindNamed, PROJECT_FIELDS, PROJECT_SHEET, SHEET_NAMES } from '../vocabulary';
import { cellFor, columnsFor, type WrittenColumn } from './columns';
import { DropDowns } from './drop-downs';

type Fields = Record<string, unknown>;

const SPARE_ROWS = 500;
const LINE = { style: 'thin', color: { argb: 'FF9AA5B1' } } as const;

const HELP = [
  text(
    'Один лист — один вид элементов, одна строка — один элемент. Пустая ячейка означает «нет данных», а не «выполнено».',
    'A sheet holds one kind of element, and a row one element. A blank is missing data, never a pass.',
  ),
  text(
    'Строка «(по умолчанию)» задаёт значения для всех строк листа; прочерк в ячейке отменяет такое значение.',
    'The row "(defaults)" gives values to every row of its sheet; a dash in a cell cancels such a value.',
  ),
  text(
    'Строка «(пример)» не проверяется. Значения списка разделяются точкой с запятой. Лишние столбцы и листы можно удалить.',
    'The row "(example)" is not audited. The values of a list are separated by semicolons. Delete any columns and sheets you do not need.',
  ),
];

/** Groups are merged across their fields, and a field's label down to the last row. */
function addHeader(sheet: Worksheet, columns: readonly WrittenColumn[]): number {
  const depth = Math.max(...columns.map(({ labels }) => labels.length));
  const groupAt = (index: number, level: number): string | undefined =>
    level < (columns[index]?.labels.length ?? 0) - 1
      ? columns[index]?.labels.slice(0, level + 1).join('\n')
      : undefined;
  columns.forEach(({ labels }, index) =>
    labels.forEach((label, level) => {
      const group = groupAt(index, level);
      if (group !== undefined && group === groupAt(index - 1, level)) return;
      const across = group === undefined ? index : columns.findLastIndex((_, other) => groupAt(other, level) === group);
      const down = group === undefined ? depth : level + 1;
      if (across > index || down > level + 1) sheet.mergeCells(level + 1, index + 1, down, across + 1);
      Object.assign(sheet.getCell(level + 1, index + 1), {
        value: label,
        font: { bold: true, size: 10 },
        alignment: { wrapText: true, vertical: 'middle', horizontal: 'center' },
        fill: { type: 'pattern', pattern: 'solid', fgColor: { argb: 'FFE4EAF0' } },
        border: { top: LINE, left: LINE, bottom: LINE, right: LINE },
      });
    }),
  );
  sheet.getRow(depth).height = 66;
  sheet.views = [{ state: 'frozen', xSplit: 1, ySplit: depth }];
  return depth;
}

function addTable(
  sheet: Worksheet,
  columns: readonly WrittenColumn[],
  records: readonly unknown[],
  locale: Locale,
  dropDowns: DropDowns,
): void {
  const depth = addHeader(sheet, columns);
  columns.forEach((column, index) => {
    // As text, so that Excel makes no date of a mark such as 1-2.
    Object.assign(sheet.getColumn(index + 1), { width: 19, ...(column.info.type !== 'number' && { numFmt: '@' }) });
    const [validation, letters] = [dropDowns.validationFor(column), columnLetters(index)];
    const ranged = sheet as unknown as { dataValidations: { add(range: string, rule: DataValidation): void } };
    if (validation)
      ranged.dataValidations.add(`${letters}${depth + 1}:${letters}${depth + records.length + SPARE_ROWS}`, validation);
  });
  records.forEach((record, index) => {
    const row = sheet.getRow(depth + index + 1);
    row.values = columns.map((column) => cellFor(column, record, locale));
    if (valueAt(record, ['id']) === EXAMPLE_ROW[locale]) row.font = { italic: true, color: { argb: 'FF7B8794' } };
  });
}

function addProjectSheet(workbook: Workbook, data: Fields, locale: Locale): void {
  const sheet = workbook.addWorksheet(PROJECT_SHEET[locale]);
  sheet.columns = [
    { width: 48, style: { font: { bold: true }, alignment: { wrapText: true } } },
    { width: 60, style: { alignment: { horizontal: 'left' } } },
  ];
  for (const column of columnsFor(PROJECT_FIELDS, [data], locale, 'all')) {
    const value = cellFor(column, data, locale);
    if (value !== undefined || column.path[0] !== '$schema') sheet.addRow([column.labels.join(' / '), value]);
  }
  sheet.addRow([]);
  for (const line of HELP)
    Object.assign(sheet.addRow([`${IGNORED} ${line[locale]}`]).getCell(1), {
      font: { italic: true },
      alignment: { wrapText: false },
    });
}

const without = ({ fields, ...group }: GroupInfo, ...keys: string[]): GroupInfo => ({
  ...group,
  fields: Object.fromEntries(Object.entries(fields).filter(([key]) => !keys.includes(key))),
});

/** The data of a valid project file as a workbook that reads back to the same. `which` says what columns it gets. */
export async function projectWorkbook(
  document: unknown,
  locale: Locale,
  which: 'all' | 'used' = 'used',
): Promise<Buffer> {
  const { default: excel } = await import('exceljs');
  const [workbook, dropDowns, data] = [new excel.Workbook(), new DropDowns(locale), document as Fields];
  addProjectSheet(workbook, data, locale);

  const elements = ((data['elements'] ?? []) as Fields[]).map((element, index) => ({
    ...element,
    order: index + 1,
    kind: kindNamed(String(element['kind'])),
  }));
  const kinds = [...new Set([...elements.map(({ kind }) => kind as ElementKind), ...ELEMENT_KINDS])];
  const isGrouped = elements.every(
    ({ kind }, index) =>
      kinds.indexOf(kind as ElementKind) >= kinds.indexOf((elements[index - 1]?.kind ?? kind) as ElementKind),
  );
  for (const kind of kinds) {
    const defaults = valueAt(data, ['defaults', kind]);
    const records = [
      ...(isRecord(defaults) ? [{ ...defaults, id: DEFAULTS_ROW[locale] }] : []),
      ...elements.filter((element) => element.kind === kind),
    ];
    const group = without(ELEMENT_COLUMNS[kind], 'kind', ...(isGrouped ? ['order'] : []));
    if (records.length > 0)
      addTable(
        workbook.addWorksheet(SHEET_NAMES[kind][locale]),
        columnsFor(group, records, locale, which),
        records,
        locale,
        dropDowns,
      );
  }
  const answers = (data['checklist'] ?? []) as Fields[];
  addTable(
    workbook.addWorksheet(CHECKLIST_SHEET[locale]),
    columnsFor(CHECKLIST_COLUMNS, answers, locale, 'all'),
    answers,
    locale,
    dropDowns,
  );
  dropDowns.addSheetTo(workbook);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}
