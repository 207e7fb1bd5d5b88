import {
  given,
  governing,
  hoggingAt,
  hoggingSupports,
  reactionAt,
  sto0043,
  type Check,
  type Place,
} from '@normcheck/calc';
import { findWebFactors } from '@normcheck/catalogue';
import type { Derivation } from '@normcheck/facts';
import { formatNumber, text, type Text } from '@normcheck/project';
import { missing, outOfRange } from '@normcheck/rules';
import { deckNameOf, listedProfile } from '../../parts/deck';
import { flangeKinds, oriented, roofSection } from '../../parts/deck-section';
import { designStrength } from './bending';
import { designLoads, roofOf } from './loads';

const NOT_IN_TABLE_3 = text(
  'этого профиля нет в таблице 3; коэффициенты A и ko задаются в deck.webFactors',
  'Table 3 does not list this profile; deck.webFactors gives its A and ko',
);
const STATED_FACTORS = text('Коэффициенты A и ko приняты по проекту.', "A and ko are the project's.");
const asThinner = (thickness: number): Text =>
  text(
    `Листа такой толщины нет в таблице 3; стенка проверена как у листа ${formatNumber(thickness, 'ru')} мм, в запас.`,
    `Table 3 omits this thickness; the web is checked as that of a ${thickness} mm sheet, which is safe.`,
  );
const DEEPEST_PLAIN_WEB = 60;
const BEYOND_THE_CLAUSE = text(
  'Формула (3) дана для настилов высотой до 60 мм; заданные в проекте A и ko должны быть обоснованы для этого профиля.',
  "Formula (3) is given for decks up to 60 mm high; the project's A and ko must be justified for this profile.",
);
const WIDE_SUPPORT = text(
  'таблица 4 дана для опор шириной до 200 мм',
  'Table 4 is given for supports up to 200 mm wide',
);
const ALTERED_STEP = text(
  'размеры профиля изменены; уступ на стенке задаётся в deck.webStep',
  'the sizes of the profile are changed; deck.webStep gives the step in its web',
);

/** A deck given by its sizes has plain webs unless it describes a step. */
export const hasSteppedWeb: Derivation<boolean> = (work) => {
  const { webStep, profile, height } = roofOf(work).deck ?? {};
  if (!webStep && (profile ?? height) === undefined) work.stop(missing('deck.profile'));
  return (webStep ?? deckNameOf(work.scope).profile?.webStep) !== undefined;
};

/** Each inner support, under the snow that gives its largest moment and under that which gives its largest reaction. */
const supportedWebs: Derivation<(sto0043.SupportedWeb & { place: Place })[]> = (work) => {
  const { envelope, section, ...sizes } = work.need({
    envelope: designLoads,
    section: roofSection,
    height: 'deck.height',
    pitch: 'deck.pitch',
    thickness: 'deck.thickness',
    supportWidth: 'support.width',
  });
  const bendRadius = work.readOrTryEach('deck.bendRadius', [0, sizes.height / 5]);
  return hoggingSupports(envelope.beam).flatMap((support) =>
    [hoggingAt(support), reactionAt(support)].map((leading) => {
      const outcome = envelope.worst(leading);
      const [moment, reaction] = [
        outcome.alongside(hoggingAt(support)).force('M'),
        outcome.alongside(reactionAt(support)).force('R'),
      ];
      return {
        ...sizes,
        bendRadius,
        section: section('bottom', 'design'),
        // A short span between long ones can sag or lift there, which does not buckle the web from below.
        moment: moment.value > 0 ? moment : given('M', 1e-9),
        reaction: reaction.value > 0 ? reaction : given('R', 0),
        place: { ...outcome.place, position: support.position },
      };
    }),
  );
};

interface CheckedSheet extends Record<'local' | 'bending', number> {
  /** The sheet that stands in for one that Table 3 omits. */
  thinner?: Pick<sto0043.SupportedWeb, 'thickness' | 'section'>;
}

const webFactors: Derivation<CheckedSheet> = (work) => {
  if (roofOf(work).deck?.webFactors) {
    work.note(work.get('deck.height') > DEEPEST_PLAIN_WEB ? BEYOND_THE_CLAUSE : STATED_FACTORS);
    return work.need({ local: 'deck.webFactors.A', bending: 'deck.webFactors.ko' });
  }
  const [own, profile] = [work.get('deck.thickness'), listedProfile(work.scope)];
  const { thickness, ...factors } =
    (profile && findWebFactors(profile.name, own)) ?? work.stop(outOfRange(NOT_IN_TABLE_3));
  if (thickness === own) return factors;
  const kinds = work.get(flangeKinds);
  const listed = profile?.sheets.find((sheet) => sheet.thickness === thickness)?.[`${kinds.bottom}Compressed`];
  const values = oriented(listed ?? work.stop(outOfRange(NOT_IN_TABLE_3)), kinds);
  const actual = work.get(roofSection)('bottom', 'design');
  work.note(asThinner(thickness));
  const section = { ...values, top: Math.min(values.top, actual.top), bottom: Math.min(values.bottom, actual.bottom) };
  return { ...factors, thinner: { thickness, section } };
};

export const plainWeb: Derivation<Check> = (work) => {
  const { actual, factors, strength } = work.need({
    actual: supportedWebs,
    factors: webFactors,
    strength: designStrength,
  });
  const webs = actual.map((web) => ({ ...web, ...factors.thinner }));
  if (webs.some((web) => sto0043.countedSupportWidth(web).value > sto0043.WIDEST_TABULATED_SUPPORT))
    work.mayBeWorse(WIDE_SUPPORT);
  return governing(
    webs.map((web) => ({
      demand: sto0043.plainWebUse(web, factors, strength),
      capacity: given('1', 1),
      place: web.place,
    })),
  );
};

const webStep: Derivation<sto0043.WebStep> = (work) => {
  if (roofOf(work).deck?.webStep)
    return work.need({
      level: 'deck.webStep.level',
      lowerPanel: 'deck.webStep.lowerPanel',
      upperPanel: 'deck.webStep.upperPanel',
    });
  const { axisFromNarrowFlange, narrowPanel, widePanel } =
    listedProfile(work.scope)?.webStep ?? work.stop(outOfRange(ALTERED_STEP));
  return work.get(flangeKinds).bottom === 'narrow'
    ? { level: axisFromNarrowFlange, lowerPanel: narrowPanel, upperPanel: widePanel }
    : { level: work.get('deck.height') - axisFromNarrowFlange, lowerPanel: widePanel, upperPanel: narrowPanel };
};

export const steppedWeb: Derivation<Check> = (work) => {
  const { webs, step } = work.need({ webs: supportedWebs, step: webStep });
  const panels = governing(
    webs.map((web) => {
      const both = sto0043.steppedWebPanels(web, step);
      return { ...governing(both), both, place: web.place };
    }),
  );
  for (const { capacity } of panels.both) work.addSteps(capacity);
  return panels;
};
