import type { Check } from '../check';
import { interpolate } from '../mechanics/numeric';
import type { SheetValues } from '../mechanics/sheet/thin-walled';
import {
  given,
  greatest,
  least,
  lookedUp,
  MILLION,
  minus,
  over,
  plus,
  root,
  squared,
  step,
  times,
  type Term,
} from '../term';
import { bendingStress, MODULUS } from './deck';

/** A web over an inner support, in mm. */
export interface SupportedWeb {
  height: number;
  pitch: number;
  thickness: number;
  bendRadius: number;
  supportWidth: number;
  /** With the bottom flange compressed. */
  section: SheetValues;
  /** Per metre of width. */
  moment: Term;
  reaction: Term;
}

/** (4), with the reaction of one web in N. */
function bearing({
  height,
  pitch,
  thickness,
  bendRadius,
  supportWidth,
  reaction,
}: SupportedWeb): Record<'force' | 'width' | 'stress', Term> {
  const force = step('B0', over(times(reaction, given('bs', pitch)), 2), 'N');
  const width = step(
    'z',
    least(plus(given('b', supportWidth), times(2, given('r', bendRadius))), times(1.5, given('h', height))),
    'mm',
  );
  return {
    force,
    width,
    stress: step('σloc', over(times(2, force), times(given('t', thickness), width)), 'MPa', '(4)'),
  };
}

const TABLE_4 = { widths: [40, 60, 80, 120, 160, 200], factors: [0.192, 0.161, 0.141, 0.118, 0.104, 0.094] };
export const WIDEST_TABULATED_SUPPORT = 200;

/** The b of Table 4. */
export function countedSupportWidth({ supportWidth, height, bendRadius }: SupportedWeb): Term {
  return step(
    'bk',
    least(given('b', supportWidth), minus(times(1.5, given('h', height)), times(2, given('r', bendRadius)))),
    'mm',
  );
}

/** The left side of (3). Under 40 mm, k stays at its first value, which is on the safe side. */
export function plainWebUse(web: SupportedWeb, factors: Record<'local' | 'bending', number>, strength: number): Term {
  const [height, thickness] = [given('h', web.height), given('t', web.thickness)];
  const [stress, local] = [bendingStress(web.moment, web.section), bearing(web)];
  const flat = step('ho', minus(height, times(2, plus(given('r', web.bendRadius), thickness))), 'mm');
  const isSlight = local.width.value <= 0.9 * web.height || local.stress.value < 0.4 * stress.value;
  const interplay = isSlight
    ? given('ko1', 1)
    : step(
        'ko1',
        minus(0.9, times(0.2, over(thickness, height), minus(1, over(times(2.45, local.width), height)))),
        '',
        '(7)',
      );
  const critical = step(
    'σo',
    times(given('ko', factors.bending), interplay, squared(over(times(1000, thickness), flat))),
    'MPa',
    '(5)',
  );
  const width = countedSupportWidth(web);
  const ofWidth = lookedUp('k', [width], interpolate(width.value, TABLE_4.widths, TABLE_4.factors), '', '6.4');
  const localCritical = step(
    'σcr',
    times(given('A', factors.local), ofWidth, root(given('Ry', strength))),
    'MPa',
    '(6)',
  );
  return step('ηw', plus(over(stress, critical), over(local.stress, localCritical)), '', '(3)');
}

/** In mm, from the flange on the support upwards. */
export interface WebStep {
  level: number;
  lowerPanel: number;
  upperPanel: number;
}

interface Panel {
  mark: string;
  /** At the more compressed edge, and how much less it is at the other. */
  stress: Term;
  fall: (stress: Term) => Term;
  shear: Term;
}

/** (8)–(11) */
function stableDepth({ mark, stress, fall, shear }: Panel, thickness: Term, local: Term): Term {
  const gradient = step(`α${mark}`, over(fall(stress), stress), '');
  const evenly = (symbol: string): Term => step(symbol + mark, over(times(585, thickness), root(stress)), 'mm', '(8)');
  const bent = (symbol: string, alpha: Term | number): Term => {
    const excess = minus(times(2, alpha), 1);
    const crushing = plus(1, step(`γ${mark}`, over(times(0.42, excess, local), stress), '', '(10)'));
    const shearing = step(`β${mark}`, over(times(1.4, excess, shear), stress), '', '(11)');
    const spread = plus(
      times(minus(2, alpha), crushing),
      root(plus(squared(times(alpha, crushing)), times(4, squared(shearing)))),
    );
    return step(
      symbol + mark,
      times(3.26, thickness, root(over(times(excess, given('E', MODULUS)), times(stress, spread)))),
      'mm',
      '(9)',
    );
  };
  if (gradient.value <= 0.5) return evenly('hu');
  if (gradient.value >= 1) return bent('hu', gradient);
  const [from, to] = [evenly('hu,0.5'), bent('hu,1', 1)];
  return step(`hu${mark}`, plus(from, times(minus(to, from), minus(times(2, gradient), 1))), 'mm');
}

/** An upper panel that is wholly in tension can still buckle under the reaction; (9) tends to a limit as its stress vanishes. */
const LEAST_COMPRESSION = 0.01;

/** 6.6: each panel's depth against the most that is stable. The bottom flange must be compressed. */
export function steppedWebPanels(web: SupportedWeb, { level, lowerPanel, upperPanel }: WebStep): Check[] {
  const [thickness, local] = [given('t', web.thickness), bearing(web)];
  const at = (symbol: string, modulus: Term): Term => step(symbol, over(times(web.moment, MILLION), modulus), 'MPa');
  const [compression, tension] = [at('σc', given('Wx1', web.section.bottom)), at('σt', given('Wx2', web.section.top))];
  const atStep = step(
    'σ1',
    minus(compression, over(times(plus(compression, tension), given('y', level)), given('h', web.height))),
    'MPa',
  );
  const [lower, upper] = [given('ho1', lowerPanel), given('ho2', upperPanel)];
  const panels: [Term, Panel][] = [
    [
      lower,
      {
        mark: '(1)',
        stress: compression,
        fall: (stress) => minus(stress, atStep),
        shear: step('τ(1)', over(times(2, local.force), times(thickness, lower)), 'MPa', '(12)'),
      },
    ],
    [
      upper,
      {
        mark: '(2)',
        stress:
          atStep.value > LEAST_COMPRESSION * compression.value
            ? atStep
            : greatest(atStep, times(LEAST_COMPRESSION, compression)),
        fall: (stress) => plus(stress, tension),
        shear: step('τ(2)', over(local.force, times(thickness, upper)), 'MPa', '(13)'),
      },
    ],
  ];
  return panels.map(([depth, panel]) => ({ demand: depth, capacity: stableDepth(panel, thickness, local.stress) }));
}
