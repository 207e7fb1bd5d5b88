import { ELEMENT_KINDS, quote, text, type Text } from '@normcheck/project';
import { SHEET_NAMES } from '../vocabulary';

const sheetNames = (locale: keyof Text): string => ELEMENT_KINDS.map((kind) => SHEET_NAMES[kind][locale]).join(', ');

export const NO_TABLE = text(
  'не найден заголовок таблицы со столбцом «Марка»; чтобы пропустить лист, начните его имя с #',
  'no header with a column "Element id" was found; begin the name of a sheet with # to have it skipped',
);
export const NO_ANSWERS = text(
  'не найден заголовок таблицы со столбцом «Правило»',
  'no header with a column "Rule id" was found',
);
export const NO_KIND = text(
  `неизвестен вид элементов: назовите лист или файл одним из имён (${sheetNames('ru')}) либо добавьте столбец «Вид элемента»`,
  `the kind of element is not known: name the sheet or the file one of ${sheetNames('en')}, or add a column "Element kind"`,
);
export const NO_STANDARDS = text(
  'не заданы нормы: на листе «Проект» или над таблицей нужна строка «Нормы для проверки» со значением в соседней ячейке',
  'no standards are given: the sheet "Project", or a line above the table, needs "Standards to check" with its value in the next cell',
);
export const SECOND_DEFAULTS = text(
  'строка значений по умолчанию для этого вида уже есть',
  'this kind already has a row of defaults',
);

export const unknownKind = (written: string): Text =>
  text(
    `неизвестный вид элемента ${quote(written)}; варианты: ${ELEMENT_KINDS.join(', ')}`,
    `${quote(written)} is not one of ${ELEMENT_KINDS.join(', ')}`,
  );
