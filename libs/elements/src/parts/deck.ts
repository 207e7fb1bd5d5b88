import { blankArea, leastTroughWidth, sto0047, sto035, trapezoidArea, troughTopWidth } from '@normcheck/calc';
import { deckNames, readDeckName, type DeckName, type DeckProfile, type DeckSheet } from '@normcheck/catalogue';
import {
  calculated,
  factNamed,
  flagFact,
  from,
  impossible,
  known,
  mustFit,
  worked,
  type Compute,
  type FactDefinitions,
  type FactReading,
  type FieldFault,
  type Scope,
} from '@normcheck/facts';
import {
  DECK_THICKNESS_RANGE,
  formatNumber,
  inEachLocale,
  quote,
  text,
  type Deck,
  type Element,
} from '@normcheck/project';
import { missing } from '@normcheck/rules';
import { unknownProduct } from './designations';

const SHAPE = ['height', 'pitch', 'troughBottomWidth', 'troughTopWidth'] as const;
const TROUGH = ['deck.troughBottomWidth', 'deck.troughTopWidth'];
export const UNVERIFIED = text(
  'Характеристики этого настила в каталоге не подтверждены источником; сверьте их с паспортом изделия.',
  "No source confirms the catalogue's values for this deck; check them against the maker's data.",
);

const PLAIN_TRAPEZOID = text(
  'Площадь настила вычислена как для простой трапеции, без нахлёстов и элементов жёсткости; точное значение задаётся в deck.area.',
  'The deck area is that of a plain trapezoid, without laps and stiffeners; deck.area sets the exact value.',
);

export const deckOf = (scope: Scope): Deck => (scope.written('deck') as Deck | undefined) ?? {};
const hasOwnShape = (scope: Scope): boolean => SHAPE.some((field) => deckOf(scope)[field] !== undefined);

export function deckNameOf(scope: Scope): Partial<DeckName> {
  const { profile } = deckOf(scope);
  return profile === undefined ? {} : readDeckName(profile);
}

// Naming the profile is the shortest way to supply a deck of which nothing is given yet.
function notGiven(scope: Scope, field: string): FactReading {
  return missing(deckOf(scope).profile === undefined && !hasOwnShape(scope) ? 'deck.profile' : field);
}

/** The project's value where it gives one, with a note if the catalogue has another; else the catalogue's. */
export function overCatalogue(
  field: string,
  listed: (scope: Scope) => FactReading | number | string | undefined,
): Compute {
  return (scope) => {
    const found = listed(scope);
    const [given, catalogued] = [
      scope.input(field),
      typeof found === 'object' || found === undefined ? found : known(found),
    ];
    if (!given.known) return catalogued ?? notGiven(scope, field);
    if (!catalogued?.known || catalogued.value === given.value) return given;
    const note = inEachLocale((locale) => {
      const { label: labels, choices } = factNamed(scope.facts, field);
      const [label, listedValue] = [labels[locale], catalogued.value];
      const value =
        typeof listedValue === 'number' ? formatNumber(listedValue, locale) : choices?.[String(listedValue)]?.[locale];
      return locale === 'ru'
        ? `Значение «${label}» взято из проекта; в каталоге — ${value}.`
        : `From the project, not the catalogue (${value}): ${label}.`;
    });
    return { ...given, notes: [note] };
  };
}

function flangeWidth(scope: Scope, side: 'up' | 'down'): FactReading | undefined {
  const { wideFlangeWidth, narrowFlangeWidth, laidWideFlange } = deckNameOf(scope).profile ?? {};
  if (wideFlangeWidth === undefined || narrowFlangeWidth === undefined) return undefined;
  const wideFlange = deckOf(scope).wideFlange ?? laidWideFlange;
  if (wideFlange === undefined && wideFlangeWidth !== narrowFlangeWidth) return missing('deck.wideFlange');
  return known(wideFlange === side ? wideFlangeWidth : narrowFlangeWidth);
}

function listedTroughTop(scope: Scope): FactReading | undefined {
  const top = flangeWidth(scope, 'up');
  return top?.known ? from(scope, ['deck.pitch'], (pitch) => troughTopWidth(pitch, top.value as number)) : top;
}

export const LISTED_SHAPE = {
  height: (scope: Scope) => deckNameOf(scope).profile?.height,
  pitch: (scope: Scope) => deckNameOf(scope).profile?.pitch,
  troughBottomWidth: (scope: Scope) => flangeWidth(scope, 'down'),
  troughTopWidth: listedTroughTop,
};

/** The catalogue's profile, unless the project changes one of its sizes. Filling in a size that it lacks is no change. */
export function listedProfile(scope: Scope): DeckProfile | undefined {
  const isKept = SHAPE.every((field) => {
    const [given, listed] = [deckOf(scope)[field], LISTED_SHAPE[field](scope)];
    const size = typeof listed === 'object' ? listed.known && listed.value : listed;
    return given === undefined || size === undefined || size === given;
  });
  return isKept ? deckNameOf(scope).profile : undefined;
}

export function listedSheet(scope: Scope): DeckSheet | undefined {
  return listedProfile(scope)?.sheets.find(({ thickness }) => thickness === scope.number('deck.thickness'));
}

