import type { Finding } from '@normcheck/audit';
import { groupBy, KINDS, text, type Locale } from '@normcheck/project';
import { utilisationText } from '../figures';
import { citation } from '../labels';
import type { Report } from '../report';
import { heading, table, titled, toneOf, type Block, type TableCell } from './blocks';

const ELEMENTS_ACROSS = 8;
const SIGNS = { pass: '✓', fail: '✗', 'missing-data': '?', manual: '!', error: '!', 'not-applicable': '' };

const LEGEND = text(
  'Число — коэффициент использования. ✓ выполнено, ✗ нарушено, ? нет данных, ! проверить вручную; пустая клетка — правило не применяется.',
  'A number is a utilisation. ✓ passed, ✗ failed, ? missing data, ! to check by hand; a blank means that the rule does not apply.',
);
const CALCULATED_ONLY = text(
  ' Из выполненных проверок показаны только расчётные.',
  ' Of the checks that pass, only the calculations are listed.',
);

function cellOf(finding: Finding | undefined, locale: Locale): TableCell {
  if (!finding || finding.status === 'not-applicable') return '';
  const [number, sign] = [utilisationText(finding, locale), SIGNS[finding.status]];
  return { tone: toneOf(finding), text: finding.status === 'pass' ? number || sign : sign + number };
}

// Detailing takes one step at most.
const isCalculation = ({ steps }: Finding): boolean => steps.length > 1;

/** normcheck's own rules follow those of the standards. */
const isOwn = (rule: string): boolean => rule.startsWith('soundness/');

/** A table for each kind, with the checks down and a page's worth of elements across. */
export function utilisationBlocks(
  { audit, project, locale, depth }: Report,
  byElement: ReadonlyMap<string, Finding[]>,
): Block[] {
  const order = new Map(
    [...new Set(audit.findings.map(({ rule }) => rule))]
      .sort((a, b) => Number(isOwn(a)) - Number(isOwn(b)) || a.localeCompare(b, 'en', { numeric: true }))
      .map((rule, index) => [rule, index]),
  );
  const tables = groupBy(project.elements, ({ kind }) => kind).flatMap((ofKind) => [
    heading(
      4,
      KINDS[ofKind[0].kind].info.label[locale].replace(/^./, (first) => first.toUpperCase()),
    ),
    ...Array.from({ length: Math.ceil(ofKind.length / ELEMENTS_ACROSS) }).flatMap((_, page) => {
      const ids = ofKind.slice(page * ELEMENTS_ACROSS, (page + 1) * ELEMENTS_ACROSS).map(({ id }) => id);
      const rows = groupBy(
        ids.flatMap((id) => byElement.get(id) ?? []),
        ({ rule }) => rule,
      )
        .filter((same) => depth === 'full' || same.some((each) => each.status !== 'pass' || isCalculation(each)))
        .sort((one, other) => (order.get(one[0].rule) ?? 0) - (order.get(other[0].rule) ?? 0))
        .map((same) => [
          same[0].title[locale],
          citation(same[0], locale),
          ...ids.map((id) =>
            cellOf(
              same.find(({ element }) => element === id),
              locale,
            ),
          ),
        ]);
      const rest = 100 - 7 * ids.length;
      return table(
        [text('Проверка', 'Check')[locale], text('Пункт', 'Clause')[locale], ...ids],
        [0.55 * rest, 0.45 * rest, ...ids.map(() => 7)],
        rows,
      );
    }),
  ]);
  const legend: Block = {
    type: 'paragraph',
    isSmall: true,
    text: LEGEND[locale] + (depth === 'full' ? '' : CALCULATED_ONLY[locale]),
  };
  return titled(
    2,
    text('Коэффициенты использования', 'Utilisation')[locale],
    tables.length > 0 ? [legend, ...tables] : [],
  );
}
