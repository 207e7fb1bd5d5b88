import type { Fault } from '../problems';
import { designationKey, didYouMean } from '../text/designation';
import { inEachLocale, printable, quote, text, type Text } from '../text/localised';
import { formatNumber } from '../text/numbers';
import { convert, unitLabel, withUnit, type Unit } from '../units';

export type Parsed<T> = { value: T } | Fault;

/** The values that could be meant at all. It is wide on purpose: a bad design is a finding, not an input error. */
export type Range = readonly [least: number, most: number];

export const LONGEST_NAME = 200;
const LONGEST_PROSE = 5000;
const NUMBER_THEN_UNIT = /^([+-]?(?:(?:\d{1,3}(?: \d{3})+|\d+)(?:[.,]\d+)?|[.,]\d+)(?:e[+-]?\d+)?) ?([^\d .,].*)?$/i;

const invalid = (ru: string, en: string): Fault => ({ code: 'invalid-value', message: text(ru, en) });

function readNumber(input: unknown, unit: Unit): Parsed<number> {
  if (typeof input === 'number' && Number.isFinite(input)) return { value: input };
  const written = typeof input === 'string' && input.length <= LONGEST_NAME ? input : '';
  const [, digits, spelling] = NUMBER_THEN_UNIT.exec(written.trim().replace(/\s+/g, ' ').replace('−', '-')) ?? [];
  if (digits === undefined) {
    return invalid(`ожидается число, задано ${quote(input)}`, `expected a number, found ${quote(input)}`);
  }
  const number = Number(digits.replaceAll(' ', '').replace(',', '.'));
  const value = spelling === undefined ? number : convert(number, spelling, unit);
  if (value !== undefined) return { value };
  return unit === ''
    ? invalid(`ожидается число без единиц, задано ${quote(input)}`, `expected a plain number, found ${quote(input)}`)
    : invalid(
        `единицу ${quote(spelling)} нельзя перевести в ${unitLabel(unit, 'ru')}`,
        `the unit ${quote(spelling)} does not convert to ${unitLabel(unit, 'en')}`,
      );
}

/** The units that people type a bare number in by mistake, the likeliest first. */
const USUAL_SLIPS: Partial<Record<Unit, Text[]>> = {
  mm: [text('м', 'm'), text('см', 'cm')],
  'mm²/m': [text('см²/м', 'cm²/m')],
  'mm³/m': [text('см³/м', 'cm³/m')],
  'mm⁴/m': [text('см⁴/м', 'cm⁴/m')],
  'mm²': [text('см²', 'cm²')],
  kN: [text('кгс', 'kgf')],
  'kN/m': [text('кгс/м', 'kgf/m')],
  'kN/m³': [text('кг/м³', 'kg/m³')],
  kPa: [text('кгс/м²', 'kgf/m²')],
  MPa: [text('кгс/см²', 'kgf/cm²')],
};

const within = (value: number, [least, most]: Range): boolean => value >= least && value <= most;

function implausible(value: number, unit: Unit, range: Range): Fault {
  const slip = USUAL_SLIPS[unit]?.find(({ en }) => within(convert(value, en, unit) ?? NaN, range));
  const message = inEachLocale((locale) => {
    const number = formatNumber(value, locale, 10);
    const found = withUnit(number, unit, locale);
    const [least, most] = [formatNumber(range[0], locale), withUnit(formatNumber(range[1], locale), unit, locale)];
    const fix = slip && `"${number} ${slip[locale]}"`;
    return locale === 'ru'
      ? `значение ${found} неправдоподобно: ожидается от ${least} до ${most}${fix ? `; возможно, нужно ${fix}` : ''}`
      : `${found} is implausible: expected ${least} to ${most}${fix ? `; did you mean ${fix}?` : ''}`;
  });
  return { code: 'implausible-value', message };
}

export function parseQuantity(input: unknown, unit: Unit, range: Range): Parsed<number> {
  const read = readNumber(input, unit);
  return 'value' in read && !within(read.value, range) ? implausible(read.value, unit, range) : read;
}

export function parseCount(input: unknown, range: Range): Parsed<number> {
  const read = parseQuantity(
    typeof input === 'string' ? input.replace(/(?<=\d) ?(шт|pcs)\.?$/i, '') : input,
    '',
    range,
  );
  if (!('value' in read) || Number.isInteger(read.value)) return read;
  return invalid(`ожидается целое число, задано ${quote(input)}`, `expected a whole number, found ${quote(input)}`);
}

export function parseFlag(input: unknown): Parsed<boolean> {
  const word = typeof input === 'string' ? input.trim().toLowerCase() : input;
  if (word === true || word === 'true' || word === 'yes' || word === 'да') return { value: true };
  if (word === false || word === 'false' || word === 'no' || word === 'нет') return { value: false };
  return invalid(`ожидается true или false, задано ${quote(input)}`, `expected true or false, found ${quote(input)}`);
}

export function parseProse(input: unknown, longest: number = LONGEST_PROSE): Parsed<string> {
  const value = typeof input === 'number' ? String(input) : input;
  if (typeof value !== 'string') {
    return invalid(`ожидается текст, задано ${quote(input)}`, `expected text, found ${quote(input)}`);
  }
  if (value.length > longest) return invalid(`текст длиннее ${longest} знаков`, `text is over ${longest} characters`);
  return { value: value.normalize('NFC').trim() };
}

export function parseName(input: unknown): Parsed<string> {
  const read = parseProse(input, LONGEST_NAME);
  if (!('value' in read)) return read;
  if (read.value === '') return invalid('пустая строка', 'the text is empty');
  if (printable(read.value) === read.value) return read;
  return invalid(
    'в тексте есть перевод строки или управляющий символ',
    'the text has a line break or control character',
  );
}

/** A parser of one of `choices`, spelt as its key, as its label in either language, or as an alias. */
export function choiceParser<Key extends string>(
  choices: Readonly<Record<Key, Text>>,
  aliases: Readonly<Record<string, Key>> = {},
): (input: unknown) => Parsed<Key> {
  const keys = Object.keys(choices) as Key[];
  const spellings = [
    ...Object.entries(aliases),
    ...keys.flatMap((key) => [choices[key].ru, choices[key].en, key].map((spelling) => [spelling, key] as const)),
  ];
  const keyOf = (spelling: string): string => designationKey(spelling).replaceAll('-', '');
  const bySpelling = new Map(spellings.map(([spelling, key]) => [keyOf(spelling), key]));
  return (input) => {
    const value =
      typeof input === 'string' || typeof input === 'number' ? bySpelling.get(keyOf(String(input))) : undefined;
    if (value !== undefined) return { value };
    const hint = didYouMean(typeof input === 'string' ? input : '', typeof input === 'string' ? keys : []);
    return invalid(
      `недопустимое значение ${quote(input)}, варианты: ${keys.join(', ')}${hint.ru}`,
      `${quote(input)} is not one of ${keys.join(', ')}${hint.en}`,
    );
  };
}
