import { stepsFrom } from './ladders';
import { share, type Ladder, type Settings, type Subject } from './subject';

interface Steps {
  steps: number;
  tread: number;
}

/** The flight still joins the same two levels, so its risers, span and length follow its steps. */
function reshaped(flight: Subject, from: Steps & { riser: number }, to: Steps): Settings {
  const rise = from.steps * from.riser;
  const [before, after] = [from.steps * from.tread, to.steps * to.tread];
  const [span, length] = [flight.given('span'), flight.given('length')] as (number | undefined)[];
  return {
    ...to,
    riser: to.steps === from.steps ? from.riser : Math.round((10 * rise) / to.steps) / 10,
    span: span === undefined ? null : Math.round(span + after - before),
    length: length === undefined ? null : Math.round(length + Math.hypot(rise, after) - Math.hypot(rise, before)),
  };
}

const stepLadders =
  (field: keyof Steps, range: Parameters<typeof stepsFrom>[1]) =>
  (flight: Subject): Ladder[] => {
    const [steps, tread, riser] = ['steps', 'tread', 'riser'].map((path) => flight.number(path));
    if (steps === undefined || tread === undefined || riser === undefined) return [];
    const present = { steps, tread, riser };
    return stepsFrom(present[field], range).map((values) =>
      values.map((value) => ({
        set: reshaped(flight, present, { steps, tread, [field]: value }),
        distance: share(present[field], value),
      })),
    );
  };

export const stepCountLadders = stepLadders('steps', { step: 1, least: 3, most: 30 });
export const treadLadders = stepLadders('tread', { step: 5, least: 120, most: 400 });

export function widthLadders(flight: Subject): Ladder[] {
  const [width, overall] = [flight.number('width'), flight.given('overallWidth') as number | undefined];
  if (width === undefined) return [];
  return stepsFrom(width, { step: 10, most: 2500 }).map((values) =>
    values.map((value) => ({
      set: { width: value, overallWidth: overall === undefined ? null : overall + value - width },
      distance: share(width, value),
    })),
  );
}
