import type { Finding, Illustrated } from '@normcheck/audit';
import { digitsToTellApart, formatNumber, text, type ElementKind, type Locale } from '@normcheck/project';
import type { Block } from '../document/blocks';
import { compositeBeam, compositeSlab, roofDeck, type Draughtsman } from './floors';
import { Sketch } from './sketch';
import { stairFlight, stairLanding, steelPlatform } from './stairs';

const DRAUGHTSMEN: Partial<Record<ElementKind, Draughtsman>> = {
  'composite-slab': compositeSlab,
  'composite-beam': compositeBeam,
  'roof-deck': roofDeck,
  'stair-flight': stairFlight,
  'stair-landing': stairLanding,
  'steel-platform': steelPlatform,
};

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
  const isDrawn = DRAUGHTSMEN[illustrated.element.kind]?.(sketch, (...facts) =>
    facts.map((fact) => illustrated.number(fact) ?? NaN),
  );
  return isDrawn
    ? [{ type: 'figure', svg: sketch.svg(), caption: CAPTION[locale] + (sketch.hasFault ? MARKED[locale] : '') }]
    : [];
}
