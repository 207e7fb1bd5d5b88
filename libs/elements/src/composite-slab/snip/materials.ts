import { barAreaPerMetre, en1992, given, step, sto0047, times, type Term } from '@normcheck/calc';
import { concreteClassAtMost, cubeStrength, type ConcreteClass } from '@normcheck/catalogue';
import type { Derivation, Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { barSteel } from '../../parts/bars';
import { loadFactors } from '../../parts/load-factors';
import { bottomBars, endAnchorInterval, isLight, slabSection, type Bars } from '../structure/section';
import { slabOf } from '../structure/spans';

export const USUAL_WORKING_FACTOR = 0.9;
const LIGHT_TENSION_FACTOR = 0.8;

const LONG_TERM_CONCRETE = text(
  'Коэффициент условий работы бетона принят 0,9, как при длительной нагрузке (concrete.workingFactor).',
  'The working factor of the concrete is taken as 0.9, for long-term load (concrete.workingFactor).',
);
const LIGHT_CONCRETE = text(
  'Лёгкий бетон принят на пористом песке: Rbt × 0,8; модуль упругости снижен по плотности, как в EN 1992-1-1.',
  'Lightweight concrete is taken as made with porous sand, with Rbt × 0.8; its modulus falls with density as in EN 1992-1-1.',
);
const UNANCHORED = text(
  'в п. 7.2.1.2 нет коэффициента γc для гладкого настила, у которого меньше двух анкеров в каждом гофре',
  '7.2.1.2 has no factor γc for a smooth deck with fewer than two anchors in every rib',
);
const WIDE_CYCLE = text('в п. 7.2.1.5 нет коэффициента γ1 для ρ < 0,7', '7.2.1.5 has no factor γ1 for ρ < 0.7');

export const concreteClass: Derivation<ConcreteClass> = (work) => {
  const strength = work.get('concrete.strength');
  const listed =
    concreteClassAtMost(strength) ??
    work.stop(
      outOfRange(
        text('в каталоге нет бетона такого низкого класса', 'the catalogue has no concrete of so low a class'),
      ),
    );
  if (cubeStrength(listed.name) !== strength)
    work.note(
      text(
        `Характеристики бетона приняты по классу ${listed.name}.`,
        `The concrete's values are those of class ${listed.name}.`,
      ),
    );
  return listed;
};

export interface SnipConcrete {
  compressiveStrength: Term;
  tensileStrength: Term;
  /** Rbt,n */
  characteristicTension: number;
  isLight: boolean;
  isLongTerm: boolean;
}

export const concrete: Derivation<SnipConcrete> = (work) => {
  const { listed, light } = work.need({ listed: concreteClass, light: isLight });
  const stated = slabOf(work).concrete?.workingFactor;
  if (stated === undefined) work.note(LONG_TERM_CONCRETE);
  if (light) work.note(LIGHT_CONCRETE);
  const [factor, inTension] = [stated ?? USUAL_WORKING_FACTOR, light ? LIGHT_TENSION_FACTOR : 1];
  return {
    compressiveStrength: sto0047.factoredStrength('Rb', listed.compressiveStrength, 'γb2', factor),
    tensileStrength: sto0047.factoredStrength('Rbt', inTension * listed.tensileStrength, 'γb2', factor),
    characteristicTension: inTension * listed.characteristicTensileStrength,
    isLight: light,
    isLongTerm: factor < 1,
  };
};

export const concreteModulus: Derivation<Term> = (work) => {
  const { listed, light } = work.need({ listed: concreteClass, light: isLight });
  if (!light) return given('Eb', listed.modulus);
  return step(
    'Eb',
    times(en1992.lightModulusFactor(work.get('concrete.density')), given('Eb,0', listed.modulus)),
    'MPa',
  );
};

/** Ry under static load. It never exceeds the yield strength that the project states. */
export const deckDesignStrength: Derivation<number> = (work) => {
  const { designStrength, yieldStrength = Infinity } = slabOf(work).deck ?? {};
  if (yieldStrength >= (designStrength ?? sto0047.DECK_DESIGN_STRENGTH)) return work.get('deck.designStrength');
  work.note(text('Ry настила принято равным пределу текучести.', "The deck's Ry is taken as its yield strength."));
  return yieldStrength;
};

export const importanceFactor: Derivation<number> = (work) => loadFactors(work, { importance: 1 }).importance.value;

/** Ry in service, lowered under dynamic load. */
const deckStrength: Derivation<Term> = (work) => {
  if (!slabOf(work).dynamicLoad) return given('Ry', work.get(deckDesignStrength));
  const listed = sto0047.fatigueFactor(work.readOrTryEach('dynamicLoad.asymmetryRatio', [0, 1]));
  if (listed === undefined) work.mayBeWorse(WIDE_CYCLE);
  return sto0047.factoredStrength('Ry', work.get(deckDesignStrength), 'γ1', listed ?? sto0047.LEAST_FATIGUE_FACTOR);
};

const bondFactor: Derivation<Term> = (work) => {
  const { embossment, anchors } = work.need({
    embossment: () => work.read<'none' | 'zigzag' | 'reef'>('deck.embossment'),
    anchors: () => (work.get(endAnchorInterval) === 1 ? work.get('anchors.perRib') : 0),
  });
  const listed = sto0047.bondFactor(embossment, anchors);
  if (listed === undefined) work.mayBeWorse(UNANCHORED);
  return given('γc', listed ?? sto0047.SMOOTH_BOND_FACTOR);
};

export function barStrength(work: Work, { steel }: Bars): Term {
  if (!slabOf(work).dynamicLoad) return given('Rs', steel.designStrength);
  return sto0047.factoredStrength(
    'Rs',
    steel.designStrength,
    'γs',
    work.readOrTryEach('dynamicLoad.barFactor', [0, 1]),
  );
}

/** The bars of the mesh that run along the ribs. They can only help, so an incomplete mesh is left out. */
const compressionBars: Derivation<sto0047.WorkingBars | undefined> = (work) => {
  const { mesh, dynamicLoad } = slabOf(work);
  if (mesh?.omitted || dynamicLoad) return undefined;
  return work.ifKnown(() => {
    const { diameter, spacing, toUnderside } = work.need({
      diameter: 'mesh.diameter',
      spacing: 'mesh.spacing',
      toUnderside: () => work.scope.number('mesh.depth') ?? work.get('mesh.depth'),
    });
    return {
      area: barAreaPerMetre('A′s', diameter, spacing),
      // Which layer of the mesh lies on top is not known, so they are taken as the lower one.
      depth: given('a′', toUnderside - diameter / 2),
      diameter,
      strength: given('Rsc', barSteel(work, 'mesh.class').shortTermCompressiveStrength),
    };
  });
};

export const saggingSlab: Derivation<sto0047.SaggingSlab> = (work) => {
  const { section, strengths, bars, ...rest } = work.need({
    section: slabSection,
    strengths: concrete,
    bars: bottomBars,
    deckStrength,
    bondFactor,
    compressionBars,
  });
  return {
    ...section,
    ...rest,
    concreteStrength: strengths.compressiveStrength,
    bars: bars && { ...bars, strength: barStrength(work, bars) },
  };
};

/** γc·Ry, which is all that the shear check needs of the deck's bond. */
export const deckStress: Derivation<Term> = (work) => {
  const { factor, strength } = work.need({ factor: bondFactor, strength: deckStrength });
  return times(factor, strength);
};
