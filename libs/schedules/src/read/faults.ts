import { text, unreadable, type InvalidProjectError } from '@normcheck/project';

export const damaged = (): InvalidProjectError =>
  unreadable('книга повреждена или это не XLSX, XLS или ODS', 'the workbook is damaged, or is not XLSX, XLS or ODS');

export const A_DATE = text(
  'в ячейке дата: Excel мог сделать её из числа; задайте ячейке текстовый или числовой формат и введите значение заново',
  'the cell holds a date, which Excel may have made of a number; format it as text or a number and type the value again',
);