export function unstatedArea(scope: Scope): FactReading {
  return from(scope, ['deck.thickness'], (thickness) => {
    const [listed, sheet] = [listedProfile(scope), listedSheet(scope)];
    if (sheet?.area) return known(sheet.area, { errata: listed?.errata, notes: sheet.unverified ? [UNVERIFIED] : [] });
    if (listed?.blankWidth) return blankArea(listed.blankWidth, listed.coverWidth, thickness);
    return from(scope, [...TROUGH, 'deck.pitch', 'deck.height'], (bottomWidth, topWidth, pitch, height) =>
      worked(trapezoidArea({ bottomWidth, topWidth }, pitch, height, thickness), { notes: [PLAIN_TRAPEZOID] }),
    );
  });
}

const statedArea = overCatalogue('deck.area', (scope) => listedSheet(scope)?.area);

/** The facts that a deck has in a slab and on a roof alike. */
export const deckFacts: FactDefinitions<Element> = {
  'deck.height': overCatalogue('deck.height', LISTED_SHAPE.height),
  'deck.thickness': overCatalogue('deck.thickness', (scope) => deckNameOf(scope).thickness),
  'deck.pitch': overCatalogue('deck.pitch', LISTED_SHAPE.pitch),
  'deck.troughBottomWidth': overCatalogue('deck.troughBottomWidth', LISTED_SHAPE.troughBottomWidth),
  'deck.troughTopWidth': overCatalogue('deck.troughTopWidth', LISTED_SHAPE.troughTopWidth),
  'deck.bendRadius': overCatalogue('deck.bendRadius', (scope) => deckNameOf(scope).profile?.bendRadius),
  'deck.area': (scope) => (deckOf(scope).area === undefined ? unstatedArea(scope) : statedArea(scope)),
};

/** The deck as a mould for concrete ribs. */
export const troughFacts: FactDefinitions<Element> = {
  'deck.reentrant': flagFact('гофры закрытого типа', 're-entrant ribs', (scope) =>
    from(scope, TROUGH, (bottomWidth, topWidth) => known(topWidth < bottomWidth)),
  ),
  'deck.leastTroughWidth': calculated(
    'mm',
    'наименьшая ширина гофра',
    'least trough width',
    TROUGH,
    (bottomWidth, topWidth) => leastTroughWidth({ bottomWidth, topWidth }),
  ),
  'deck.ribWidth': calculated('mm', 'ширина ребра b0', 'rib width b0', TROUGH, (bottomWidth, topWidth) =>
    sto035.ribWidth({ bottomWidth, topWidth }),
  ),
  'deck.ribRatio': calculated(
    '',
    'отношение br/bs',
    'ratio br/bs',
    ['deck.pitch', 'deck.troughTopWidth'],
    sto035.ribRatio,
  ),
  'deck.troughRatio': calculated(
    '',
    'отношение b0/hap',
    'ratio b0/hap',
    [...TROUGH, 'deck.height'],
    (bottomWidth, topWidth, height) =>
      worked(sto0047.troughRatio({ bottomWidth, topWidth }, height), { errata: ['0047-m'] }),
  ),
};

function profileFaults(scope: Scope): FieldFault[] {
  const { profile: name, height } = deckOf(scope);
  const { profile, thickness } = deckNameOf(scope);
  const field = ['deck', 'profile'];
  if (name === undefined) return [];
  if (!profile && height === undefined) {
    const advice = text(
      ' (для настила не из каталога задайте height и другие размеры)',
      ' (for a deck not in the catalogue, give its height and other sizes)',
    );
    return [unknownProduct(field, name, deckNames(), advice)];
  }
  const [least, most] = DECK_THICKNESS_RANGE;
  if (thickness === undefined || (thickness >= least && thickness <= most)) return [];
  const message = text(
    `неправдоподобная толщина листа в марке ${quote(name)}`,
    `the sheet thickness in ${quote(name)} is implausible`,
  );
  return [{ field, code: 'implausible-value', message }];
}

const WIDE_STIFFENERS = text('рёбра жёсткости шире своей полки', 'the stiffeners are wider than their flange');

function stiffenerFaults(scope: Scope): FieldFault[] {
  const { top = 0, bottom = 0, width = 0 } = deckOf(scope).stiffeners ?? {};
  if (width === 0) return [];
  const [pitch = NaN, floor = NaN, mouth = NaN] = ['deck.pitch', ...TROUGH].map((size) => scope.number(size));
  return top * width >= pitch - mouth || bottom * width >= floor
    ? [impossible('deck.stiffeners.width', WIDE_STIFFENERS)]
    : [];
}

export function deckFaults(scope: Scope): FieldFault[] {
  return [
    ...profileFaults(scope),
    ...stiffenerFaults(scope),
    ...TROUGH.flatMap((width) => mustFit(scope, width, 'deck.pitch')),
    ...mustFit(scope, 'deck.centroid', 'deck.height'),
  ];
}

/** Reports a fastener said to be further from the nearest web than the middle of the trough is. */
export function webDistanceFaults(scope: Scope, field: string, deckPrefix = ''): FieldFault[] {
  const faults = TROUGH.map((width) => mustFit(scope, field, deckPrefix + width, 2, 'may-touch'));
  return faults.every((each) => each.length > 0) ? (faults[0] ?? []) : [];
}
