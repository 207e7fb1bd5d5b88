import { isStandardId, STANDARDS, text, type Project } from '@normcheck/project';
import type { Rule } from '@normcheck/rules';
import type { Finding, Notice, Summary, Verdict } from './finding';

export const SCOPE_NOTICE: Notice = {
  code: 'scope',
  message: text(
    'Проверены только элементы проекта: по названным в нём нормам и по собственным правилам normcheck. Узлы, прогоны, рамы и огнестойкость не рассчитываются.',
    "Only the elements of the project are checked, by the standards that it names and by normcheck's own rules. Joints, purlins, frames and fire are not calculated.",
  ),
};

export function optionNotices({ options }: Project): Notice[] {
  const message = text(
    'По параметру проекта ширина плиты в расчёте балок по СТО 0047 принята по пролёту, а не по формуле (40).',
    'By a project option, beams under STO 0047 take their slab width from the span and not by formula (40).',
  );
  return options['sto-0047.effectiveWidth'] === 'span' ? [{ code: 'scope', message }] : [];
}

const nothingChecked = (ru: string, en: string): Notice => ({ code: 'nothing-checked', message: text(ru, en) });

/** The elements and standards that the project asks about and the audit says nothing of. */
export function gapsInCoverage({ elements }: Project, findings: readonly Finding[], rules: readonly Rule[]): Notice[] {
  if (elements.length === 0) return [nothingChecked('В проекте нет элементов.', 'The project has no elements.')];
  const ofStandards = new Set(rules.filter(({ standard }) => isStandardId(standard)).map(({ id }) => id));
  const checked = new Set<string>();
  let last: string | undefined;
  for (const { element, rule, status } of findings) {
    if (element !== last && status !== 'not-applicable' && ofStandards.has(rule)) checked.add((last = element));
  }
  const named = [...new Set(elements.flatMap(({ standards }) => standards))];
  return [
    ...named
      .filter((standard) => !rules.some((rule) => rule.standard === standard))
      .map((standard) =>
        nothingChecked(
          `${STANDARDS[standard].ru}: в программе нет правил по этому документу.`,
          `${STANDARDS[standard].en}: the program has no rules from this document.`,
        ),
      ),
    ...elements
      .filter(({ id }) => !checked.has(id))
      .map(({ id, standards }) =>
        nothingChecked(
          `${id} не проверен: в нормах ${standards.join(', ')} для него нет ни одного правила.`,
          `${id} was not checked: no rule of ${standards.join(', ')} applies to it.`,
        ),
      ),
  ];
}

export function verdictOf(findings: readonly Pick<Finding, 'level' | 'status'>[], notices: readonly Notice[]): Verdict {
  let isDecided = true;
  for (const { level, status } of findings) {
    if (level !== 'mandatory' || status === 'pass' || status === 'not-applicable') continue;
    if (status === 'fail') return 'non-compliant';
    isDecided = false;
  }
  return isDecided && !notices.some(({ code }) => code === 'nothing-checked') ? 'compliant' : 'incomplete';
}

export function summaryOf(findings: readonly Finding[]): Summary {
  const summary: Summary = { pass: 0, fail: 0, 'missing-data': 0, manual: 0 };
  for (const { status } of findings) summary[status] = (summary[status] ?? 0) + 1;
  return summary;
}
