import { checkOf, en1993, given, governing, largestShear, sto035, type Check, type SheetShape } from '@normcheck/calc';
import type { Derivation } from '@normcheck/facts';
import { localiseDecimals, text } from '@normcheck/project';
import { outOfRange } from '@normcheck/rules';
import { sheetShape } from '../../parts/deck-section';
import { designStrength, momentResistance } from '../sto-0043/bending';
import { designLoads } from '../sto-0043/loads';

/** An unknown radius is tried at both ends of the range of (6.18). */
const bentShape: Derivation<SheetShape> = (work) => {
  const shape = work.get(sheetShape);
  return {
    ...shape,
    bendRadius: work.readOrTryEach('deck.bendRadius', [0, Math.min(shape.height / 5, 10 * shape.thickness)]),
  };
};

/** By 6.1.7.3 of EN 1993-1-3, at the supports between the spans or at those on which the sheet ends. */
const reactionsAt =
  (where: 'ends' | 'inner'): Derivation<sto035.SupportCheck[]> =>
  (work) => {
    const { envelope, shape, strength } = work.need({
      envelope: designLoads,
      shape: bentShape,
      strength: designStrength,
    });
    const broken = en1993.outsideCripplingRange(shape).join('; ');
    if (broken)
      work.mayBeWorse(
        text(
          `формула (6.18) EN 1993-1-3 действует при ${localiseDecimals(broken, 'ru')}`,
          `formula (6.18) of EN 1993-1-3 holds for ${broken}`,
        ),
      );
    const checks = envelope.beam.supports
      .filter(({ before, after }) => (before !== undefined && after !== undefined) === (where === 'inner'))
      .flatMap((support) =>
        sto035.supportChecks(envelope, support, shape, given('Ry', strength), () => work.get('support.width')),
      );
    return checks.length > 0
      ? checks
      : work.stop(outOfRange(text('промежуточные опоры не нагружены', 'no inner support is loaded')));
  };

const [atEnds, between] = [reactionsAt('ends'), reactionsAt('inner')];
const overSupport = momentResistance('bottom');

export const endCrippling: Derivation<Check> = (work) => governing(work.get(atEnds));
export const innerCrippling: Derivation<Check> = (work) => governing(work.get(between));

export const momentWithReaction: Derivation<Check> = (work) => {
  const { checks, moment } = work.need({ checks: between, moment: overSupport });
  return sto035.reactionInteraction(checks, given('Mc,Rd', moment));
};

export const webShear: Derivation<Check> = (work) => {
  const { envelope, shape, strength } = work.need({
    envelope: designLoads,
    shape: sheetShape,
    strength: designStrength,
  });
  return checkOf(
    largestShear(envelope),
    'VEd',
    en1993.webShearResistance(shape, shape.thickness, given('Ry', strength)),
  );
};
