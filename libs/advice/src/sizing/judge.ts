import { auditProject, loadProject, type Finding, type Rulebook } from '@normcheck/audit';
import { fieldTexts, inEachLocale, KINDS, parsePath, text, without, type Text } from '@normcheck/project';
import { VARIED } from './typical';

/** A rule, and what it says of one design. */
export type Check = Pick<Finding, 'rule' | 'standard' | 'clause' | 'title' | 'status' | 'utilisation' | 'message'>;

export interface Judged {
  findings: readonly Finding[];
  /** The mandatory ones, the worst first. */
  failed: Finding[];
  /** Mandatory calculations and limits with no result. The items that are always a person's are not among them. */
  undecided: Finding[];
  warnings: Finding[];
  passes: boolean;
}

export function checkOf({ rule, standard, clause, title, status, utilisation, message }: Finding): Check {
  return { rule, standard, clause, title, status, utilisation, message };
}

export const CHECKLIST_NOTE = text(
  'Пункты чек-листа (огнестойкость, качество сварки и т. п.) не проверены: перенесите вариант в проект и проверьте его целиком.',
  'Checklist items (fire rating, weld quality and the like) are not checked: put the design into the project and audit that.',
);

/** Of the project's last element. */
export async function judge(document: unknown, rulebook: Rulebook): Promise<Judged> {
  const project = loadProject({ data: document }, rulebook);
  const rules = rulebook.rules.filter(({ manual }) => !manual);
  const audit = await auditProject(project, { ...rulebook, rules });
  const findings = audit.findings.filter(({ element }) => element === project.elements.at(-1)?.id);
  const open = findings
    .filter(({ status }) => status !== 'pass')
    .sort((first, second) => (second.utilisation ?? 0) - (first.utilisation ?? 0));
  const mandatory = open.filter(({ level }) => level === 'mandatory');
  return {
    findings,
    failed: mandatory.filter(({ status }) => status === 'fail'),
    undecided: mandatory.filter(({ status }) => status !== 'fail'),
    warnings: open.filter(({ level, status }) => level !== 'mandatory' && status === 'fail'),
    passes: findings.length > 0 && mandatory.length === 0,
  };
}

/** The largest whole number from `passing` up that passes, given that `failing` does not. */
export async function lastPassing(
  passing: number,
  failing: number,
  passes: (value: number) => Promise<boolean>,
): Promise<number> {
  while (Math.abs(failing - passing) > 1) {
    const middle = Math.trunc((passing + failing) / 2);
    if (await passes(middle)) passing = middle;
    else failing = middle;
  }
  return passing;
}

/** All that a typical project holds besides the request. */
export function assumptionsOf(document: unknown, rulebook: Rulebook): Text[] {
  return loadProject({ data: document }, rulebook).elements.flatMap((element) => {
    const { fields, label } = KINDS[element.kind].info;
    const assumed = VARIED.reduce((rest, path) => without(rest, parsePath(path)), element as Record<string, unknown>);
    const parts = { ru: fieldTexts(fields, assumed, 'ru'), en: fieldTexts(fields, assumed, 'en') };
    const isGroup = Object.entries(fields).flatMap(([key, { type }]) =>
      assumed[key] === undefined ? [] : [type === 'group'],
    );
    const plain = inEachLocale(
      (locale) =>
        `${label[locale]} — ${parts[locale].flatMap((part, index) => (isGroup[index] ? [] : [part.join(': ')])).join('; ')}`,
    );
    const groups = isGroup.flatMap((each, index) =>
      each && parts.ru[index]?.[1] ? [inEachLocale((locale) => parts[locale][index]?.join(' — ') ?? '')] : [],
    );
    return [plain, ...groups];
  });
}
