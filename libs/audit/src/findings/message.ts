import { distinctBy, type Locale, type Text } from '@normcheck/project';
import type { Ground, Outcome, Rule } from '@normcheck/rules';
import type { MissingInput } from './finding';
import type { Wording } from './wording';

const PHRASES = {
  ru: {
    missing: 'не задано',
    required: 'требуется',
    byHand: 'нужна проверка вручную',
    notApplicable: 'не применяется',
    error: 'внутренняя ошибка программы, проверка не выполнена',
  },
  en: {
    missing: 'not given',
    required: 'required',
    byHand: 'check by hand',
    notApplicable: 'does not apply',
    error: 'internal error, the check was not made',
  },
};

/** Each fact once: of two limits on it, the grounds list the governing one first. */
function found(grounds: readonly Ground[], wording: Wording): string {
  const distinct = distinctBy(grounds, ({ comparison }) => comparison.fact);
  return distinct.map((ground) => wording.ground(ground)).join('; ');
}

export function outcomeMessage(
  rule: Rule,
  outcome: Outcome,
  missing: readonly MissingInput[],
  wording: Wording,
  locale: Locale,
  detail?: Text,
): string {
  const phrases = PHRASES[locale];
  const aside = detail ? ` (${detail[locale]})` : '';
  const { grounds, unknown, error } = outcome;
  const measured = grounds.filter(({ measure }) => measure);
  switch (outcome.status) {
    case 'pass':
      return found(measured.length > 0 ? measured : grounds, wording);
    case 'fail': {
      if (measured.length === grounds.length || !rule.require) return found(grounds, wording) + aside;
      return `${found(grounds, wording)}; ${phrases.required}: ${rule.requirement?.[locale] ?? wording.condition(rule.require)}${aside}`;
    }
    case 'missing-data':
      return `${phrases.missing}: ${missing.map(({ label, path }) => `${label[locale]} (${path})`).join(', ')}`;
    case 'manual':
      if (!unknown && rule.otherwise) return `${found(grounds, wording)}${aside}. ${rule.otherwise.manual[locale]}`;
      if (!unknown) return (rule.manual ?? rule.title)[locale] + aside;
      return `${rule.title[locale]}: ${phrases.byHand} — ${unknown.outOfRange.map((reason) => reason[locale]).join('; ')}`;
    case 'not-applicable':
      return `${phrases.notApplicable} — ${found(grounds, wording)}`;
    case 'error':
      return `${phrases.error}: ${error?.message}`;
  }
}
