import {
  ADJUSTMENTS,
  fieldAt,
  KINDS,
  parsePath,
  type Adjustment,
  type GroupInfo,
  type Procedure,
  type Reach,
  type Setting,
} from '@normcheck/project';
import { countLadders, endAnchorLadders, spacingLadders } from './connectors';
import { stepCountLadders, treadLadders, widthLadders } from './flights';
import { groupOf, listedLadders, steppedLadders } from './ladders';
import { concreteLadders, deckLadders, sectionLadders, steelLadders } from './products';
import { depthLadders } from './slabs';
import type { Ladder, Settings, Subject } from './subject';

/** One way to change one field of one element. */
export interface Lever {
  element: string;
  path: string;
  reach: Reach;
  ladder: Ladder;
  /** Each rung need not be better than the last: a heavier section may be a shallower one. */
  isUneven: boolean;
  /** All that a rung sets, and nothing that stays as it is. */
  complete: (set: Settings) => Settings;
}

const PROCEDURES: Record<Procedure, (subject: Subject, path: string) => Ladder[]> = {
  deck: deckLadders,
  'slab-depth': depthLadders,
  section: sectionLadders,
  steel: steelLadders,
  concrete: concreteLadders,
  'connector-count': countLadders,
  'connector-spacing': spacingLadders,
  'end-anchors': endAnchorLadders,
  steps: stepCountLadders,
  tread: treadLadders,
  'flight-width': widthLadders,
};

function laddersOf(subject: Subject, path: string, { values, adds }: Adjustment): Ladder[] {
  if (typeof values === 'string') return PROCEDURES[values](subject, path);
  const present = subject.value(path);
  if ('step' in values) return typeof present === 'number' ? steppedLadders(path, present, values) : [];
  return present !== undefined || adds ? listedLadders(path, present, values) : [];
}

function identityOf(subject: Subject, group: string): GroupInfo['identity'] {
  const info = fieldAt(KINDS[subject.element.kind].info, parsePath(group));
  return info?.type === 'group' ? info.identity : undefined;
}

/** Naming another product cuts a group off from its defaults, and leaves what the element states of the old one. */
function forAnotherProduct(subject: Subject, set: Settings, group: string): Settings | undefined {
  const identity = identityOf(subject, group);
  if (!identity || !(group + identity.field in set)) return undefined;
  const stated = Object.entries((subject.given(group) as Record<string, Setting> | undefined) ?? {});
  return Object.fromEntries(
    stated.map(([field, value]) => [group + field, identity.determines?.includes(field) ? null : value]),
  );
}

function completed(
  subject: Subject,
  path: string,
  { needs, needsFor, drops = [] }: Adjustment,
  set: Settings,
): Settings {
  const group = groupOf(path);
  const restated = forAnotherProduct(subject, set, group);
  const needed = Object.entries({ ...needs, ...needsFor?.[String(set[path])] }).filter(
    ([field]) => drops.includes(field) || subject.given(group + field) === undefined,
  );
  const wanted: Settings = {
    ...set,
    ...restated,
    ...Object.fromEntries([
      ...drops.map((field) => [group + field, null] as const),
      ...needed.map(([field, value]) => [group + field, value] as const),
    ]),
    ...set,
  };
  const staysAnyway = (field: string, value: Setting | null): boolean => {
    const isCutOff = restated && field in restated && !subject.isOwn(field) && !isCarriedOver(subject, group, field);
    return (value ?? undefined) === (isCutOff ? undefined : subject.given(field));
  };
  return Object.fromEntries(Object.entries(wanted).filter(([field, value]) => !staysAnyway(field, value)));
}

function isCarriedOver(subject: Subject, group: string, path: string): boolean {
  const identity = identityOf(subject, group);
  // Defaults that name no product are all inherited, so nothing can be taken as dropped.
  return (
    !identity ||
    subject.given(group + identity.field) === undefined ||
    identity.keeps.includes(path.slice(group.length))
  );
}

function pathsOf(subject: Subject, pattern: string): string[] {
  const [list = '', field] = pattern.split('[]');
  if (field === undefined) return [pattern];
  return ((subject.given(list) as unknown[] | undefined) ?? []).map((_, index) => `${list}[${index}]${field}`);
}

export function leversOf(subject: Subject): Lever[] {
  const { id: element, kind } = subject.element;
  const hasStatedWeight = subject.statingWeight().length > 0;
  // The sizes of a rolled section are the catalogue's.
  const isFixed = (path: string): boolean =>
    /^section\.(?!name)/.test(path) && subject.given('section.name') !== undefined;
  return Object.entries(ADJUSTMENTS[kind]).flatMap(([pattern, adjustment]) =>
    (adjustment.weighs && hasStatedWeight) || isFixed(pattern)
      ? []
      : pathsOf(subject, pattern).flatMap((path) =>
          laddersOf(subject, path, adjustment)
            .filter((ladder) => ladder.length > 0)
            .map((ladder) => ({
              ...{ element, path, ladder },
              reach: adjustment.reach ?? 'detail',
              isUneven: adjustment.values === 'section',
              complete: (set: Settings) => completed(subject, path, adjustment, set),
            })),
        ),
  );
}
