import type { FieldInfo, GroupInfo } from '../schema/field';
import { designationKey } from '../text/designation';
import { isRecord, type Fields } from './records';

function inheritable({ identity }: GroupInfo, defaults: Fields, own: Fields): Fields {
  if (!identity) return defaults;
  const [inherited, chosen] = [defaults[identity.field], own[identity.field]];
  const only = (keep: (key: string) => boolean): Fields =>
    Object.fromEntries(Object.entries(defaults).filter(([key]) => keep(key)));
  if (typeof chosen !== 'string') return defaults;
  if (typeof inherited !== 'string') return only((key) => !identity.determines?.includes(key));
  if (designationKey(inherited) === designationKey(chosen)) return defaults;
  return only((key) => identity.keeps.includes(key));
}

// Most elements take a whole group from the defaults, and then share one copy of it.
const wholeDefaults = new WeakMap<object, unknown>();

function merge(info: FieldInfo, inherited: unknown, own: unknown): unknown {
  if (own === undefined && typeof inherited === 'object' && inherited !== null) {
    if (!wholeDefaults.has(inherited)) wholeDefaults.set(inherited, merge(info, undefined, inherited));
    return wholeDefaults.get(inherited);
  }
  const value = own === undefined ? inherited : own;
  if (info.type === 'list' && Array.isArray(value)) return value.map((item) => merge(info.item, undefined, item));
  if (info.type !== 'group' || !isRecord(value)) return value ?? undefined;
  return withDefaults(info, isRecord(inherited) ? inherited : {}, value);
}

/** Groups merge field by field, lists replace, and a null cancels what would be inherited. No null is left. */
export function withDefaults(info: GroupInfo, defaults: Fields, own: Fields): Fields {
  const [inherited, merged] = [inheritable(info, defaults, own), {} as Fields];
  for (const key in info.fields) {
    const value = merge(info.fields[key] as FieldInfo, inherited[key], own[key]);
    if (value !== undefined) merged[key] = value;
  }
  return merged;
}
