import { remembered } from '@normcheck/project';

/** What a number format adds to a number, or makes of it. Rounding is left out: the stored number is the exact one. */
export interface NumberFormat {
  kind: 'number' | 'percent' | 'date' | 'pattern';
  before: string;
  after: string;
  /** A comma after the last digit shows thousands. */
  divisor: number;
}

const TOKEN = /"[^"]*"|\\.|[_*].|\[[^\]]*]|general|e[+-]|[^]/gi;
const CONDITION = /\[[<>=]/;
const isDigit = (token: string): boolean => /^([0#?@]|general)$/i.test(token);

function literalOf(token: string): string {
  if (token.startsWith('"')) return token.slice(1, -1);
  if (token.startsWith('\\')) return token.slice(1);
  if (token.startsWith('[')) return /^\[\$([^\]-]*)/.exec(token)?.[1] ?? '';
  return /^([_*].|[%,.])$/.test(token) ? '' : token;
}

/** Only the section for positive numbers is read: a unit is the same in all of them. */
export const numberFormatOf = remembered((format): NumberFormat => {
  const all: string[] = format.match(TOKEN) ?? [];
  const tokens = all.includes(';') ? all.slice(0, all.indexOf(';')) : all;
  const [first, last] = [tokens.findIndex(isDigit), tokens.findLastIndex(isDigit)];
  const isTime = (token: string): boolean => /^([dmyhs]|\[(h+|m+|s+)])$/i.test(token);
  const plain = { before: '', after: '', divisor: 1 };
  if (tokens.slice(0, first < 0 ? undefined : first).some(isTime)) return { kind: 'date', ...plain };
  if (first < 0) return { kind: 'number', ...plain };

  const literals = (part: string[]): string => part.map(literalOf).join('');
  const tail = tokens.slice(last + 1);
  const isBroken = /\S/.test(literals(tokens.slice(first, last).filter((each) => !/^([0#?]|e[+-])$/i.test(each))));
  const hasSeveralUnits = CONDITION.test(format) && /"|\\\p{L}/u.test(format);
  const commas = /^\.?(,*)/.exec(tail.join(''))?.[1]?.length ?? 0;
  return {
    kind: tokens.includes('%') ? 'percent' : isBroken || hasSeveralUnits ? 'pattern' : 'number',
    before: literals(tokens.slice(0, first)).trimStart(),
    after: literals(tail).trimEnd(),
    divisor: 1000 ** commas,
  };
});
