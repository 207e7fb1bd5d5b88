import { findSections, type RolledSection, type SteelProduct } from '@normcheck/catalogue';
import {
  extreme,
  impossible,
  inputOr,
  known,
  mustFit,
  numberFact,
  type FactDefinitions,
  type FieldFault,
  type Scope,
} from '@normcheck/facts';
import { designationKey, text, type ElementOf } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import { unresolvedSection } from '../parts/designations';

export type Beam = ElementOf<'composite-beam'>;

export const SIZES = ['height', 'flangeWidth', 'flangeThickness', 'webThickness'] as const;
const DISPUTED = text(
  'Перепечатки сортамента расходятся в этом размере; сверьте его с ГОСТом.',
  'Transcriptions of the section table differ on this size; check it against the standard.',
);

const isBeamSection = ({ shape }: RolledSection): boolean => shape !== 'tube';
const hasOwnSizes = ({ section }: Beam): boolean => SIZES.some((size) => section?.[size] !== undefined);

const isExactly = (written: string, { name, supplementary }: RolledSection): boolean =>
  !supplementary && designationKey(name) === designationKey(written);

/** Beside all four sizes, a name is only a label unless it is exactly that of a main entry. */
function candidates({ section = {} }: Beam): RolledSection[] {
  const { name, standard } = section;
  if (name === undefined) return [];
  const found = findSections(name, standard).filter(isBeamSection);
  return SIZES.every((size) => section[size] !== undefined) ? found.filter((each) => isExactly(name, each)) : found;
}

/** A section given by its sizes is taken as welded from plate, unless it has a root radius. */
export function steelProduct({ element }: Scope<Beam>): SteelProduct {
  return candidates(element).length > 0 || element.section?.rootRadius ? 'shape' : 'sheet';
}

export function namedSection(beam: Beam): RolledSection | undefined {
  const [listed, namesake] = candidates(beam);
  return namesake ? undefined : listed;
}

/** The catalogue's section, unless the project changes one of its sizes. */
export function rolledSection(beam: Beam): RolledSection | undefined {
  const listed = namedSection(beam);
  if (!listed) return undefined;
  const { bottomFlangeWidth = listed.flangeWidth, bottomFlangeThickness = listed.flangeThickness } = beam.section ?? {};
  const isKept = SIZES.every((size) => (beam.section?.[size] ?? listed[size]) === listed[size]);
  return isKept && bottomFlangeWidth === listed.flangeWidth && bottomFlangeThickness === listed.flangeThickness
    ? listed
    : undefined;
}

const listedSizes: FactDefinitions<Beam> = Object.fromEntries(
  SIZES.map((size) => [
    `section.${size}`,
    inputOr<Beam>(`section.${size}`, ({ element }) => {
      const [listed, namesake] = candidates(element);
      if (namesake) return missing('section.standard');
      if (listed) return known(listed[size], { notes: listed.disputed?.includes(size) ? [DISPUTED] : [] });
      return missing(hasOwnSizes(element) ? `section.${size}` : 'section.name');
    }),
  ]),
);

export const sectionFacts: FactDefinitions<Beam> = {
  ...listedSizes,
  'section.bottomFlangeWidth': inputOr('section.bottomFlangeWidth', (scope) => scope.read('section.flangeWidth')),
  'section.bottomFlangeThickness': inputOr('section.bottomFlangeThickness', (scope) =>
    scope.read('section.flangeThickness'),
  ),
  'section.thickestFlange': numberFact(
    'mm',
    'толщина более толстой полки',
    'thickness of the thicker flange',
    (scope) => extreme('largest', [scope.read('section.flangeThickness'), scope.read('section.bottomFlangeThickness')]),
  ),
};

const BY_SIZES = text(
  ' (для профиля не из каталога задайте размеры)',
  ' (for a section not in the catalogue, give its sizes)',
);

function nameFaults(beam: Beam): FieldFault[] {
  const { name, standard } = beam.section ?? {};
  const found = candidates(beam);
  if (name === undefined || found.length === 1 || (hasOwnSizes(beam) && !found.some((each) => isExactly(name, each))))
    return [];
  return [unresolvedSection(['section'], { name, standard }, isBeamSection, BY_SIZES)];
}

const UNEQUAL_FLANGES = text(
  'у прокатного профиля и швеллера полки одинаковы: уберите размеры нижней полки либо rootRadius и shape',
  'a rolled section or a channel has equal flanges: leave out the sizes of the bottom flange, or rootRadius and shape',
);

function rolledFaults({ section = {} }: Beam): FieldFault[] {
  const {
    flangeWidth,
    flangeThickness,
    bottomFlangeWidth = flangeWidth,
    bottomFlangeThickness = flangeThickness,
  } = section;
  const isEqual = bottomFlangeWidth === flangeWidth && bottomFlangeThickness === flangeThickness;
  return isEqual || !(section.rootRadius || section.shape === 'channel')
    ? []
    : [impossible('section.bottomFlangeWidth', UNEQUAL_FLANGES)];
}

export function sectionFaults(scope: Scope<Beam>): FieldFault[] {
  const { bottomFlangeWidth, bottomFlangeThickness } = scope.element.section ?? {};
  return [
    ...nameFaults(scope.element),
    ...rolledFaults(scope.element),
    ...mustFit(scope, 'section.flangeThickness', 'section.height', 2),
    ...mustFit(scope, 'section.webThickness', 'section.flangeWidth'),
    ...(bottomFlangeThickness === undefined
      ? []
      : mustFit(scope, 'section.bottomFlangeThickness', 'section.height', 2)),
    ...(bottomFlangeWidth === undefined ? [] : mustFit(scope, 'section.webThickness', 'section.bottomFlangeWidth')),
  ];
}
