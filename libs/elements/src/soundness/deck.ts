import { given, over, step, times, type Term } from '@normcheck/calc';
import { flagFact, known, type Derivation, type FactDefinitions, type FactReading, type Scope } from '@normcheck/facts';
import type { Element, Unit } from '@normcheck/project';
import { deckNameOf, deckOf, LISTED_SHAPE, listedProfile, listedSheet, unstatedArea } from '../parts/deck';
import { ribs, unstatedCentroid, unstatedGross } from '../parts/deck-section';
import { BY_CATALOGUE, overrideFacts, USUAL_MOST, type Override } from './overrides';
import { measured } from './sizes';

/** What stiffeners and laps can add to a plain outline. */
const BEYOND_THE_OUTLINE = 1.1;

/** A catalogue's figure as it is, and a modelled one with an allowance. */
function allowing(isListed: boolean, value: number, unit: Unit): Term | number {
  return isListed ? value : step('X0', times(given('ks', BEYOND_THE_OUTLINE), given('Xm', value)), unit);
}

const hasGross = (scope: Scope): boolean => listedSheet(scope)?.gross !== undefined;

const referenceArea: Derivation<Term | number> = (work) =>
  allowing(listedProfile(work.scope) !== undefined, work.useReading(unstatedArea(work.scope)) as number, 'mm²/m');

function listedSize(scope: Scope, size: keyof typeof LISTED_SHAPE | 'bendRadius'): FactReading | undefined {
  const found = size === 'bendRadius' ? deckNameOf(scope).profile?.bendRadius : LISTED_SHAPE[size](scope);
  return typeof found === 'number' ? known(found) : found;
}

const ofProfile = (size: Parameters<typeof listedSize>[1]): Override => ({
  field: `deck.${size}`,
  applies: (scope) => listedSize(scope, size) !== undefined,
  reference: (work) => work.useReading(listedSize(work.scope, size) as FactReading) as number,
});

const SIZE = ['заданный размер настила', 'stated size of the deck'] as const;
const STRENGTH = ['заданная прочность стали настила', 'stated strength of the deck'] as const;

/** In MPa: the strongest galvanised sheet in ordinary use for decks, grade 350. */
const STRONGEST_SHEET = { yieldStrength: 360, ultimateStrength: 520 };

const flangeFacts: FactDefinitions<Element> = {
  'deck.hasOwnFlanges': flagFact(
    'размеры гофров заданы в проекте',
    'the project gives the sizes of the ribs',
    (scope) => known(deckOf(scope).pitch !== undefined),
  ),
  'deck.flangeSlenderness': measured(
    '',
    'отношение ширины полки к толщине листа',
    'width of a flange over the thickness of the sheet',
    (work) => {
      const { shape, thickness } = work.need({ shape: ribs, thickness: 'deck.thickness' });
      return over(given('bf', Math.max(shape.bottomWidth, shape.pitch - shape.topWidth)), given('t', thickness));
    },
  ),
};

/** `usualStrength` is the Ry that the kind takes where the project is silent; `usesIt`, whether a stated Ry counts. */
export function deckOverrides(usualStrength: number, usesIt: (scope: Scope) => boolean): FactDefinitions<Element> {
  const higher = { flatters: 'higher', reference: BY_CATALOGUE } as const;
  const centroid = { field: 'deck.centroid', reference: unstatedCentroid };
  const place = {
    unit: 'mm',
    stated: ['заданная высота центра тяжести', 'stated height of the centroid'],
    reference: BY_CATALOGUE,
  } as const;
  return {
    ...flangeFacts,
    ...overrideFacts(
      'deckThickness',
      {
        ...higher,
        unit: 'mm',
        stated: ['заданная толщина листа', 'stated thickness of the sheet'],
        reference: ['толщина по марке настила', "the thickness in the deck's name"],
      },
      [
        {
          field: 'deck.thickness',
          applies: (scope) => deckNameOf(scope).thickness !== undefined,
          reference: ({ scope }) => deckNameOf(scope).thickness ?? 0,
        },
      ],
    ),
    ...overrideFacts(
      'deckLarger',
      { ...higher, unit: 'mm', stated: SIZE },
      (['height', 'troughBottomWidth', 'troughTopWidth'] as const).map(ofProfile),
    ),
    ...overrideFacts(
      'deckSmaller',
      { ...higher, flatters: 'lower', unit: 'mm', stated: SIZE },
      // A narrow trough lightens the wet concrete, and widens the top flange.
      (['pitch', 'bendRadius', 'troughBottomWidth', 'troughTopWidth'] as const).map(ofProfile),
    ),
    ...overrideFacts(
      'deckArea',
      { ...higher, unit: 'mm²/m', stated: ['заданная площадь настила', 'stated area of the deck'] },
      [{ field: 'deck.area', reference: referenceArea }],
    ),
    ...overrideFacts(
      'deckInertia',
      { ...higher, unit: 'mm⁴/m', stated: ['заданный момент инерции настила', 'stated inertia of the deck'] },
      [
        {
          field: 'deck.inertia',
          reference: (work) => allowing(hasGross(work.scope), work.get(unstatedGross).inertia, 'mm⁴/m'),
        },
      ],
    ),
    ...overrideFacts(
      'deckModulus',
      {
        ...higher,
        unit: 'mm³/m',
        stated: ['заданный момент сопротивления настила', 'stated section modulus of the deck'],
      },
      [
        {
          field: 'deck.sectionModulus',
          reference: (work) =>
            allowing(
              hasGross(work.scope),
              Math.min(work.get(unstatedGross).top, work.get(unstatedGross).bottom),
              'mm³/m',
            ),
        },
      ],
    ),
    // Too low it lengthens a slab's lever arm, and towards the middle it raises the lesser modulus.
    ...overrideFacts('deckCentroid', { ...place, flatters: 'lower' }, [centroid]),
    ...overrideFacts('deckSteel', { unit: 'MPa', flatters: 'higher', stated: STRENGTH, reference: USUAL_MOST }, [
      ...Object.entries(STRONGEST_SHEET).map(([field, most]) => ({ field: `deck.${field}`, reference: () => most })),
      {
        field: 'deck.designStrength',
        applies: usesIt,
        reference: ({ scope }) =>
          deckOf(scope).yieldStrength === undefined ? usualStrength : STRONGEST_SHEET.yieldStrength,
      },
    ]),
    ...overrideFacts(
      'deckSteelOrder',
      { unit: 'MPa', flatters: 'higher', stated: STRENGTH, reference: ['временное сопротивление', 'tensile strength'] },
      [
        {
          field: 'deck.yieldStrength',
          applies: (scope) => scope.gives('deck.ultimateStrength'),
          reference: (work) => work.get('deck.ultimateStrength'),
        },
      ],
    ),
  };
}
