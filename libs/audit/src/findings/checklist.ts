import { inEachLocale, text, type ChecklistAnswer, type Text } from '@normcheck/project';
import { amended, type Finding, type Notice } from './finding';

const VERDICT = { pass: text('подтверждено', 'confirmed'), fail: text('не выполнено', 'not met') };
const keyOf = (rule: string, element?: string): string => JSON.stringify([rule, element]);

export const minuteOf = (at: string): string => `${at.slice(0, 16).replace('T', ' ')} UTC`;

/** Anyone can write any name in a file, so its answers never read as those of a review. */
function sourceOf({ by, at }: NonNullable<Finding['answer']>): Text {
  return at
    ? text(` (ответ в ходе проверки: ${by}, ${minuteOf(at)})`, ` (answered in the review by ${by}, ${minuteOf(at)})`)
    : text(
        ` по записи в файле проекта (ответ по чек-листу: ${by})`,
        `, as the project file states (checklist answer by ${by})`,
      );
}

export function answered(finding: Finding, given: NonNullable<Finding['answer']>): Finding {
  const { answer, by, comment, at } = given;
  const message = inEachLocale(
    (locale) =>
      `${finding.title[locale]}: ${VERDICT[answer][locale]}${sourceOf(given)[locale]}${comment ? ` — ${comment}` : ''}`,
  );
  return amended(finding, {
    status: answer,
    message,
    answer: { answer, by, comment, ...(at && { at }) },
    question: finding.question ?? finding.message,
  });
}

function unused({ rule, element }: ChecklistAnswer): Notice {
  const subject = element === undefined ? rule : `${rule} (${element})`;
  const message = text(
    `Ответ по чек-листу ${subject} не использован: такого открытого пункта нет.`,
    `The checklist answer to ${subject} is not used: there is no such open item.`,
  );
  return { code: 'unused-answer', message };
}

/** Settles `manual` findings, and no others. An answer for one element outweighs the answer for all. */
export function applyChecklist(
  findings: readonly Finding[],
  checklist: readonly ChecklistAnswer[],
): { findings: Finding[]; notices: Notice[] } {
  const answers = new Map(checklist.map((entry) => [keyOf(entry.rule, entry.element), entry]));
  const used = new Set<ChecklistAnswer>();
  const settled = findings.map((finding) => {
    if (finding.status !== 'manual' || answers.size === 0) return finding;
    const entry = answers.get(keyOf(finding.rule, finding.element)) ?? answers.get(keyOf(finding.rule));
    if (!entry) return finding;
    used.add(entry);
    return answered(finding, entry);
  });
  return { findings: settled, notices: checklist.filter((entry) => !used.has(entry)).map(unused) };
}
