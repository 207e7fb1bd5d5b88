import type { PlainStep } from '@normcheck/audit';
import { escaped } from '../markup';
import { equationPieces, type Formula } from '../math/formula';

const row = (parts: readonly Formula[]): string => `<mrow>${parts.map(element).join('')}</mrow>`;

function element(part: Formula): string {
  switch (part.type) {
    case 'sign':
      return `<mo${'()'.includes(part.text) ? ' stretchy="false"' : part.text === ';' ? '' : ' form="infix"'}>${escaped(part.text)}</mo>`;
    case 'number':
      return `<mn>${escaped(part.text)}</mn>`;
    case 'word':
      return `<mtext>${escaped(part.text)}</mtext>`;
    case 'symbol': {
      const base = `<mi mathvariant="normal">${escaped(part.base)}</mi>`;
      return part.index ? `<msub>${base}<mtext>${escaped(part.index)}</mtext></msub>` : base;
    }
    case 'fraction':
      return `<mfrac>${row(part.above)}${row(part.below)}</mfrac>`;
    case 'root':
      return part.degree ? `<mroot>${row(part.of)}<mn>${part.degree}</mn></mroot>` : `<msqrt>${row(part.of)}</msqrt>`;
    case 'power':
      return `<msup>${row(part.base)}<mn>${escaped(part.exponent)}</mn></msup>`;
    case 'brackets':
      return `<mrow><mo>(</mo>${row(part.of)}<mo>)</mo></mrow>`;
  }
}

export function stepMathMl(step: PlainStep, result: string): string {
  return equationPieces(step, result)
    .map((piece) => `<math displaystyle="true">${row(piece)}</math>`)
    .join('<wbr>');
}
