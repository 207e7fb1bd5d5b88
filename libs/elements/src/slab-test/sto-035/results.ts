import { en1992, given, plasticSection, step, sto035, times, type Term } from '@normcheck/calc';
import type { Derivation, Scope, Work } from '@normcheck/facts';
import { text, type ElementOf } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { ribs, sheetShape } from '../../parts/deck-section';
import { measured, specimensOf } from '../../parts/specimens';

export type SlabTest = ElementOf<'slab-test'>;

export const seriesOf = ({ scope }: Work): SlabTest => scope.element as SlabTest;

const NO_LINE = text(
  'для m и k нужны шесть образцов в группах с разными участками сдвига',
  'm and k need six specimens, in groups with different shear spans',
);
const TOO_FEW = text('для τu нужны три образца группы A', 'τu needs three specimens of group A');
const BRITTLE = text(
  'Работа плит хрупкая, поэтому Vt умножено на 0,8.',
  'The slabs are brittle, so Vt is multiplied by 0.8.',
);
const DUCTILE = text('Работа плит податливая по п. 10.7.3(3).', 'The slabs are ductile by 10.7.3(3).');

function specimenOf(work: Work, item: Scope): sto035.Specimen {
  const sizeOf =
    (field: string): Derivation<number> =>
    () =>
      measured(work, item, field);
  return {
    mark: `(${(item.item ?? 0) + 1})`,
    ...work.need({
      group: () => measured<string>(work, item, 'group'),
      depth: sizeOf('depth'),
      span: sizeOf('span'),
      failureLoad: sizeOf('failureLoad'),
    }),
  };
}

export const specimens: Derivation<sto035.Specimen[]> = (work) =>
  work.needAll(specimensOf(work).map((item) => () => specimenOf(work, item)));

/** Only if every specimen is. */
export const isDuctile: Derivation<boolean> = (work) => {
  const each = specimensOf(work).map((item) => () => {
    const [failure = 0, slip = 0] = work.needAll(
      ['failureLoad', 'slipLoad'].map((field) => () => measured(work, item, field)),
    );
    return sto035.isDuctile(failure, slip);
  });
  const ductile = work.needAll(each).every(Boolean);
  work.note(ductile ? DUCTILE : BRITTLE);
  return ductile;
};

export const shearPoints: Derivation<sto035.ShearPoint[]> = (work) => {
  const { tested, ductile, ...sheet } = work.need({
    tested: specimens,
    ductile: isDuctile,
    width: 'width',
    deckArea: 'deck.area',
    deckCentroid: 'deck.centroid',
  });
  return tested.map((specimen) => sto035.shearPoint(specimen, sheet, ductile));
};

export const shearLine: Derivation<sto035.ShearLine> = (work) =>
  sto035.shearLine(work.get(shearPoints)) ?? work.stop(outOfRange(NO_LINE));

/** With the measured strengths and no partial factors. */
const testedSlab: Derivation<Omit<sto035.SaggingSlab, 'depth'>> = (work) => {
  const { strength, yielding, ...deck } = work.need({
    strength: 'concrete.measuredStrength',
    yielding: 'deck.yieldStrength',
    deckHeight: 'deck.height',
    deckArea: 'deck.area',
    deckCentroid: 'deck.centroid',
  });
  const [yieldStrength, { plasticMoment, plasticAxis }] = [given('fypm', yielding), seriesOf(work).deck ?? {}];
  const plasticDeck = {
    moment:
      plasticMoment === undefined
        ? sto035.plasticResistance(work.get(sheetShape), deck.deckArea, yieldStrength)
        : given('Mpa', plasticMoment),
    axis: plasticAxis ?? plasticSection(work.get(sheetShape)).axis,
  };
  return {
    ...deck,
    yieldStrength,
    concrete: { ...en1992.concrete(strength), blockStress: step('σb', times(0.85, given('fcm', strength)), 'MPa') },
    ribs: () => work.get(ribs),
    plasticDeck: () => plasticDeck,
  };
};

export const bondStrength: Derivation<Term> = (work) => {
  const { slab, long, ...rig } = work.need({
    slab: testedSlab,
    width: 'width',
    overhang: 'overhang',
    long: () => {
      const items = specimensOf(work).filter((item) => measured<string>(work, item, 'group') === 'A');
      return work.needAll(
        items.map(
          (item) => () =>
            work.need({ specimen: () => specimenOf(work, item), slabWeight: () => measured(work, item, 'slabWeight') }),
        ),
      );
    },
  });
  const deductsFriction = seriesOf(work).supportFriction === true;
  const results = long.map((test) =>
    sto035.bondStrength({ ...rig, ...test, deductsFriction, slab: { ...slab, depth: test.specimen.depth } }),
  );
  return sto035.designBondStrength(results) ?? work.stop(outOfRange(TOO_FEW));
};

/** What tells one sheet from another in bond, read alike from a series and from a slab. */
export const sheetTraits: Derivation<Record<string, string | number>> = (work) =>
  work.need({
    hp: 'deck.height',
    bs: 'deck.pitch',
    b: 'deck.troughBottomWidth',
    'deck.embossment': () => work.read<string>('deck.embossment'),
    'deck.coating': () => work.read<string>('deck.coating'),
  });

/** What a slab must match or exceed for the results to hold. */
export const testedConditions: Derivation<
  Record<'thickness' | 'concreteStrength' | 'yieldStrength' | 'depth', number>
> = (work) =>
  work.need({
    thickness: 'deck.thickness',
    concreteStrength: 'concrete.measuredStrength',
    yieldStrength: 'deck.yieldStrength',
    depth: 'deepestSpecimen',
  });
