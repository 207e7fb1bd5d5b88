import { createHash } from 'node:crypto';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { basisOf, documentOf, isQuestion, Links } from '@normcheck/audit';
import type { Audit, Finding, MissingInput, Rulebook } from '@normcheck/audit';
import type { Project } from '@normcheck/project';
import { groupBy } from '@normcheck/reports';
import type { Rule, Status } from '@normcheck/rules';
import type { FindingRow, ResultRow } from '../database/rows';

export type FindingWorking = Pick<Finding, 'steps' | 'notes'>;
export type BareFinding = Omit<Finding, keyof FindingWorking>;
type RuleColumns = Pick<FindingRow, 'rule' | 'standardId' | 'standard' | 'clause' | 'level'>;
type Outline = [rule: number, status: Status, isQuestion: boolean][];

/** `findings` and `workings` have a line of JSON for each finding, deflated and in base64. */
export interface PackedResult extends Omit<ResultRow, 'id'> {
  outline: string;
}

/** An audit in few objects, so that it passes between threads at no cost to speak of. */
export interface PackedAudit extends Omit<Audit, 'findings'> {
  /** In the order of the clauses, each with the number of its findings. */
  rules: (RuleColumns & { count: number })[];
  results: PackedResult[];
  elements: { id: string; result: number; bases: string }[];
}

/** A finding's row before it is stored: `resultId` is an index into `results`. */
export type FindingColumns = Omit<FindingRow, 'id' | 'auditId' | 'state' | 'isStale' | 'answer' | 'waiver'>;

const packLines = (lines: readonly unknown[]): string =>
  deflateRawSync(lines.map((line) => JSON.stringify(line)).join('\n')).toString('base64');

export const unpackLines = (packed: string): string[] =>
  inflateRawSync(Buffer.from(packed, 'base64')).toString().split('\n');

/** With no id of the element's own, so that elements of one design share a result. */
function bareLine(finding: Finding): object {
  const { rule, standard, clause, level, title, status, fact, actual, limit, utilisation } = finding;
  const { message, errata, answer, question } = finding;
  const missing = finding.missing.map((input) =>
    input.element === finding.element ? { ...input, element: undefined } : input,
  );
  return {
    rule,
    standard,
    clause,
    level,
    title,
    status,
    fact,
    actual,
    limit,
    utilisation,
    message,
    missing,
    errata,
    answer,
    question,
  };
}

export function bareFinding(line: string | undefined, element: string): BareFinding {
  const stored = JSON.parse(line ?? '') as Omit<BareFinding, 'missing'> & {
    missing: (Omit<MissingInput, 'element'> & { element?: string })[];
  };
  return { ...stored, element, missing: stored.missing.map((input) => ({ element, ...input })) };
}

export const findingWorking = (line: string | undefined): FindingWorking => JSON.parse(line ?? '') as FindingWorking;

export function packAudit(
  { findings, ...head }: Audit,
  project: Project,
  rulebook: Rulebook,
  withWorking: boolean,
): PackedAudit {
  const links = new Links(project.elements);
  const ruleIndex = new Map(rulebook.rules.map(({ id }, index) => [id, index]));
  const indexOf = ({ rule }: Finding): number => ruleIndex.get(rule) ?? -1;
  const counts = rulebook.rules.map(() => 0);
  for (const finding of findings) counts[indexOf(finding)] = 1 + (counts[indexOf(finding)] ?? 0);

  const [results, resultIndex] = [[] as PackedResult[], new Map<string, number>()];
  const resultOf = (own: readonly Finding[]): number => {
    const bare = packLines(own.map(bareLine));
    const workings = withWorking ? packLines(own.map(({ steps, notes }) => ({ steps, notes }))) : '';
    const hash = createHash('sha256').update(bare).update(workings).digest('base64url');
    const outline: Outline = own.map((finding) => [indexOf(finding), finding.status, isQuestion(finding)]);
    const index =
      resultIndex.get(hash) ?? results.push({ hash, findings: bare, workings, outline: JSON.stringify(outline) }) - 1;
    resultIndex.set(hash, index);
    return index;
  };
  const elements = groupBy(findings, ({ element }) => element).map((own) => {
    const element = links.find(own[0].element);
    const bases = own.map(
      (finding) => element && basisOf(finding, rulebook.rules[indexOf(finding)] as Rule, element, links),
    );
    return { id: own[0].element, result: resultOf(own), bases: JSON.stringify(bases) };
  });
  const rules = rulebook.rules.map((rule, index) => ({
    rule: rule.id,
    standardId: rule.standard,
    standard: documentOf(rule),
    clause: rule.clause,
    level: rule.level,
    count: counts[index] ?? 0,
  }));
  return { ...head, rules, results, elements };
}

export function* columnsOf({ rules, results, elements }: PackedAudit): Generator<FindingColumns> {
  let [ordinal, total] = [0, 0];
  const cursors = rules.map(({ count, ...columns }) => ({ columns, next: (total += count) - count }));
  for (const { id: element, result: resultId, bases } of elements) {
    const ownBases = JSON.parse(bases) as (string | null)[];
    for (const [place, [rule, status, isQuestion]] of (
      JSON.parse(results[resultId]?.outline ?? '') as Outline
    ).entries()) {
      const cursor = cursors[rule] as (typeof cursors)[number];
      const basis = ownBases[place] ?? null;
      yield {
        ordinal: ordinal++,
        clauseOrdinal: cursor.next++,
        element,
        status,
        resultId,
        place,
        isQuestion,
        basis,
        ...cursor.columns,
      };
    }
  }
}
