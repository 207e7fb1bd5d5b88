import { designationKey } from '@normcheck/project';
import { readSectionName, SECTIONS, type RolledSection } from './sections';

const lettersOf = (name: string): string => designationKey(name).replace(/[^\p{L}]/gu, '');
const numbersOf = (name: string): number[] => (designationKey(name).match(/\d+(\.\d+)?/g) ?? []).map(Number);

/** A product much smaller than the one typed is no slip of the pen. */
const FURTHEST = 0.6;

/** The first number of a name is its strength or depth, and the last its thickness or its place in a series. */
function isNoStronger(name: string, typed: string): boolean {
  const [own, limits] = [numbersOf(name), numbersOf(typed)];
  const isThicker = limits.length >= own.length && (own.at(-1) ?? 0) > (limits.at(-1) ?? 0);
  const [first = 0, limit = -1] = [own[0], limits[0]];
  return first <= limit && first >= FURTHEST * limit && !isThicker;
}

/** The names that may be offered for a mistyped one: of the same series and no stronger, the strongest first. */
export function safeHints(typed: string, names: Iterable<string>): string[] {
  const letters = lettersOf(typed);
  const isAlike = (name: string): boolean =>
    lettersOf(name) === letters || (String(numbersOf(name)) === String(numbersOf(typed)) && letters === '');
  return [...new Set(names)].filter((name) => isAlike(name) && isNoStronger(name, typed)).reverse();
}

/** «Швеллер 16» lacks its series, and У is the weaker of the two. */
export function sectionHints(typed: string, fits: (section: RolledSection) => boolean): string[] {
  const { name, shape } = readSectionName(typed);
  // A bracket that is left marks a bent or a paired channel.
  if (/[[\]]/.test(name)) return [];
  const isWhole = (each: RolledSection): boolean => numbersOf(each.name).length <= numbersOf(name).length;
  const sections = SECTIONS.filter((each) => fits(each) && isWhole(each) && each.shape === (shape ?? each.shape));
  const whole = shape === 'channel' && lettersOf(name) === '' ? `${name}У` : name;
  return safeHints(
    whole,
    sections.map((each) => each.name),
  ).filter((each) => lettersOf(each) === lettersOf(whole));
}

/** The classes that the old marks of concrete guarantee. */
const CLASS_BY_MARK = { 100: 7.5, 150: 10, 200: 15, 250: 20, 300: 22.5, 350: 25, 400: 30, 450: 35, 550: 40, 600: 45 };

export function concreteClassOfMark(typed: string): string | undefined {
  const mark = Number(/^(?:БETOH)?M-?(\d{3})(?!\d)/.exec(designationKey(typed))?.[1]);
  const strength = Object.entries(CLASS_BY_MARK).findLast(([listed]) => Number(listed) <= mark)?.[1];
  return strength === undefined ? undefined : `B${strength}`;
}
