import { deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Audit, Finding, MissingInput } from '@normcheck/audit';
import type { Status } from '@normcheck/rules';
import type { FindingRow, ResultRow } from '../database/rows';

export type FindingWorking = Pick<Finding, 'steps' | 'notes'>;
export type BareFinding = Omit<Finding, keyof FindingWorking>;
type RuleColumns = Pick<FindingRow, 'rule' | 'standardId' | 'standard' | 'clause' | 'level'>;
export type Outline = [rule: number, status: Status, isQuestion: boolean][];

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

export const deflated = (lines: string): string => deflateRawSync(lines, { level: 3 }).toString('base64');

export const unpackLines = (packed: string): string[] =>
  inflateRawSync(Buffer.from(packed, 'base64')).toString().split('\n');

/** With no id of the element's own, so that elements of one design share a result. */
export function bareLine(finding: Finding, withErrata: boolean): string {
  const { rule, standard, clause, level, title, status, fact, actual, limit, utilisation } = finding;
  const [{ message, answer, question }, errata] = [finding, withErrata ? finding.errata : []];
  const missing = finding.missing.map((input) =>
    input.element === finding.element ? { ...input, element: undefined } : input,
  );
  return JSON.stringify({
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
  });
}

export function bareFinding(line: string | undefined, element: string): BareFinding {
  const stored = JSON.parse(line ?? '') as Omit<BareFinding, 'missing'> & {
    missing: (Omit<MissingInput, 'element'> & { element?: string })[];
  };
  return { ...stored, element, missing: stored.missing.map((input) => ({ element, ...input })) };
}

export const workingLine = ({ steps, notes }: Finding): string => JSON.stringify({ steps, notes });

export const findingWorking = (line: string | undefined): FindingWorking => JSON.parse(line ?? '') as FindingWorking;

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
