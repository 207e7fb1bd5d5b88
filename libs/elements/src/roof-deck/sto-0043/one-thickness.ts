import { known, type Building, type Compute, type Scope } from '@normcheck/facts';
import { distinctBy, formatNumber, inEachLocale, withUnit, type Text } from '@normcheck/project';
import { missing, unknownAmong, type Reading } from '@normcheck/rules';
import { deckNameOf } from '../../parts/deck';

/** A roof deck, standing for all those of the same profile and thickness. */
interface Sheet {
  id: string;
  /** The prefix of its fields in another element's finding. */
  place: string;
  family?: string;
  /** Tells apart the profiles of decks that have no name. */
  outline?: string;
  thickness: Reading;
}

function sheetOf(scope: Scope, place: string): Sheet {
  const [height, pitch] = [scope.number('deck.height'), scope.number('deck.pitch')];
  const outline = height === undefined || pitch === undefined ? undefined : `${height}/${pitch}`;
  return {
    id: scope.element.id,
    place,
    family: deckNameOf(scope).family,
    outline,
    thickness: scope.read('deck.thickness'),
  };
}

function distinctSheets(building: Building): Sheet[] {
  const sheets = building.ofKind('roof-deck').map((scope) => sheetOf(scope, `elements[${building.indexOf(scope)}].`));
  return distinctBy(sheets, ({ family, outline, thickness }) =>
    JSON.stringify([family, outline, thickness.known && thickness.value]),
  );
}

/** Undefined when too little is given to tell. */
function isSameProfile(first: Sheet, second: Sheet): boolean | undefined {
  const trait = (['family', 'outline'] as const).find(
    (each) => first[each] !== undefined && second[each] !== undefined,
  );
  return trait && first[trait] === second[trait];
}

function gapsOf(sheet: Sheet, canTellProfile: boolean): Reading[] {
  const unnamed = !canTellProfile && sheet.family === undefined ? ['deck.profile'] : [];
  const fields = [...unnamed, ...(sheet.thickness.known ? [] : sheet.thickness.missing)];
  return fields.map((field) => missing(sheet.place + field));
}

function listing(byThickness: ReadonlyMap<number, string>): Text {
  return inEachLocale((locale) => {
    const uses = [...byThickness].map(
      ([thickness, id]) => `${id} — ${withUnit(formatNumber(thickness, locale), 'mm', locale)}`,
    );
    return uses.join(', ');
  });
}

/** In how many thicknesses the project's roof decks use this deck's profile. */
export const thicknessCount: Compute = (scope) => {
  const own = sheetOf(scope, '');
  const byThickness = new Map<number, string>();
  const isIdentified = own.family !== undefined || own.outline !== undefined;
  const gaps = gapsOf(own, isIdentified);
  const sheets = isIdentified ? scope.building.survey(distinctSheets) : [];

  for (const other of sheets) {
    const same = isSameProfile(own, other);
    const { thickness } = other;
    if (same && thickness.known) byThickness.set(thickness.value as number, other.id);
    const hasOwnThickness = thickness.known && own.thickness.known && thickness.value === own.thickness.value;
    if (same === false || hasOwnThickness || other.id === own.id) continue;
    gaps.push(...gapsOf(other, same === true), ...gapsOf(own, same === true));
  }
  const detail = listing(byThickness);
  const unknown = unknownAmong(gaps);
  return unknown
    ? { ...unknown, bounds: [byThickness.size, Infinity], detail }
    : { ...known(byThickness.size), detail };
};
