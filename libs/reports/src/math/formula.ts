/** A formula's structure, read back from the text of a step, which is what stored findings keep. */
export type Formula =
  | { type: 'sign' | 'number' | 'word'; text: string }
  | { type: 'symbol'; base: string; index: string }
  | { type: 'fraction'; above: Formula[]; below: Formula[] }
  | { type: 'root'; degree?: string; of: Formula[] }
  | { type: 'power'; base: Formula[]; exponent: string }
  | { type: 'brackets'; of: Formula[] };

/** At separators outside all brackets, each of which is kept as an item of its own. */
function split(source: string, separators: readonly string[]): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (let at = 0; at < source.length; at++) {
    depth += Number('([⌊'.includes(source.charAt(at))) - Number(')]⌋'.includes(source.charAt(at)));
    const separator = depth === 0 && at >= start ? separators.find((each) => source.startsWith(each, at)) : undefined;
    if (separator === undefined) continue;
    parts.push(source.slice(start, at), separator);
    start = at + separator.length;
  }
  return [...parts, source.slice(start)];
}

/** What stands between an opening bracket at `from` and its partner, if that ends the text. */
function enclosed(source: string, from: number): string | undefined {
  if (source[from] !== '(' || !source.endsWith(')')) return undefined;
  const inner = source.slice(from + 1, -1);
  let depth = 0;
  return [...inner].every((character) => (depth += Number(character === '(') - Number(character === ')')) >= 0)
    ? inner
    : undefined;
}

const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const sign = (text: string): Formula => ({ type: 'sign', text });

function atom(source: string): Formula {
  if (/^[−-]?[\d.,]+(e[+-]?\d+)?$/.test(source)) return { type: 'number', text: source };
  const [, base, index = ''] = /^([ΔΣ]?\p{L}[′″]?)([\p{L}\d,.%′()+[\]]*)$/u.exec(source) ?? [];
  return base === undefined || source.startsWith('class')
    ? { type: 'word', text: source }
    : { type: 'symbol', base, index };
}

function factor(source: string): Formula[] {
  const [, base, raised, plain] = /^(.+?)(?:([⁰¹²³⁴-⁹]+)|\^([\d.,]+))$/.exec(source) ?? [];
  if (base !== undefined)
    return [
      {
        type: 'power',
        base: factor(base),
        exponent: plain ?? [...(raised ?? '')].map((digit) => RAISED.indexOf(digit)).join(''),
      },
    ];
  if (source.startsWith('⌊')) return [sign('⌊'), ...parseFormula(source.slice(1, -1)), sign('⌋')];
  const [name = ''] = /^(√|∛|min|max|sin|ln|arctg|f)?(?=\()/.exec(source) ?? [];
  const inner = enclosed(source, name.length);
  if (inner === undefined) return [atom(source)];
  if (name === '√' || name === '∛')
    return [{ type: 'root', degree: name === '∛' ? '3' : undefined, of: parseFormula(inner) }];
  return [...(name ? [{ type: 'word' as const, text: name }] : []), { type: 'brackets', of: parseFormula(inner) }];
}

const unbracketed = (parts: Formula[]): Formula[] =>
  parts.length === 1 && parts[0]?.type === 'brackets' ? parts[0].of : parts;

/** A second divisor joins the first under one line. */
function divided(parts: Formula[], divisor: Formula[]): Formula {
  const [only, other] = parts;
  if (only?.type !== 'fraction' || other)
    return { type: 'fraction', above: unbracketed(parts), below: unbracketed(divisor) };
  const isSum = only.below.some((part) => part.type === 'sign' && '+−'.includes(part.text));
  return {
    ...only,
    below: [...(isSum ? [{ type: 'brackets' as const, of: only.below }] : only.below), sign('·'), ...divisor],
  };
}

/** A division takes all of the product before it. */
function product(source: string): Formula[] {
  const [first = '', ...rest] = split(source, [' · ', ' / ']);
  let parts = factor(first);
  for (let at = 0; at < rest.length; at += 2) {
    const next = factor(rest[at + 1] ?? '');
    parts = rest[at] === ' / ' ? [divided(parts, next)] : [...parts, sign('·'), ...next];
  }
  return parts;
}

export function parseFormula(source: string): Formula[] {
  return split(source, [' + ', ' − ', '; ']).flatMap((part, index) =>
    index % 2 === 1 ? [sign(part.trim())] : product(part),
  );
}

const LONGEST_UNBROKEN = 70;
const lengthOf = (parts: readonly Formula[]): number => parts.reduce((sum, part) => sum + widthOf(part), 0);

function widthOf(part: Formula): number {
  if (part.type === 'fraction') return Math.max(lengthOf(part.above), lengthOf(part.below));
  if (part.type === 'power') return lengthOf(part.base) + 1;
  if (part.type === 'symbol') return part.base.length + part.index.length;
  return 'of' in part ? lengthOf(part.of) + 2 : part.text.length + 1;
}

const bracketed = (parts: Formula[]): Formula[] => [sign('('), ...parts, sign(')')];

/** What would not fit across a page is written in line, where it can break. */
function breakable(parts: readonly Formula[]): Formula[] {
  return parts.flatMap((part): Formula[] => {
    if (widthOf(part) <= LONGEST_UNBROKEN) return [part];
    if (part.type === 'fraction')
      return [...bracketed(breakable(part.above)), sign('/'), ...bracketed(breakable(part.below))];
    if (part.type === 'root') return [sign(part.degree ? '∛' : '√'), ...bracketed(breakable(part.of))];
    return part.type === 'brackets' ? bracketed(breakable(part.of)) : [part];
  });
}

/** `symbol = formula = numbers = result`, in pieces between which a line may break. */
export function equationPieces(
  { symbol, formula, substitution }: Record<'symbol' | 'formula' | 'substitution', string>,
  result: string,
): Formula[][] {
  const sides = [...new Set([formula, substitution])].filter((side) => side !== symbol && !result.startsWith(side));
  const all = [
    ...parseFormula(symbol),
    ...sides.flatMap((side) => [sign('='), ...breakable(parseFormula(side))]),
    sign('='),
    { type: 'number' as const, text: result },
  ];
  const pieces: Formula[][] = [[]];
  for (const part of all) {
    const isFull = lengthOf(pieces.at(-1) ?? []) > LONGEST_UNBROKEN / 3;
    if (part.type === 'sign' && (part.text === '=' || (isFull && '+−·/'.includes(part.text)))) pieces.push([]);
    else if (isFull && part.type === 'fraction') pieces.push([]);
    pieces.at(-1)?.push(part);
  }
  return pieces;
}
