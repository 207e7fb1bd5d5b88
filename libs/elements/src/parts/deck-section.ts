import {
  capped,
  deckWeightByArea,
  deckWeightByMass,
  en1993,
  given,
  grossProperties,
  modelledSection,
  niizhb,
  rescaled,
  sto0043,
  sto0047,
  type DeckSection,
  type Flange,
  type LimitState,
  type PlateRule,
  type Ribs,
  type SheetShape,
  type SheetValues,
  type Stiffeners,
  type Term,
} from '@normcheck/calc';
import { findFlangeBuckling, type DeckProfile, type DeckSectionValues, type FlangeKind } from '@normcheck/catalogue';
import { derived, inputOr, type Derivation, type FactDefinitions, type Work } from '@normcheck/facts';
import { text, type Element } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import { deckOf, listedProfile, listedSheet, UNVERIFIED } from './deck';

const MODELLED = text(
  'Характеристики сечения настила вычислены по его размерам, без учёта закруглений.',
  "The deck's section values are computed from its sizes, with sharp corners.",
);
const STATED = text(
  'Характеристики полного сечения настила приняты по проекту.',
  "The values of the deck's whole section are the project's.",
);
const NO_RADIUS = text(
  'Радиус гиба (deck.bendRadius) не задан: вся ширина полки принята плоской, в запас.',
  'With no bend radius (deck.bendRadius), the whole width of a flange is taken as flat, which is on the safe side.',
);
const BY_GOST = text(
  'Приняты характеристики по ГОСТ 24045, уже учитывающие потерю устойчивости сжатых полок.',
  'The values are those of GOST 24045, which already allow for the buckling of the compressed flanges.',
);

export const ribs: Derivation<Ribs> = (work) =>
  work.need({
    height: 'deck.height',
    pitch: 'deck.pitch',
    bottomWidth: 'deck.troughBottomWidth',
    topWidth: 'deck.troughTopWidth',
  });

/** Which kind of flange lies on each side. */
export const flangeKinds: Derivation<Record<Flange, FlangeKind>> = (work) => {
  const laid = deckOf(work.scope).wideFlange ?? listedProfile(work.scope)?.laidWideFlange;
  if (laid) return laid === 'up' ? { top: 'wide', bottom: 'narrow' } : { top: 'narrow', bottom: 'wide' };
  const { pitch, topWidth, bottomWidth } = work.ifKnown(() => work.get(ribs)) ?? work.stop(missing('deck.wideFlange'));
  const excess = pitch - topWidth - bottomWidth;
  // Of equal flanges, the one called narrow has the lower values.
  return { top: excess > 0 ? 'wide' : 'narrow', bottom: excess < 0 ? 'wide' : 'narrow' };
};

export function oriented(values: DeckSectionValues, kinds: Record<Flange, FlangeKind>): SheetValues {
  return {
    inertia: values.inertia,
    top: values[`${kinds.top}FlangeModulus`],
    bottom: values[`${kinds.bottom}FlangeModulus`],
  };
}

function stiffenersOn(kind: FlangeKind, listed: NonNullable<DeckProfile['stiffeners']>): Stiffeners {
  const { onWideFlange, onNarrowFlange, width, depth, wideFlangeBucklesWhole } = listed;
  return kind === 'wide'
    ? { count: onWideFlange, width, depth, tooWeak: wideFlangeBucklesWhole }
    : { count: onNarrowFlange, width, depth };
}

/** Only EN 1993-1-3 finds how well they hold a flange; the other methods count their steel alone. */
function ownStiffeners(work: Work): SheetShape['stiffeners'] {
  if (listedProfile(work.scope) || !deckOf(work.scope).stiffeners) return undefined;
  const { top, bottom, ...size } = work.need({
    top: 'deck.stiffeners.top',
    bottom: 'deck.stiffeners.bottom',
    width: 'deck.stiffeners.width',
    depth: 'deck.stiffeners.depth',
  });
  return { top: { ...size, count: top, tooWeak: true }, bottom: { ...size, count: bottom, tooWeak: true } };
}

/** With a bend radius of 0 where none is known. */
export const sheetShape: Derivation<SheetShape> = (work) => {
  const { sizes, thickness } = work.need({ sizes: ribs, thickness: 'deck.thickness' });
  const listed = listedProfile(work.scope)?.stiffeners;
  const kinds = listed && work.get(flangeKinds);
  return {
    ...sizes,
    thickness,
    bendRadius: work.scope.number('deck.bendRadius') ?? 0,
    stiffeners: kinds
      ? { top: stiffenersOn(kinds.top, listed), bottom: stiffenersOn(kinds.bottom, listed) }
      : ownStiffeners(work),
  };
};

/** For the formulas in which a larger bend radius is worse. */
export const bentSheetShape: Derivation<SheetShape> = (work) =>
  work.need({ shape: sheetShape, bendRadius: 'deck.bendRadius' }).shape;

export const unstatedGross: Derivation<SheetValues> = (work) => {
  const listed = listedSheet(work.scope)?.gross;
  if (listed) return oriented(listed, work.get(flangeKinds));
  const modelled = grossProperties(work.get(sheetShape));
  work.note(MODELLED);
  return modelled;
};

export const unstatedCentroid = (work: Work): number =>
  work.get(unstatedGross).inertia / work.get(unstatedGross).bottom;

function statesSection(work: Work): boolean {
  const { inertia, centroid, sectionModulus } = deckOf(work.scope);
  return (inertia ?? centroid ?? sectionModulus) !== undefined;
}

