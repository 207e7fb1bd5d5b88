import {
  en1992,
  given,
  steelProperties,
  type ConcreteFlange,
  type PlateSizes,
  type SteelProperties,
  type SteelShape,
  type Term,
} from '@normcheck/calc';
import type { RolledSection } from '@normcheck/catalogue';
import type { Derivation, Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { missing } from '@normcheck/rules';
import { isLight } from '../../composite-slab/structure/section';
import { rolledValues, sizedSection } from '../../parts/rolled-shape';
import { rolledSection, type Beam } from '../section';

export const beamOf = ({ scope }: Work): Beam => scope.element as Beam;

/** A derivation of the slab that the beam names. */
export function ofSlab<T>(derivation: Derivation<T>): Derivation<T> {
  return (work) => {
    const slab = work.scope.building.find(beamOf(work).slab, 'composite-slab') ?? work.stop(missing('slab'));
    return work.inScope(slab, derivation, 'slab.');
  };
}

/** Undefined for an I-section welded from plate. */
function bySizes(work: Work, plates: PlateSizes): RolledSection | undefined {
  const { rootRadius = 0, shape = 'i-beam' } = beamOf(work).section ?? {};
  return rootRadius > 0 || shape === 'channel' ? sizedSection(work, plates, rootRadius, shape) : undefined;
}

export const steelShape: Derivation<SteelShape> = (work) => {
  const { height, webThickness, ...flanges } = work.need({
    height: 'section.height',
    webThickness: 'section.webThickness',
    topWidth: 'section.flangeWidth',
    topThickness: 'section.flangeThickness',
    bottomWidth: 'section.bottomFlangeWidth',
    bottomThickness: 'section.bottomFlangeThickness',
  });
  const plates = { height, webThickness, flangeWidth: flanges.topWidth, flangeThickness: flanges.topThickness };
  const listed = rolledSection(beamOf(work)) ?? bySizes(work, plates);
  if (listed?.disputed?.some((field) => field === 'area' || field === 'inertia'))
    work.note(
      text(
        'Перепечатки сортамента расходятся в характеристиках этого профиля; сверьте их с ГОСТом.',
        'Transcriptions of the section table differ on the values of this section; check them against the standard.',
      ),
    );
  return {
    height,
    webThickness,
    top: { width: flanges.topWidth, thickness: flanges.topThickness },
    bottom: { width: flanges.bottomWidth, thickness: flanges.bottomThickness },
    rolled: listed && rolledValues(listed),
  };
};

export const steel: Derivation<SteelProperties> = (work) => steelProperties(work.get(steelShape));

export const yieldStrength: Derivation<Term> = (work) => given('fy', work.get('steel.yieldStrength'));

const INNER_BEAM = text(
  'Балка принята средней, с плитой по обе стороны; крайняя задаётся через edgeBeam и edge.',
  'The beam is taken as an inner one, with slab on both sides; edgeBeam and edge describe one at an edge.',
);

/** The slab beyond an edge beam; undefined for an inner one. */
export const overhang: Derivation<number | undefined> = (work) => {
  const { edge, edgeBeam } = beamOf(work);
  if (edge ?? edgeBeam) return work.get('edge.distance');
  if (edgeBeam === undefined) work.note(INNER_BEAM);
  return undefined;
};

/** The concrete above the deck; that in the ribs is left out, whichever way they run. */
export const flangeDepths: Derivation<Omit<ConcreteFlange, 'width'>> = (work) => {
  const { solidSlab, haunch } = beamOf(work);
  const { depth, deckHeight, haunchDepth } = work.need({
    depth: 'slab.thickness',
    deckHeight: solidSlab ? () => 0 : 'slab.deck.height',
    haunchDepth: haunch ? 'haunch.depth' : () => 0,
  });
  return { thickness: depth - deckHeight, gap: deckHeight + haunchDepth };
};

export const isPropped: Derivation<boolean> = (work) => work.readOrTryEach('propped', [true, false]);

const slabIsLight = ofSlab(isLight);

/** What lightweight concrete takes off the modulus. */
export const modulusFactor: Derivation<Term | undefined> = (work) =>
  work.get(slabIsLight) ? en1992.lightModulusFactor(work.get('slab.concrete.density')) : undefined;
