import { DECKS, deckNames, readDeckName, type DeckProfile, type DeckSheet } from '@normcheck/catalogue';
import {
  didYouMean,
  parseCount,
  parseQuantity,
  quote,
  UsageError,
  type StandardId,
  type Unit,
} from '@normcheck/project';

/** A number, or a text with its unit. */
type Written = number | string;

/** What `select` and `tables` share. Whatever is left out is typical. */
export interface Brief {
  standard?: StandardId | null;
  /** A profile, with or without its thickness. */
  deck?: string | null;
  spanCount?: Written | null;
  finishes?: Written | null;
  propped?: boolean | null;
  m?: Written | null;
  k?: Written | null;
  /** A roof's design load over its characteristic load. */
  loadFactor?: Written | null;
  /** Any other fields of the element, by path. */
  set?: Readonly<Record<string, unknown>> | null;
}

export interface Sheet {
  profile: DeckProfile;
  sheet: DeckSheet;
}

const RANGES = {
  span: ['mm', [500, 30_000]],
  spacing: ['mm', [500, 12_000]],
  depth: ['mm', [30, 600]],
  load: ['kPa', [0, 40]],
  finishes: ['kPa', [0, 30]],
  loadFactor: ['', [1, 2]],
  m: ['MPa', [1, 1000]],
  k: ['MPa', [-1, 2]],
  spanCount: ['', [1, 5]],
  limit: ['', [1, 30]],
} as const satisfies Record<string, [Unit, [number, number]]>;

export function numberOf(name: keyof typeof RANGES, written: Written): number {
  const [unit, range] = RANGES[name];
  const read =
    name === 'spanCount' || name === 'limit' ? parseCount(written, range) : parseQuantity(written, unit, range);
  if ('value' in read) return read.value;
  throw new UsageError(`${name}: ${read.message.ru}`, `${name}: ${read.message.en}`);
}

export function standardOf({ standard }: Brief, isRoof: boolean): StandardId {
  const allowed: StandardId[] = isRoof ? ['sto-0043'] : ['sto-0047', 'sto-035', 'niizhb-1987'];
  const chosen = allowed.find((each) => each === (standard ?? allowed[0]));
  if (chosen) return chosen;
  throw new UsageError(
    `standard: здесь подходит ${allowed.join(', ')}`,
    `standard: expected ${allowed.join(', ')} here`,
  );
}

/** The sheets that the brief allows, the lightest first. */
export function sheetsOf({ deck, m, k }: Brief): Sheet[] {
  const all = DECKS.flatMap((profile) => profile.sheets.map((sheet) => ({ profile, sheet }))).sort(
    (first, second) => first.sheet.mass - second.sheet.mass,
  );
  if (!deck && (m ?? k ?? undefined) !== undefined)
    throw new UsageError(
      'm и k относятся к одному настилу; укажите его в deck',
      'm and k belong to one deck; name it in deck',
    );
  // Without its outline a profile can only be checked with sizes that the user sets.
  if (!deck) return all.filter(({ profile }) => profile.pitch !== undefined && !profile.supplementary);
  const named = readDeckName(deck);
  const sheets = all.filter(
    ({ profile, sheet }) => profile === named.profile && (named.thickness ?? sheet.thickness) === sheet.thickness,
  );
  if (sheets.length > 0) return sheets;
  const hint = didYouMean(deck, [...DECKS.map(({ name }) => name), ...deckNames()]);
  const names = DECKS.map(({ name }) => name).join(', ');
  throw new UsageError(
    `deck: в каталоге нет настила ${quote(deck)}${hint.ru || `; есть ${names}`}`,
    `deck: the catalogue has no deck ${quote(deck)}${hint.en || `; it has ${names}`}`,
  );
}