/** The project's values, completed from the catalogue or the model. */
const grossValues: Derivation<SheetValues> = (work) => {
  if (!statesSection(work)) return work.get(unstatedGross);
  const { inertia, centroid, height } = work.need({
    inertia: 'deck.inertia',
    centroid: 'deck.centroid',
    height: 'deck.height',
  });
  const [top, bottom] = [inertia / (height - centroid), inertia / centroid];
  const scale = (deckOf(work.scope).sectionModulus ?? Math.min(top, bottom)) / Math.min(top, bottom);
  work.note(STATED);
  return { inertia, top: top * scale, bottom: bottom * scale };
};

function modelled(
  rules: Record<LimitState, PlateRule>,
  adjust: (shape: SheetShape) => SheetShape,
): Derivation<DeckSection> {
  return (work) => {
    const { shape, gross } = work.need({ shape: sheetShape, gross: grossValues });
    if (rules.design.deductsBends && work.scope.number('deck.bendRadius') === undefined) work.note(NO_RADIUS);
    const model = modelledSection(adjust(shape), rules);
    const isComparable = statesSection(work) || !listedProfile(work.scope)?.grossOfAnotherOutline;
    return isComparable ? rescaled(model, gross) : capped(model, gross);
  };
}

/** Reduced by (Б.11) and (Б.14). */
export const niizhbSection = modelled(niizhb.PLATE_RULES, (shape) => shape);

/** Reduced by EN 1993-1-3, which finds for itself how well a stiffener holds its flange. */
export const sto035Section = modelled({ design: en1993.PLATE_RULE, service: en1993.PLATE_RULE }, (shape) => {
  const { top, bottom } = shape.stiffeners ?? {};
  return {
    ...shape,
    stiffeners: { top: top && { ...top, tooWeak: false }, bottom: bottom && { ...bottom, tooWeak: false } },
  };
});

function tabulated(work: Work, profile: string, thickness: number): DeckSection {
  const kinds = work.get(flangeKinds);
  const gross = work.get(unstatedGross);
  const tableOf = (compressed: Flange, state: LimitState): sto0047.FlangeTable | undefined => {
    const { criticalStress, reduced, errata } = findFlangeBuckling(profile, thickness, kinds[compressed], state);
    work.citeErrata(...errata);
    if (criticalStress === undefined) return undefined;
    return {
      criticalStress,
      reduced: reduced && { ...reduced, top: reduced[kinds.top], bottom: reduced[kinds.bottom] },
    };
  };
  return sto0047.tabulatedSection(gross, tableOf, () => {
    work.citeErrata('0047-c');
    // Values that the project states are applied afterwards, to the tables and to this alike.
    return statesSection(work) ? rescaled(work.get(niizhbSection), gross) : work.get(niizhbSection);
  });
}

/** Undefined for a sheet that GOST 24045 does not list, or whose values the project states. */
const gostValues: Derivation<((compressed: Flange) => SheetValues) | undefined> = (work) => {
  const { narrowCompressed: narrow, wideCompressed: wide, unverified } = listedSheet(work.scope) ?? {};
  if (!narrow || !wide || statesSection(work)) return undefined;
  const kinds = work.get(flangeKinds);
  work.note(BY_GOST);
  work.citeErrata(...(listedProfile(work.scope)?.errata ?? []));
  if (unverified) work.note(UNVERIFIED);
  // Equal flanges each take the lesser of the two moduli.
  const lesser = Math.min(narrow.narrowFlangeModulus, narrow.wideFlangeModulus);
  return (compressed) => {
    const values = oriented({ narrow, wide }[kinds[compressed]], kinds);
    return kinds.top === kinds.bottom ? { ...values, top: lesser, bottom: lesser } : values;
  };
};

/** By Tables 1, 2 and А.1–А.16 where they list the deck, else by GOST 24045, else by the model. */
export const sto0047Section: Derivation<DeckSection> = (work) => {
  const [profile, sheet] = [listedProfile(work.scope), listedSheet(work.scope)];
  if (!profile || !sheet || profile.source === 'sto-035') return work.get(niizhbSection);
  if (sheet.gross) return rescaled(tabulated(work, profile.name, sheet.thickness), work.get(grossValues));
  const valuesWith = work.get(gostValues);
  if (!valuesWith) return work.get(niizhbSection);
  return { gross: valuesWith('top'), reduced: (compressed, stress) => ({ ...valuesWith(compressed), basis: stress }) };
};

const byTable2Rule = modelled(sto0043.PLATE_RULES, (shape) => shape);

/** Table 2 of СТО 0043, which is GOST 24045; else the model, with the flats that the table was made with. */
export const roofSection: Derivation<(compressed: Flange, state: LimitState) => SheetValues> = (work) => {
  work.citeErrata('0043-a');
  const listed = work.get(gostValues);
  if (listed) return listed;
  const section = work.get(byTable2Rule);
  const strength = given('Ry', sto0043.DESIGN_STRENGTH);
  return (compressed, state) => section.reduced(compressed, strength, state, '') ?? section.gross;
};

export const deckSectionFacts: FactDefinitions<Element> = {
  'deck.inertia': inputOr(
    'deck.inertia',
    derived((work) => work.get(unstatedGross).inertia),
  ),
  'deck.centroid': inputOr('deck.centroid', derived(unstatedCentroid)),
  'deck.sectionModulus': inputOr(
    'deck.sectionModulus',
    derived((work) => Math.min(work.get(grossValues).top, work.get(grossValues).bottom)),
  ),
};

export const deckWeight: Derivation<Term> = (work) => {
  const mass = listedSheet(work.scope)?.mass;
  return mass === undefined ? deckWeightByArea(work.get('deck.area')) : deckWeightByMass(mass);
};
