import { illustrate, plainStep, type Finding, type Illustrated } from '@normcheck/audit';
import { fieldTexts, groupBy, KINDS, text, type Locale } from '@normcheck/project';
import { crossSection } from '../drawing/cross-sections';
import { momentFigure } from '../drawing/moment-figure';
import { detailsOf, statusLabel, stepResult, utilisationText } from '../figures';
import { citation } from '../labels';
import type { Report } from '../report';
import { heading, table, titled, toneOf, type Block } from './blocks';

export function findingsByElement({ audit }: Report): Map<string, Finding[]> {
  const applicable = audit.findings.filter(({ status }) => status !== 'not-applicable');
  return new Map(groupBy(applicable, ({ element }) => element).map((findings) => [findings[0].element, findings]));
}

const placeOfSection = /^The governing section/;

/** A step is set once for an element, in the first check that needs it. */
function checkBlocks(finding: Finding, shown: Set<string>, locale: Locale): Block[] {
  const steps = finding.steps.filter(
    ({ symbol, substitution }) => shown.size < shown.add(`${symbol}=${substitution}`).size,
  );
  const share = utilisationText(finding, locale);
  const remarks = [
    ...(steps.length < finding.steps.length
      ? [text('Остальные величины вычислены выше.', 'The other values are found above.')]
      : []),
    ...finding.notes.filter(({ en }) => placeOfSection.test(en)),
  ];
  return [
    heading(4, `${finding.title[locale]} — ${citation(finding, locale)}`),
    ...steps.map((step): Block => ({
      type: 'step',
      step: plainStep(step, locale),
      result: stepResult(step, finding, locale),
    })),
    ...(remarks.length > 0
      ? [{ type: 'paragraph' as const, isSmall: true, text: remarks.map((remark) => remark[locale]).join(' ') }]
      : []),
    {
      type: 'paragraph',
      tone: toneOf(finding),
      text: `${statusLabel(finding, locale)}: ${detailsOf(finding, locale)}${share && `; ${text('использование', 'utilisation')[locale]} ${share}`}`,
    },
  ];
}

export function figureBlocks(
  element: Illustrated,
  findings: readonly Finding[],
  {
    audit,
    rulebook,
    locale,
    depth,
  }: Pick<Report, 'rulebook' | 'locale' | 'depth'> & { audit: Pick<Report['audit'], 'rulesVersion'> },
): Block[] {
  // A diagram is calculated anew, so it could contradict findings that other rules gave.
  const diagrams =
    audit.rulesVersion === rulebook.version
      ? findings.filter(({ status }) => depth === 'full' || status === 'fail')
      : [];
  return [
    ...crossSection(element, findings, locale),
    ...diagrams.flatMap((finding): Block[] => {
      const diagram = element.diagram(finding.rule);
      const caption = `${text('Эпюры расчётных моментов и несущей способности', 'Design moments and resistance')[locale]}: ${finding.title[locale].toLowerCase()}, ${citation(finding, locale)}`;
      return diagram ? [{ type: 'figure', svg: momentFigure(diagram, locale), caption }] : [];
    }),
  ];
}

function elementBlocks(
  illustrated: Illustrated,
  findings: readonly Finding[],
  report: Report,
  hasFigures: boolean,
): Block[] {
  const [{ element }, { locale, depth }] = [illustrated, report];
  const say = (ru: string, en: string): string => text(ru, en)[locale];
  const title = heading(2, `${element.id} — ${KINDS[element.kind].info.label[locale]}`, depth === 'full');
  const figures = hasFigures ? figureBlocks(illustrated, findings, report) : [];
  if (depth === 'summary') return figures.length > 0 ? [title, ...figures] : [];

  const assumptions = new Set(
    findings.flatMap(({ notes }) => notes.filter(({ en }) => !placeOfSection.test(en)).map((note) => note[locale])),
  );
  const shown = new Set<string>();
  const plain = findings
    .filter(({ steps }) => steps.length === 0)
    .map((each) => [
      each.title[locale],
      citation(each, locale),
      detailsOf(each, locale),
      { text: statusLabel(each, locale), tone: toneOf(each) },
    ]);
  return [
    title,
    ...figures,
    ...titled(
      3,
      say('Исходные данные', 'Inputs'),
      table(undefined, [32, 68], fieldTexts(KINDS[element.kind].info.fields, element, locale)),
    ),
    ...titled(
      3,
      say('Допущения', 'Assumptions'),
      [...assumptions].map((each): Block => ({ type: 'paragraph', isSmall: true, text: `— ${each}` })),
    ),
    ...titled(
      3,
      say('Проверки без расчёта', 'Checks with no calculation'),
      table(
        [say('Проверка', 'Check'), say('Пункт', 'Clause'), say('Условие', 'Condition'), say('Результат', 'Result')],
        [27, 21, 39, 13],
        plain,
      ),
    ),
    ...titled(
      3,
      say('Расчёт', 'Calculation'),
      findings.filter(({ steps }) => steps.length > 0).flatMap((finding) => checkBlocks(finding, shown, locale)),
    ),
  ];
}

/** In full, every element with its working. In summary, only the drawings of those that fail. */
export function calculationBlocks(
  report: Report,
  byElement: ReadonlyMap<string, Finding[]>,
  hasFigures: boolean,
): Block[] {
  return illustrate(report.project).flatMap((illustrated) => {
    const findings = byElement.get(illustrated.element.id) ?? [];
    return report.depth === 'full' || findings.some(({ status }) => status === 'fail')
      ? elementBlocks(illustrated, findings, report, hasFigures)
      : [];
  });
}
