import { highest, ratioOf, recordsSteps, type Check, type Place } from '@normcheck/calc';
import { inEachLocale, text, type Element, type Text, type Unit } from '@normcheck/project';
import { unknownAmong, type Unknown } from '@normcheck/rules';
import { known, mergeWorking } from './fact';
import { titled } from './glossary';
import type { Compute, FactDefinitions, FactReading, Glossary, Working } from './types';
import { Work, type Case, type Derivation } from './work';

function placeNote({ position, loadedBays }: Place): Text {
  const at = Math.round(position);
  const stretches = loadedBays
    ?.map(({ start, length }) => `${Math.round(start)}…${Math.round(start + length)}`)
    .join(', ');
  return text(
    `Расчётное сечение — в ${at} мм от первой опоры${stretches ? `; загружены участки ${stretches} мм` : ''}.`,
    `The governing section is ${at} mm from the first support${stretches ? `, with ${stretches} mm loaded` : ''}.`,
  );
}

const SHOWN_CASES = {
  best: text('показан наиболее благоприятный', 'the best is shown'),
  worst: text('показан наименее благоприятный', 'the worst is shown'),
  likely: text('условие выполнено в каждом, показан основной', 'each passes, and the main one is shown'),
};

function openNote({ missing, outOfRange }: Unknown, shown: keyof typeof SHOWN_CASES): Text {
  return inEachLocale((locale) => {
    const absent = missing.length > 0 ? [`${text('не задано', 'not given')[locale]}: ${missing.join(', ')}`] : [];
    const reasons = [...absent, ...outOfRange.map((each) => each[locale])].join('; ');
    return `${text('Рассчитаны крайние случаи', 'The extreme cases were calculated')[locale]} (${reasons}); ${SHOWN_CASES[shown][locale]}.`;
  });
}

function workingOf({ value, workings, doubts }: Case<Check>, notes: Text[], glossary: Glossary): Working {
  const reasons = [...doubts].flatMap(({ outOfRange }) => outOfRange);
  const doubtNotes = reasons.map(({ ru, en }) =>
    text(`Результат может быть хуже показанного: ${ru}.`, `The result may be worse than shown: ${en}.`),
  );
  const own = {
    steps: [...value.demand.steps, ...value.capacity.steps],
    notes: [...(value.place ? [placeNote(value.place)] : []), ...notes, ...doubtNotes],
  };
  const merged = mergeWorking([{ notes: own.notes }, ...workings, own]);
  return { ...merged, steps: merged.steps.map((step) => titled(step, glossary)) };
}

type Side = 'demand' | 'capacity';

/** With what a breach should spell out beside its two numbers. */
export type DetailedCheck = Check & { detail?: Text };

function readingsOf(work: Work, check: string, derivation: Derivation<DetailedCheck>): Record<Side, FactReading> {
  const outcome = work.cases(derivation);
  if ('stopped' in outcome) {
    const { missing, outOfRange } = outcome.stopped;
    const unknown = { known: false as const, missing, outOfRange };
    return { demand: unknown, capacity: unknown };
  }
  const [{ cases }, { glossary }] = [outcome, work.scope];
  const only = cases.length === 1 && cases[0]?.doubts.size === 0 ? cases[0].value : undefined;
  if (only && !only.detail && !recordsSteps())
    return { demand: known(only.demand.value), capacity: known(only.capacity.value) };
  const open = unknownAmong(outcome.open);
  const [best, worst] = [highest(cases, ({ value }) => -ratioOf(value)), highest(cases, ({ value }) => ratioOf(value))];
  const narrowest = highest(
    cases.filter(({ isUnlikely }) => !isUnlikely),
    ({ value }) => ratioOf(value),
  );
  const working = !recordsSteps()
    ? undefined
    : {
        ...workingOf(best, open ? [openNote(open, 'best')] : [], glossary),
        whenPassed: open && workingOf(narrowest, [openNote(open, narrowest === worst ? 'worst' : 'likely')], glossary),
      };
  const doubts = cases.flatMap((each) => [...each.doubts]);
  const readingOf = (side: Side): FactReading => {
    const values = cases.map(({ value }) => value[side].value);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    const isDoubted = doubts.length > 0;
    // Under a doubt the demand may be higher without end, and the capacity as low as nothing.
    const far = side === 'demand' ? Infinity : 0;
    const unknown = unknownAmong([...(isDoubted ? doubts : []), ...(open && least !== most ? [open] : [])]);
    if (!unknown || Number.isNaN(least)) return known(least, working);
    const ends = {
      check,
      best: best.value[side].value,
      worst: isDoubted ? far : worst.value[side].value,
      shownIfMet: narrowest.value[side].value,
    };
    return {
      ...unknown,
      ...working,
      bounds: isDoubted ? [Math.min(least, far), Math.max(most, far)] : [least, most],
      exhaustive: !isDoubted,
      cases: ends,
    };
  };
  const { detail } = best.value;
  return { demand: { ...readingOf('demand'), detail }, capacity: { ...readingOf('capacity'), detail } };
}

/** A fact's name within its check, and its label in Russian and English. */
export type Named = readonly [name: string, ru: string, en: string];

/** The facts `prefix.NAME` for the two sides of a check. A rule compares them, or one of them with a limit of its own. */
export function checkFacts(
  prefix: string,
  derivation: Derivation<DetailedCheck>,
  unit: Unit,
  demand: Named | undefined,
  capacity?: Named,
): FactDefinitions<Element> {
  const both: Derivation<Record<Side, FactReading>> = (work) => readingsOf(work, prefix, derivation);
  const factOf = (side: Side, [name, ru, en]: Named): FactDefinitions<Element> => ({
    [`${prefix}.${name}`]: {
      type: 'number',
      unit,
      label: text(ru, en),
      isResistance: name === 'resistance',
      compute: derived((work) => work.get(both)[side]),
    },
  });
  return { ...(demand && factOf('demand', demand)), ...(capacity && factOf('capacity', capacity)) };
}

/** A fact from a derivation that asks no open question. */
export function derived(derivation: Derivation<number | boolean | FactReading>): Compute {
  return (scope) => {
    const outcome = Work.on(scope).cases(derivation);
    if ('stopped' in outcome) return { ...outcome.stopped, bounds: undefined };
    const [only, ...others] = outcome.cases;
    if (!only || others.length > 0) throw new Error('A derived fact must have one case');
    return typeof only.value === 'object' ? only.value : known(only.value, mergeWorking([...only.workings]));
  };
}
