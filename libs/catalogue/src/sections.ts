import { designationKey, remembered, splitStandard } from '@normcheck/project';
import { indexByName, readSeed, type Entry } from './seeds';

/** In mm, mm², mm³ and mm⁴; the mass in kg/m. */
export interface RolledSection extends Entry {
  shape: 'i-beam' | 'channel' | 'tube';
  height: number;
  flangeWidth: number;
  flangeThickness: number;
  webThickness: number;
  radius: number;
  area: number;
  mass: number;
  inertia: number;
  sectionModulus: number;
  firstMoment?: number;
  weakAxisInertia?: number;
  centroidFromWeb?: number;
  /** The fields on which the transcriptions disagree. */
  disputed?: string[];
}

export const SECTIONS = readSeed<RolledSection>('sections');
const byName = indexByName(SECTIONS);

/** A standard is known by its number, with or without its year. СТО АСЧМ 20-93 has too short a number for that. */
const standardKey = (standard: string): string | undefined =>
  /асчм|aschm|(?<!\d)20-93/i.test(standard) ? 'aschm' : /\d{4,}/.exec(standard)?.[0];

const SHAPE_WORDS: [RegExp, RolledSection['shape']][] = [
  [/^(?:(?:балка|двутавр(?:овая)?|i-beam)\s*)+|^[IІⅠ⌶](?=\s*[№\d])/i, 'i-beam'],
  [/^(?:швеллер|шв\.|channel|\[)/i, 'channel'],
  // A plain «труба» with two sizes is a round one.
  [
    /^(?:(?:гн\.?|гсп|профиль|□|rhs|shs|(?:труба|тр\.)\s*(?:кв\.|квадратная|прямоугольная|профильная|проф\.|(?=□|\d+\D\d+\D\d)))\s*)+/i,
    'tube',
  ],
];

export interface SectionName {
  /** As the catalogue would spell it. */
  name: string;
  shape?: RolledSection['shape'];
  standard?: string;
}

/** Reads «I 30Б1 ГОСТ 26020-83», «[16П», «Гн.100х5» or «HE 200 A». */
export const readSectionName = remembered((written): SectionName => {
  const { rest, standard } = splitStandard(written);
  const ofStandard = /8240|8278/.test(standard ?? '') ? 'channel' : undefined;
  const [word, shape = ofStandard] = SHAPE_WORDS.find(([each]) => each.test(rest)) ?? [];
  const key = designationKey((word ? rest.replace(word, '') : rest).replace('№', '')).replaceAll('*', 'X');
  const name = key.replace(/^HE(\d+)([ABM])$/, 'HE$2$1');
  return { name: shape === 'tube' ? name.replace(/^(\d+)X([\d.]+)$/, '$1X$1X$2') : name, shape, standard };
});

const SIZES = ['height', 'flangeWidth', 'flangeThickness', 'webThickness', 'radius'] as const;

/** Every section of that name and shape, whatever its standard. */
export function namesakesOf(written: string): readonly RolledSection[] {
  const { name, shape } = readSectionName(written);
  return byName(name).filter((section) => section.shape === (shape ?? section.shape));
}

/**
 * The sections that a name may mean. A standard inside the name comes before `standard`.
 * With neither, it means the main entries if there are any, and standards that agree on its sizes count as one.
 */
export function findSections(written: string, standard?: string): readonly RolledSection[] {
  const [named, chosen] = [namesakesOf(written), readSectionName(written).standard ?? standard];
  if (chosen !== undefined) return named.filter(({ source }) => standardKey(source) === standardKey(chosen));
  const main = named.filter(({ supplementary }) => !supplementary);
  if (main.length > 0) return main;
  return named.every((each) => SIZES.every((size) => each[size] === named[0]?.[size])) ? named.slice(0, 1) : named;
}
