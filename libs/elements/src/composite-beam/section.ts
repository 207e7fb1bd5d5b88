import { findSections, SECTIONS, type RolledSection, type SteelProduct } from '@normcheck/catalogue';
import {
  extreme,
  inputOr,
  known,
  mustFit,
  numberFact,
  unknownDesignation,
  type FactDefinitions,
  type FieldFault,
  type Scope,
} from '@normcheck/facts';
import { text, type ElementOf } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import { namesakeFault } from '../parts/steel';

export type Beam = ElementOf<'composite-beam'>;

export const SIZES = ['height', 'flangeWidth', 'flangeThickness', 'webThickness'] as const;
const DISPUTED = text(
  'Перепечатки сортамента расходятся в этом размере; сверьте его с ГОСТом.',
  'Transcriptions of the section table differ on this size; check it against the standard.',
);

const isBeamSection = ({ shape }: RolledSection): boolean => shape !== 'tube';
const hasOwnSizes = ({ section }: Beam): boolean => SIZES.some((size) => section?.[size] !== undefined);

function candidates({ section }: Beam): RolledSection[] {
  return section?.name === undefined ? [] : findSections(section.name, section.standard).filter(isBeamSection);
}

/** A section given by its sizes is taken as welded from plate. */
export function steelProduct({ element }: Scope<Beam>): SteelProduct {
  return candidates(element).length > 0 ? 'shape' : 'sheet';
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

function nameFaults(beam: Beam): FieldFault[] {
  const { name, standard } = beam.section ?? {};
  const found = candidates(beam);
  if (name === undefined || found.length === 1 || (found.length === 0 && hasOwnSizes(beam))) return [];
  const namesakes = findSections(name).filter(isBeamSection);
  if (namesakes.length === 0) {
    const advice = text(
      ' (для профиля не из каталога задайте размеры)',
      ' (for a section not in the catalogue, give its sizes)',
    );
    return [
      unknownDesignation(
        ['section', 'name'],
        name,
        SECTIONS.filter(isBeamSection).map((each) => each.name),
        advice,
      ),
    ];
  }
  return [namesakeFault(['section'], name, standard, namesakes)];
}

export function sectionFaults(scope: Scope<Beam>): FieldFault[] {
  const { bottomFlangeWidth, bottomFlangeThickness } = scope.element.section ?? {};
  return [
    ...nameFaults(scope.element),
    ...mustFit(scope, 'section.flangeThickness', 'section.height', 2),
    ...mustFit(scope, 'section.webThickness', 'section.flangeWidth'),
    ...(bottomFlangeThickness === undefined
      ? []
      : mustFit(scope, 'section.bottomFlangeThickness', 'section.height', 2)),
    ...(bottomFlangeWidth === undefined ? [] : mustFit(scope, 'section.webThickness', 'section.bottomFlangeWidth')),
  ];
}
