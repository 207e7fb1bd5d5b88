import { withAdvice } from '@normcheck/advice';
import { decided, illustrate, openObjection, reviewed, type Finding } from '@normcheck/audit';
import { ELEMENT_KINDS, groupBy, type Locale } from '@normcheck/project';
import { figureBlocks, renderReport, type Report, type ReportFormat } from '@normcheck/reports';
import { templateWorkbook } from '@normcheck/schedules';
import { LRUCache } from 'lru-cache';
import { bareFinding, findingWorking, unpackLines, type FindingWorking } from '../../audits/packing';
import type { AuditRow, FindingRow, ResultRow } from '../../database/rows';
import type { StoredDocument } from '../project-input';
import { MOST_SEARCHES } from './advice';
import { open, type TaskContext } from './context';

export type ReportRow = Pick<FindingRow, 'element' | 'resultId' | 'place' | 'answer' | 'waiver'>;

/** What is stored of an audit, or of some of its elements. */
export interface StoredAudit {
  audit: Pick<AuditRow, 'rulesVersion' | 'notices' | 'signOff' | 'returned' | 'objections'>;
  stored: StoredDocument;
  /** Each is a list of `ReportRow` as JSON. */
  rows: string[];
  results: Map<number, Pick<ResultRow, 'findings' | 'workings'>>;
}

function findingsOf({ rows, results }: StoredAudit): Finding[] {
  const linesOf = (part: 'findings' | 'workings'): LRUCache<number, string[]> =>
    new LRUCache({ max: 16, memoMethod: (id) => unpackLines(results.get(id)?.[part] ?? '') });
  const [bare, workings] = [linesOf('findings'), linesOf('workings')];
  return rows.flatMap((some) =>
    (JSON.parse(some) as ReportRow[]).map((row) => {
      const working = (): FindingWorking => findingWorking(workings.memo(row.resultId)[row.place]);
      const finding: Finding = {
        ...bareFinding(bare.memo(row.resultId)[row.place], row.element),
        get steps() {
          return working().steps;
        },
        get notes() {
          return working().notes;
        },
      };
      return decided(finding, row);
    }),
  );
}

function objectionsOf({ audit, results }: StoredAudit): Finding[] {
  return groupBy(audit.objections, ({ resultId }) => String(resultId)).flatMap((alike) => {
    const lines = unpackLines(results.get(alike[0].resultId)?.findings ?? '');
    return alike.map(({ element, place, answer }) => openObjection(bareFinding(lines[place], element), answer));
  });
}

/** The findings are the stored ones, whatever the rules are now. */
export async function report(
  {
    format,
    locale,
    depth,
    suggest,
    ...source
  }: StoredAudit & Pick<Report, 'locale' | 'depth'> & { format: ReportFormat; suggest: boolean },
  { rulebook }: TaskContext,
): Promise<string | Uint8Array> {
  const [opened, stored] = [open(source.stored), findingsOf(source)];
  const findings = suggest ? await withAdvice(stored, opened, rulebook, { most: MOST_SEARCHES }) : stored;
  const { project } = opened;
  const audit = reviewed({ ...source.audit, project: project.name, findings: [...findings, ...objectionsOf(source)] });
  return renderReport(format, { audit, project, rulebook, inputHash: source.stored.hash, locale, depth });
}

export interface Drawing {
  svg: string;
  caption: string;
}

export function drawings(
  { element, rule, locale, ...source }: StoredAudit & { element: string; rule?: string | null; locale: Locale },
  { rulebook }: TaskContext,
): Drawing[] {
  const illustrated = illustrate(open(source.stored).project).find((each) => each.element.id === element);
  const findings = findingsOf(source).filter((finding) => !rule || finding.rule === rule);
  const blocks = illustrated
    ? figureBlocks(illustrated, findings, { audit: source.audit, rulebook, locale, depth: 'full' })
    : [];
  return blocks.flatMap((block) => (block.type === 'figure' ? [block] : []));
}

export function template(locale: Locale): Promise<Uint8Array> {
  return templateWorkbook(ELEMENT_KINDS, locale);
}
