import { designationKey } from './text/designation';
import type { Locale } from './text/localised';

const KGF = 9.80665;

type Conversion = number | ((value: number) => number);

interface UnitDefinition {
  ru: string;
  en?: string;
  /** Spellings, separated by spaces, and what turns a value in them into this unit. */
  from: Record<string, Conversion>;
}

const percentSlopeToDegrees = (percent: number): number => (Math.atan(percent / 100) * 180) / Math.PI;

const UNITS = {
  '': { ru: '', from: {} },
  mm: { ru: 'мм', from: { 'mm мм': 1, 'cm см': 10, 'm м': 1000 } },
  'mm²': { ru: 'мм²', from: { 'mm2 мм2': 1, 'cm2 см2': 100 } },
  'mm³': { ru: 'мм³', from: { 'mm3 мм3': 1, 'cm3 см3': 1e3 } },
  'mm⁴': { ru: 'мм⁴', from: { 'mm4 мм4': 1, 'cm4 см4': 1e4 } },
  'mm²/m': { ru: 'мм²/м', from: { 'mm2/m мм2/м': 1, 'cm2/m см2/м': 100 } },
  'mm³/m': { ru: 'мм³/м', from: { 'mm3/m мм3/м': 1, 'cm3/m см3/м': 1e3 } },
  'mm⁴/m': { ru: 'мм⁴/м', from: { 'mm4/m мм4/м': 1, 'cm4/m см4/м': 1e4 } },
  kN: { ru: 'кН', from: { 'kN кН': 1, 'N Н': 1e-3, 'kgf кгс': KGF / 1e3, 'tf тс': KGF } },
  'kN/m': {
    ru: 'кН/м',
    from: { 'kN/m кН/м': 1, 'N/m Н/м': 1e-3, 'kgf/m кгс/м kg/m кг/м': KGF / 1e3, 'tf/m тс/м t/m т/м': KGF },
  },
  N: { ru: 'Н', from: { 'N Н': 1 } },
  'N·mm': { ru: 'Н·мм', from: { 'Nmm Нмм': 1 } },
  'm²': { ru: 'м²', from: { 'm2 м2': 1 } },
  Hz: { ru: 'Гц', from: { 'Hz Гц': 1 } },
  'kN·m²': { ru: 'кН·м²', from: { 'kNm2 кНм2': 1 } },
  'N·mm²': { ru: 'Н·мм²', from: { 'Nmm2 Нмм2': 1 } },
  kgf: { ru: 'кгс', from: { 'kgf кгс': 1 } },
  'kN/mm': {
    ru: 'кН/мм',
    from: { 'kN/mm кН/мм': 1, 'N/mm Н/мм kN/m кН/м': 1e-3, 'kN/cm кН/см': 0.1, 'tf/cm тс/см': KGF / 10 },
  },
  'N/mm': { ru: 'Н/мм', from: { 'N/mm Н/мм kN/m кН/м': 1, 'kN/mm кН/мм': 1e3 } },
  'kN/m³': {
    ru: 'кН/м³',
    from: { 'kN/m3 кН/м3': 1, 'kgf/m3 кгс/м3 kg/m3 кг/м3': KGF / 1e3, 'tf/m3 тс/м3 t/m3 т/м3': KGF },
  },
  'kN·m': { ru: 'кН·м', from: { 'kNm кНм': 1, 'kgfm кгсм': KGF / 1e3, 'tfm тсм': KGF } },
  'kN·m/m': {
    ru: 'кН·м/м',
    from: { 'kNm/m кНм/м kNm кНм': 1, 'kgfm/m кгсм/м': KGF / 1e3, 'tfm/m тсм/м': KGF },
  },
  kPa: {
    ru: 'кПа',
    from: {
      'kPa кПа kN/m2 кН/м2 кН/кв.м': 1,
      'daN/m2 даН/м2': 0.01,
      'Pa Па N/m2 Н/м2': 1e-3,
      'kgf/m2 кгс/м2 kg/m2 кг/м2 кг/кв.м кгс/кв.м': KGF / 1e3,
      'tf/m2 тс/м2 t/m2 т/м2': KGF,
    },
  },
  MPa: {
    ru: 'МПа',
    from: {
      'MPa МПа N/mm2 Н/мм2': 1,
      'kN/cm2 кН/см2': 10,
      'kgf/cm2 кгс/см2 kg/cm2 кг/см2': KGF / 100,
      'kgf/mm2 кгс/мм2': KGF,
    },
  },
  deg: {
    ru: '°',
    en: '°',
    from: {
      '° deg град': 1,
      '%': percentSlopeToDegrees,
      '‰': (value: number): number => percentSlopeToDegrees(value / 10),
    },
  },
  '°C': { ru: '°C', from: { '°C ° C': 1 } },
  '%': { ru: '%', from: { '%': 1 } },
  '‰': { ru: '‰', from: { '‰': 1 } },
  'kg/m³': { ru: 'кг/м³', from: { 'kg/m3 кг/м3': 1 } },
  min: { ru: 'мин', from: { 'min мин': 1, 'h ч': 60 } },
  'g/m²': { ru: 'г/м²', from: { 'g/m2 г/м2': 1 } },
} satisfies Record<string, UnitDefinition>;

export type Unit = keyof typeof UNITS;
export const UNIT_NAMES = Object.keys(UNITS) as Unit[];

export function unitLabel(unit: Unit, locale: Locale): string {
  const definition: UnitDefinition = UNITS[unit];
  return definition[locale] ?? unit;
}

export function withUnit(number: string, unit: Unit, locale: Locale): string {
  const label = unitLabel(unit, locale);
  return label === '' || label === '°' ? number + label : `${number} ${label}`;
}

const unitKey = (spelling: string): string => designationKey(spelling).replace(/[\^·⋅∙*.]/g, '');

/** A value written in `spelling`, in `unit`; undefined if the spelling measures something else. */
export function convert(value: number, spelling: string, unit: Unit): number | undefined {
  const definition: UnitDefinition = UNITS[unit];
  const key = unitKey(spelling);
  for (const [spellings, conversion] of Object.entries(definition.from)) {
    if (!spellings.split(' ').some((each) => unitKey(each) === key)) continue;
    const converted = typeof conversion === 'number' ? value * conversion : conversion(value);
    // Drops the binary noise of the multiplication: 0.07 cm is 0.7 mm, not 0.7000000000000001.
    return Number(converted.toPrecision(14));
  }
  return undefined;
}
