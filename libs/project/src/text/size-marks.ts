/** What a drawing may write before a size, by the word that says what the size is. */
const MARKS: [measure: RegExp, mark: RegExp][] = [
  [/diameter/, /^(?:[ØøФф⌀∅]|d\s*=?|д\.|диам(?:етр|\.)?)\s*(?=\d)/i],
  [/spacing|pitch/, /^(?:(?:с\s+)?шаг(?:ом)?|ш\.|яч(?:ейка|\.)?|[s@]\s*=?)\s*(?=\d)/i],
  [/thick|depth/, /^(?:[δts]\s*=?|h\s*=|толщ(?:ина|иной|\.)?)\s*(?=\d)/i],
  [/span|length/, /^l\s*=\s*(?=\d)/i],
  [/height|depth/, /^h\s*=\s*(?=\d)/i],
  [/width/, /^b\s*=\s*(?=\d)/i],
];
const SQUARE_MESH = /^(\d+(?:[.,]\d+)?)\s*[xх×*/]\s*\1(?![\d.,])/i;

/** A size without its mark: `8` for «Ø8». The mark must suit the field, whose English label is `label`. */
export function withoutMark(written: string, label: string): string {
  const bare = MARKS.reduce(
    (rest, [measure, mark]) => (measure.test(label) ? rest.replace(mark, '') : rest),
    written.trim(),
  );
  return /spacing/.test(label) ? bare.replace(SQUARE_MESH, '$1') : bare;
}

const NUMBER = String.raw`\d+(?:[.,]\d+)?`;
const RISE_TO_RUN = new RegExp(`^(?:i\\s*=\\s*)?(${NUMBER})\\s*[:/]\\s*(${NUMBER})$`, 'i');
// From 1 up, i with no unit could as well be a percentage.
const GRADIENT = /^i\s*=\s*(0(?:[.,]\d+)?)$/i;
const numberIn = (digits = ''): number => Number(digits.replace(',', '.'));

/** A slope of `1:5`, `i=0,02` or `i=2 %`, as a number with its unit. */
export function asPercentSlope(written: string): string {
  const [[, rise, run] = [], [, gradient] = []] = [
    RISE_TO_RUN.exec(written.trim()) ?? [],
    GRADIENT.exec(written.trim()) ?? [],
  ];
  if (rise !== undefined && numberIn(run) > 0) return `${(100 * numberIn(rise)) / numberIn(run)} %`;
  return gradient === undefined
    ? written.replace(/^\s*(?:i\s*=|уклон)\s*(?=.*[%‰°]\s*$)/i, '')
    : `${100 * numberIn(gradient)} %`;
}

const REPEATED = /^\s*([1-9]\d?)\s*(?:[xх×*]|по)\s*(\d[^xх×*]*)$/i;
/** In «3000х3» the first number is too large to be a count. */
const COUNT_LAST = /^\s*(\d{3,5})\s*[xх×*]\s*([1-9]\d?)\s*$/i;
const LONGEST_RUN = 200;

/** The items that «3х3000» or «2400 + 2х3000» stands for; any other value stands for itself. */
export function spelledOut(item: unknown): unknown[] {
  if (typeof item !== 'string' || item.length > LONGEST_RUN) return [item];
  const parts = item.split(/(?<=[^e\s]\s*)\+/i);
  // In «2,4 + 3 м» the unit is that of both.
  const unit = /\d\s*(\p{L}+)\s*$/u.exec(item)?.[1];
  return parts.flatMap((part) => {
    const [, times = '1', size = part] = REPEATED.exec(part.replace(COUNT_LAST, '$2x$1')) ?? [];
    return Array.from({ length: Number(times) }, () => (unit && /\d\s*$/.test(size) ? `${size.trim()} ${unit}` : size));
  });
}
