import { text } from '../text/localised';
import { choice, list } from './field';

export const STANDARDS = {
  'sto-0047': text('СТО 0047-2005', 'STO 0047-2005'),
  'sto-0043': text('СТО 0043-2005', 'STO 0043-2005'),
  'sto-035': text('СТО 57398459-035-2014', 'STO 57398459-035-2014'),
  'niizhb-1987': text('Рекомендации НИИЖБ 1987 г.', 'NIIZhB Recommendations of 1987'),
  stairs: text('Пособие по проектированию лестниц', 'Stair design manual'),
};
export type StandardId = keyof typeof STANDARDS;

export function isStandardId(id: string): id is StandardId {
  return Object.hasOwn(STANDARDS, id);
}

export const standards = list(choice(STANDARDS, 'норма', 'standard'), 'нормы для проверки', 'standards to check', 1);
