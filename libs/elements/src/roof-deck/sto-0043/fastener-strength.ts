import { given, least, lookedUp, step, sto0043, type Term } from '@normcheck/calc';
import { fastenerValue, thickestForJoint } from '@normcheck/catalogue';
import type { Derivation, Work } from '@normcheck/facts';
import { text, type Unit } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { designStrength } from './bending';
import { roofOf } from './loads';

const MAKERS_VALUE = text(
  'Несущая способность крепления принята по данным изготовителя.',
  "The fastener's resistance is the maker's.",
);
export const USUAL_WASHER_SIZE = 16;
const USUAL_WASHER = text('Диаметр шайбы принят 16 мм по п. 7.1.6.', 'The washer is taken as 16 mm across by 7.1.6.');

const FORBIDDEN_JOINT = text(
  'таблица 8 не допускает такую схему соединения',
  'Table 8 does not allow this type of joint',
);

const isNail: Derivation<boolean> = (work) => work.read<string>('fasteners.type') === 'nail';

export function tabulated(
  work: Work,
  table: number,
  symbol: string,
  unit: Unit,
  name: string,
  size: Term,
  diameter?: Term,
): Term {
  const value =
    fastenerValue(name, size.value, diameter?.value) ??
    work.stop(
      outOfRange(
        text(`таблица ${table} не охватывает такое крепление`, `Table ${table} does not cover this fastening`),
      ),
    );
  return lookedUp(symbol, diameter ? [size, diameter] : [size], value, unit);
}

/** Design values for one fastener. */
export const screwShear: Derivation<Term> = (work) => {
  const { diameter, sheet, strength } = work.need({
    diameter: 'fasteners.diameter',
    sheet: 'deck.thickness',
    strength: designStrength,
  });
  const thinner = Math.min(sheet, work.readOrTryEach('support.thickness', [sheet, 0.5]));
  return sto0043.designScrew('[N1]', sto0043.screwShear(diameter, thinner, strength), '(16)');
};

export const screwTension: Derivation<Term> = (work) => {
  const { diameter, sheet, base } = work.need({
    diameter: 'fasteners.diameter',
    sheet: 'deck.thickness',
    base: 'support.thickness',
  });
  const modes = work.needAll([
    (): Term => tabulated(work, 6, 'Vb1', 'kN', 'screw pull-through', given('t', sheet), given('d', diameter)),
    (): Term => tabulated(work, 7, 'Vb2', 'kN', 'screw pull-out', given('tsup', base), given('d', diameter)),
  ]);
  return sto0043.designScrew('[ρ1]', least(...modes), '(17)');
};

/** No sheet is weaker than its Ry, and none twice as strong. */
export const sheetStrength: Derivation<number> = (work) => {
  const weakest = work.scope.number('deck.ultimateStrength') ?? work.get(designStrength);
  return work.readOrTryEach('deck.ultimateStrength', [weakest, 2 * weakest]);
};

const washer: Derivation<number> = (work) => {
  const { washerDiameter, sealingWasher } = roofOf(work).fasteners ?? {};
  if (washerDiameter !== undefined || !sealingWasher) return work.get('fasteners.washerDiameter');
  work.note(USUAL_WASHER);
  return USUAL_WASHER_SIZE;
};

function makers(work: Work, field: 'shearResistance' | 'tensionResistance', symbol: string): Term | undefined {
  const stated = roofOf(work).fasteners?.[field];
  if (stated !== undefined) work.note(MAKERS_VALUE);
  return stated === undefined ? undefined : given(symbol, stated);
}

export const crossCheckedTension: Derivation<Term> = (work) => {
  work.citeErrata('0043-d');
  const stated = makers(work, 'tensionResistance', 'Ft,Rd');
  if (stated) return stated;
  return sto0043.screwTensionByEurocode(
    work.need({
      diameter: 'fasteners.diameter',
      washer,
      perRib: 'fasteners.perRib',
      sheet: () => work.need({ thickness: 'deck.thickness', strength: sheetStrength }),
      base: () => work.need({ thickness: 'support.thickness', strength: 'support.steel.ultimateStrength' }),
    }),
  );
};

function listedNail(work: Work, mode: 'shear' | 'tension', symbol: string): Term {
  const { model, sheet } = work.need({ model: () => work.read<string>('fasteners.model'), sheet: 'deck.thickness' });
  work.citeErrata('0043-e');
  return tabulated(work, 8, symbol, 'kN', `${model} ${mode}`, given('t', sheet));
}

export const nailShear: Derivation<Term> = (work) => sto0043.nailShear(listedNail(work, 'shear', 'VR1'));
export const nailTension: Derivation<Term> = (work) => sto0043.nailTension(listedNail(work, 'tension', 'NR1'));

/** [N1] and [ρ1] of (22): the maker's where given, else the least that this standard and its cross-check allow. */
export const fastenerLimits: Derivation<Record<'shear' | 'tension', Term>> = (work) => {
  if (work.get(isNail) && !work.get(isJointAllowed)) work.mayBeWorse(FORBIDDEN_JOINT);
  return work.need({
    shear: () => makers(work, 'shearResistance', '[N1]') ?? work.get(work.get(isNail) ? nailShear : screwShear),
    tension: () => {
      const stated = makers(work, 'tensionResistance', '[ρ1]');
      if (stated || work.get(isNail)) return stated ?? work.get(nailTension);
      const { printed, checked } = work.need({ printed: screwTension, checked: crossCheckedTension });
      return step('[ρ1],min', least(printed, checked), 'kN');
    },
  });
};

/** Type d is the most restricted, so a sheet that allows it needs no type. */
export const isJointAllowed: Derivation<boolean> = (work) => {
  const thickness = work.get('deck.thickness');
  return thickness <= thickestForJoint('d') || thickness <= thickestForJoint(work.read<string>('fasteners.jointType'));
};

/** A clause's own value, unless the maker gives a lower one. */
export function withinMakers(
  byClause: Derivation<Term>,
  field: 'shearResistance' | 'tensionResistance',
): Derivation<Term> {
  return (work) => {
    const [own, stated] = [work.get(byClause), roofOf(work).fasteners?.[field] ?? Infinity];
    if (stated >= own.value) return own;
    work.note(MAKERS_VALUE);
    return least(own, given('Fm', stated));
  };
}
