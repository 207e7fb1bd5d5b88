import {
  CONCRETES,
  cubeStrength,
  DECKS,
  findSections,
  readDeckName,
  SECTIONS,
  sheetName,
  sourceOf,
  steelRows,
  STEELS,
  type RolledSection,
} from '@normcheck/catalogue';
import { distinctBy } from '@normcheck/project';
import { groupOf, listedLadders } from './ladders';
import { share, type Ladder, type Rung, type Subject } from './subject';

const SHEET_THICKNESSES = [0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.5];
const EUROPEAN_CLASSES = ['C12/15', 'C16/20', 'C20/25', 'C25/30', 'C30/37', 'C35/45', 'C40/50', 'C45/55', 'C50/60'];
const ANOTHER_PROFILE = 0.3;

/** Tests of a sheet hold for a thicker one of its profile, and for no other. */
const TESTED = ['m', 'k', 'shearStrength', 'ductile', 'supportFriction', 'testSeries'];
const OF_PROFILE = [
  'height',
  'pitch',
  'troughBottomWidth',
  'troughTopWidth',
  'bendRadius',
  'embossment',
  'embossmentArea',
  'embossmentSpacing',
];

export function deckLadders(subject: Subject): Ladder[] {
  const name = subject.given('deck.profile');
  const present = typeof name === 'string' ? readDeckName(name).profile : undefined;
  const thickness = subject.number('deck.thickness') ?? 0;
  const mass = present?.sheets.find((sheet) => sheet.thickness === thickness)?.mass ?? 13 * thickness;
  const settings = (fields: string[], isKept: boolean): Rung['set'] =>
    Object.fromEntries(
      fields.map((field) => [
        `deck.${field}`,
        isKept ? ((subject.given(`deck.${field}`) as number | undefined) ?? null) : null,
      ]),
    );
  const listed = DECKS.filter((profile) => !profile.supplementary || profile === present).flatMap((profile) => {
    const isSame = profile === present;
    const rung = (sheet: (typeof profile.sheets)[number]): Rung => ({
      set: {
        'deck.profile': sheetName(profile, sheet),
        ...settings(OF_PROFILE, isSame),
        ...settings(TESTED, isSame && sheet.thickness > thickness),
        ...(!isSame && profile.laidWideFlange && { 'deck.wideFlange': null }),
      },
      distance: share(mass, sheet.mass) + (isSame ? 0 : ANOTHER_PROFILE),
    });
    const sheets = profile.sheets.filter(({ unverified }) => !unverified);
    if (!isSame) return [sheets.map(rung)];
    return [
      sheets.filter((sheet) => sheet.thickness > thickness).map(rung),
      sheets
        .filter((sheet) => sheet.thickness < thickness)
        .reverse()
        .map(rung),
    ];
  });
  const isOwnSheet = !present && subject.given('deck.thickness') !== undefined;
  return [
    ...(isOwnSheet ? listedLadders('deck.thickness', thickness, { among: SHEET_THICKNESSES, onlyUp: true }) : []),
    ...listed,
  ];
}

function meansOnly(section: RolledSection, standard: string | undefined): boolean {
  const [found, other] = findSections(section.name, standard);
  return found === section && !other;
}

/** Heavier sections of the same table and shape. What bears on the flange needs it no narrower. */
export function sectionLadders(subject: Subject, path: string): Ladder[] {
  const [name, standard] = [path, `${groupOf(path)}standard`].map(
    (field) => subject.given(field) as string | undefined,
  );
  const present = name === undefined ? undefined : findSections(name, standard)[0];
  if (!present) return [];
  const heavier = SECTIONS.filter(
    ({ source, shape, mass, flangeWidth, disputed, supplementary }) =>
      (!supplementary || present.supplementary) &&
      source === present.source &&
      shape === present.shape &&
      mass > present.mass &&
      flangeWidth >= present.flangeWidth - 1 &&
      !disputed,
  );
  return [
    heavier
      .toSorted((first, second) => first.mass - second.mass)
      .map((section) => ({
        set: {
          [path]: section.name,
          ...(!meansOnly(section, standard) && {
            [`${groupOf(path)}standard`]: sourceOf(section).title.ru,
          }),
        },
        distance: share(present.mass, section.mass),
      })),
  ];
}

export function steelLadders(subject: Subject, path: string): Ladder[] {
  const grade = subject.given(path) as string | undefined;
  const [present] = steelRows(grade ?? '');
  const strength = present?.yieldStrength ?? subject.number(`${groupOf(path)}yieldStrength`);
  if (strength === undefined) return [];
  const isForBeams = (row: typeof present): boolean => row?.product === 'parallel-flange';
  const grades = distinctBy(
    STEELS.filter((row) => isForBeams(row) === isForBeams(present) && row.source === (present?.source ?? 'sp-16')),
    ({ name }) => name,
  );
  const rungs = grades
    .toSorted((first, second) => first.name.localeCompare(second.name))
    .filter(({ name }) => !present || name > present.name)
    .map(({ name, yieldStrength }) => ({ set: { [path]: name }, distance: share(strength, yieldStrength) }));
  return [rungs];
}

export function concreteLadders(subject: Subject, path: string): Ladder[] {
  const present = subject.given(path) as string | undefined;
  const strength = cubeStrength(present ?? '');
  if (strength === undefined) return [];
  const names = present?.includes('/') ? EUROPEAN_CLASSES : CONCRETES.map(({ name }) => name);
  const classes = names.map((name) => ({ name, cube: cubeStrength(name) ?? 0 }));
  return [classes.filter(({ cube }) => cube > strength), classes.filter(({ cube }) => cube < strength).reverse()].map(
    (side) => side.map(({ name, cube }) => ({ set: { [path]: name }, distance: share(strength, cube) })),
  );
}
