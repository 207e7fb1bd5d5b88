import type { Finding, Illustrated } from '@normcheck/audit';
import { digitsToTellApart, formatNumber, text, type Locale } from '@normcheck/project';
import type { Block } from '../document/blocks';
import { Sketch } from './sketch';

const CAPTION = text('Сечение в масштабе, размеры в мм', 'Section to scale, in mm');
const MARKED = text(
  '; размер, нарушающий норму, выделен и дан с пределом',
  '; a size that breaks a rule is marked, with its limit',
);

/** Nothing for a kind that has no section, or whose sizes are not given. */
export function crossSection(illustrated: Illustrated, findings: readonly Finding[], locale: Locale): Block[] {
  const sketch = new Sketch((fact, size) => {
    const breaches = findings.filter((finding) => finding.status === 'fail' && finding.fact === fact && finding.limit);
    const [worst] = breaches.toSorted((one, other) => (other.utilisation ?? Infinity) - (one.utilisation ?? Infinity));
    if (!worst?.limit) return { label: formatNumber(size, locale), isAtFault: false };
    const [limit, digits] = [worst.limit.value, digitsToTellApart(size, worst.limit.value)];
    return {
      label: `${formatNumber(size, locale, digits)} ${size < limit ? '<' : '>'} ${formatNumber(limit, locale, digits)}`,
      isAtFault: true,
    };
  });
  return illustrated.drawSection(sketch)
    ? [{ type: 'figure', svg: sketch.svg(), caption: CAPTION[locale] + (sketch.hasFault ? MARKED[locale] : '') }]
    : [];
}
