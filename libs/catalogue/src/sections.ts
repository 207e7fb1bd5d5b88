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

const standardNumber = (standard: string): string | undefined => /\d{4,}/.exec(standard)?.[0];

/** The sections of that name, which may be several. A standard is known by its number, with or without its year. */
export function findSections(name: string, standard?: string): readonly RolledSection[] {
  const named = byName(name);
  return standard === undefined
    ? named
    : named.filter(({ source }) => standardNumber(source) === standardNumber(standard));
}
