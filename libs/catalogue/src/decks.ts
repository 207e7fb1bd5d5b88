import { designationKey, remembered } from '@normcheck/project';
import { indexByName, readSeed, type Entry } from './seeds';

/** Per metre of width, in mm⁴/m and mm³/m. */
export interface DeckSectionValues {
  inertia: number;
  narrowFlangeModulus: number;
  wideFlangeModulus: number;
}

export interface DeckSheet {
  thickness: number;
  /** kg/m² */
  mass: number;
  /** mm²/m */
  area?: number;
  /** Table 1 of СТО 0047, or Table 7.3 of СТО 57398459-035. */
  gross?: DeckSectionValues;
  /** GOST 24045: effective at the design strength. */
  narrowCompressed?: DeckSectionValues;
  wideCompressed?: DeckSectionValues;
  unverified?: boolean;
}

/** Sizes are in mm. */
export interface DeckProfile extends Entry {
  errata?: string[];
  embossment: 'none' | 'zigzag' | 'reef';
  /** The concrete that one embossment bears on, in mm², and their spacing along a web. */
  embossmentArea?: number;
  embossmentSpacing?: number;
  height: number;
  coverWidth: number;
  blankWidth?: number;
  pitch?: number;
  wideFlangeWidth?: number;
  narrowFlangeWidth?: number;
  /** For a profile that is made to lie one way up. */
  laidWideFlange?: 'up' | 'down';
  /** Its sheets' gross values are far below those of its sizes, so they cannot scale a model of it. */
  grossOfAnotherOutline?: boolean;
  bendRadius?: number;
  stiffeners?: {
    /** Table 2 of СТО 0047 does not count the wide flange as held by its stiffeners, or does not list the profile. */
    wideFlangeBucklesWhole?: boolean;
    onWideFlange: number;
    onNarrowFlange: number;
    width: number;
    depth: number;
    radius: number;
    spacing?: number;
  };
  webStep?: {
    offset: number;
    height: number;
    fromWideFlange: number;
    axisFromNarrowFlange: number;
    narrowPanel: number;
    widePanel: number;
  };
  sheets: DeckSheet[];
}

export const DECKS = readSeed<DeckProfile>('decks');
const byName = indexByName(DECKS);

export interface DeckName {
  /** The name less the thickness: equal for one profile in different thicknesses. */
  family: string;
  thickness?: number;
  /** Absent for a deck that the catalogue does not have. */
  profile?: DeckProfile;
}

/** Splits a name such as Н75-750-0,8 into the profile and the sheet thickness. */
export const readDeckName = remembered((name): DeckName => {
  const key = designationKey(name);
  const [, family = key, thickness] = /^(.+)-(\d(?:\.\d+)?)$/.exec(key) ?? [];
  return { family, thickness: thickness === undefined ? undefined : Number(thickness), profile: byName(family)[0] };
});

export const sheetName = ({ name }: DeckProfile, { thickness }: DeckSheet): string =>
  `${name}-${thickness.toFixed(Number.isInteger(10 * thickness) ? 1 : 2).replace('.', ',')}`;

export function deckNames(): string[] {
  return DECKS.flatMap((profile) =>
    profile.sheets.length > 0 ? profile.sheets.map((sheet) => sheetName(profile, sheet)) : [profile.name],
  );
}
