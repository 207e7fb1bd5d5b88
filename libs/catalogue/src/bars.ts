import { designationKey } from '@normcheck/project';
import { readSeed, type Entry } from './seeds';

/** In MPa. */
export interface BarSteel extends Entry {
  characteristicStrength: number;
  designStrength: number;
  compressiveStrength: number;
  shortTermCompressiveStrength: number;
  stirrupStrength?: number;
}

export const BARS = readSeed<BarSteel>('bars');
const CURRENT_EDITION = 'sp-63-2018';

const OTHER_NAMES = {
  A240: ['A-I', 'A-1', 'S240'],
  A300: ['A-II', 'A-2'],
  A400: ['A-III', 'A-3', 'A400C'],
  A500: ['A500C', 'A500СП', 'S500'],
  A600: ['A-IV', 'A600C'],
  A800: ['A-V'],
  A1000: ['A-VI'],
  B500: ['B500C'],
  Вр500: ['Вр-I', 'Вр-1'],
};
export const BAR_CLASSES = Object.keys(OTHER_NAMES);

// The Roman numeral is often typed with the Ukrainian І.
const barKey = (name: string): string => designationKey(name).replaceAll('І', 'I').replaceAll('-', '');
const CLASS_BY_KEY = new Map(
  Object.entries(OTHER_NAMES).flatMap(([name, others]) =>
    [name, ...others].map((each) => [barKey(each), name] as const),
  ),
);

/** The present name of a bar class: A400 for A-III. */
export function barClass(name: string): string | undefined {
  return CLASS_BY_KEY.get(barKey(name));
}

export function findBarSteel(name: string): BarSteel | undefined {
  return BARS.find((bar) => bar.source === CURRENT_EDITION && bar.name === barClass(name));
}
