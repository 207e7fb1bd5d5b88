import { inEachLocale, text, type ChecklistAnswer } from '@normcheck/project';
import { amended, type Finding, type Notice } from './finding';

const VERDICT = { pass: text('подтверждено', 'confirmed'), fail: text('не выполнено', 'not met') };
const keyOf = (rule: string, element?: string): string => JSON.stringify([rule, element]);

export function answered(finding: Finding, { answer, by, comment }: NonNullable<Finding['answer']>): Finding {
  const message = inEachLocale((locale) => {
    const who = locale === 'ru' ? `ответ по чек-листу: ${by}` : `checklist answer by ${by}`;
    return `${finding.title[locale]}: ${VERDICT[answer][locale]} (${who})${comment ? ` — ${comment}` : ''}`;
  });
  return amended(finding, {
    status: answer,
    message,
    answer: { answer, by, comment },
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
