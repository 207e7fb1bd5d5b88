import type { RolledSection } from '@normcheck/catalogue';
import { mustFit, type FieldFault, type Scope, type Work } from '@normcheck/facts';
import { text } from '@normcheck/project';
import { sizedSection } from '../parts/rolled-shape';

const SIZES = ['height', 'flangeWidth', 'flangeThickness', 'webThickness'];
const SLENDER = text(
  'стенка или полка слишком тонка, либо полка слишком узка: потеря устойчивости такого косоура не проверяется',
  'the web or a flange is too thin, or a flange too narrow: the buckling of such a stringer is not checked',
);
/** In multiples of ε, by EN 1993-1-1: a flange of class 3, and a web that does not buckle in shear. */
const [MOST_OUTSTAND, MOST_WEB] = [14, 72];
/** Depth over flange width; the narrowest rolled channel has 3.5. */
const NARROWEST = 5;
const STRONGEST_STEEL = 440;

export const hasSizes = (scope: Scope, member: string): boolean =>
  SIZES.some((size) => scope.written(`${member}.section.${size}`) !== undefined);

/** Here the stronger steel is the worse one. */
function highestYield(scope: Scope, steel: string): number {
  const [grade, ...stated] = ['grade', 'yieldStrength', 'designStrength'].map((field) =>
    scope.written(`${steel}.${field}`),
  );
  const strengths = [Number(/\d{3}/.exec(typeof grade === 'string' ? grade : '')?.[0]), ...stated.map(Number)].filter(
    Number.isFinite,
  );
  return strengths.length > 0 ? Math.max(...strengths) : STRONGEST_STEEL;
}

/** It is taken as a channel, the weaker of the two, unless the project says otherwise. */
export function bySizes(work: Work, member: string): RolledSection {
  const at = `${member}.section`;
  const sizes = work.need({
    height: `${at}.height`,
    flangeWidth: `${at}.flangeWidth`,
    flangeThickness: `${at}.flangeThickness`,
    webThickness: `${at}.webThickness`,
  });
  const shape = work.scope.written(`${at}.shape`) === 'i-beam' ? 'i-beam' : 'channel';
  const section = sizedSection(work, sizes, (work.scope.written(`${at}.rootRadius`) as number | undefined) ?? 0, shape);
  const { height, flangeWidth, flangeThickness, webThickness, radius } = section;
  const epsilon = Math.sqrt(235 / highestYield(work.scope, `${member}.steel`));
  const outstand = (flangeWidth - webThickness) / (shape === 'channel' ? 1 : 2) - radius;
  if (
    outstand > MOST_OUTSTAND * epsilon * flangeThickness ||
    height - 2 * flangeThickness > MOST_WEB * epsilon * webThickness ||
    height > NARROWEST * flangeWidth
  )
    work.mayBeWorse(SLENDER);
  return section;
}

export const sizeFaults = (scope: Scope, member: string): FieldFault[] => [
  ...mustFit(scope, `${member}.section.flangeThickness`, `${member}.section.height`, 2),
  ...mustFit(scope, `${member}.section.webThickness`, `${member}.section.flangeWidth`),
];
