import { effectiveProperties, given, grossProperties, niizhb, sto0047, type SheetShape } from '@normcheck/calc';
import { DECKS, findFlangeBuckling, type DeckProfile, type DeckSheet, type FlangeKind } from '@normcheck/catalogue';

/** How far the section model is above a tabulated value, as a share; undefined where there is no such value. */
export interface SheetDifferences {
  name: string;
  inertia?: number;
  modulus?: number;
  /** The modulus at the compressed flange, at 2400 kgf/cm². */
  appendix: Partial<Record<FlangeKind, number>>;
  gost: Partial<Record<FlangeKind, number>>;
}

/** Wide flange down. */
function shapeOf(profile: DeckProfile, thickness: number): SheetShape | undefined {
  const { height, pitch, wideFlangeWidth, narrowFlangeWidth, bendRadius = 0, stiffeners: listed } = profile;
  if (!pitch || !wideFlangeWidth || !narrowFlangeWidth) return undefined;
  const stiffeners = listed && {
    top: { ...listed, count: listed.onNarrowFlange },
    bottom: { ...listed, count: listed.onWideFlange, tooWeak: listed.wideFlangeBucklesWhole },
  };
  return {
    height,
    pitch,
    bottomWidth: wideFlangeWidth,
    topWidth: pitch - narrowFlangeWidth,
    thickness,
    bendRadius,
    stiffeners,
  };
}

const excess = (ours: number, listed: number | undefined): number | undefined => listed && ours / listed - 1;

function differences(profile: DeckProfile, sheet: DeckSheet, shape: SheetShape): SheetDifferences {
  const gross = grossProperties(shape);
  const against = (listed: (kind: FlangeKind) => number | undefined): SheetDifferences['gost'] => {
    const stress = given('σ', sto0047.DECK_DESIGN_STRENGTH);
    const of = (flange: 'top' | 'bottom'): number =>
      effectiveProperties(shape, flange, stress, niizhb.PLATE_RULES.design)[flange];
    return { narrow: excess(of('top'), listed('narrow')), wide: excess(of('bottom'), listed('wide')) };
  };
  return {
    name: `${profile.name}-${sheet.thickness}`,
    inertia: excess(gross.inertia, sheet.gross?.inertia),
    modulus: excess(Math.min(gross.top, gross.bottom), sheet.gross?.narrowFlangeModulus),
    appendix: against((kind) =>
      findFlangeBuckling(profile.name, sheet.thickness, kind, 'design').reduced?.[kind].at(-1),
    ),
    gost: against((kind) => sheet[`${kind}Compressed`]?.[`${kind}FlangeModulus`]),
  };
}

export function deckTableDifferences(): SheetDifferences[] {
  return DECKS.flatMap((profile) =>
    profile.sheets.flatMap((sheet) => {
      const shape = shapeOf(profile, sheet.thickness);
      return shape && (sheet.gross ?? sheet.narrowCompressed) ? [differences(profile, sheet, shape)] : [];
    }),
  );
}
