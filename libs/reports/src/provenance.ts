import { STANDARDS, text } from '@normcheck/project';
import type { Erratum } from '@normcheck/rules';
import { signatureText } from './figures';
import { RETURNED, VERDICT_LABELS } from './labels';
import type { Report } from './report';

function erratumIds({ audit }: Report): string[] {
  return [...new Set(audit.findings.flatMap(({ errata }) => errata))].sort();
}

export function errataOf(report: Report): Erratum[] {
  return erratumIds(report).flatMap((id) => report.rulebook.errata.get(id) ?? []);
}

/** What every format states about where it came from: a key for programs, a label and a value. */
export function provenanceOf(report: Report): [key: string, label: string, value: string][] {
  const { audit, project, inputHash, locale } = report;
  const none = text('нет', 'none')[locale];
  const standards = new Set([...project.standards, ...project.elements.flatMap((element) => element.standards)]);
  const options = Object.entries(project.options).map(([name, value]) => `${name} = ${value}`);
  const lines = [
    ['project', text('Проект', 'Project'), audit.project],
    ['verdict', text('Заключение', 'Verdict'), VERDICT_LABELS[audit.verdict][locale]],
    ...(audit.signOff
      ? [['signOff', text('Заключение подписано', 'Signed off by'), signatureText(audit.signOff)] as const]
      : []),
    ...(audit.returned ? [['returned', RETURNED, signatureText(audit.returned)] as const] : []),
    ['standards', text('Нормы', 'Standards'), [...standards].map((id) => STANDARDS[id][locale]).join('; ')],
    ['rulesVersion', text('Версия правил normcheck', 'Version of the normcheck rules'), audit.rulesVersion],
    ['inputHash', text('SHA-256 исходных данных', 'SHA-256 of the input data'), inputHash],
    ['options', text('Параметры расчёта', 'Calculation options'), options.join('; ') || none],
    [
      'errata',
      text('Принятые поправки к нормам (неофициальные)', 'Errata relied on (unofficial)'),
      erratumIds(report).join(', ') || none,
    ],
    ['notices', text('Границы проверки', 'Scope'), audit.notices.map(({ message }) => message[locale]).join(' ')],
  ] as const;
  return lines.map(([key, label, value]) => [key, label[locale], value]);
}
