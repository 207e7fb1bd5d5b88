import { distance } from 'fastest-levenshtein';
import { remembered } from '../remembered';
import { text, type Text } from './localised';

const CYRILLIC = 'АВСЕЁНКМОРТХУ';
const LATIN = 'ABCEEHKMOPTXY';
// A hint is not worth comparing every broken reference of a huge project with every element.
const MOST_CANDIDATES = 500;
const LOOK_ALIKE = new RegExp(`[${CYRILLIC}]`, 'g');

/** Equal for spellings that differ only in case, spaces, dashes, decimal marks or look-alike letters. */
export const designationKey = remembered((designation) =>
  designation
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\s\p{Cf}]/gu, '')
    .replace(/[\p{Pd}−]/gu, '-')
    .replaceAll(',', '.')
    .replaceAll('×', 'X')
    .replace(LOOK_ALIKE, (letter) => LATIN.charAt(CYRILLIC.indexOf(letter))),
);

/** The candidate that a mistyped name most likely meant, if any is close. */
export function nearest(typed: string, candidates: Iterable<string>): string | undefined {
  const key = designationKey(typed.slice(0, 100));
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(key.length / 3)) + 1;
  for (const candidate of [...candidates].slice(0, MOST_CANDIDATES)) {
    const gap = distance(key, designationKey(candidate));
    if (gap < bestDistance) [best, bestDistance] = [candidate, gap];
  }
  return best;
}

/** The tail of an error message that offers the nearest name; empty when none is close. */
export function didYouMean(typed: string, candidates: Iterable<string>): Text {
  const guess = nearest(typed, candidates);
  return guess === undefined
    ? text('', '')
    : text(`; возможно, имелось в виду "${guess}"`, `; did you mean "${guess}"?`);
}
