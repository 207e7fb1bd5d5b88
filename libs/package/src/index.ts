// All that this file exports is a promise to other programs.
import { withAdvice } from '@normcheck/advice';
import { auditProject, loadProject, loadRulebook, plainFinding, type Rulebook } from '@normcheck/audit';
import * as format from '@normcheck/project';
import { auditHead, DEPTHS, inputHashOf, renderReport, REPORT_FORMAT_NAMES, type Report } from '@normcheck/reports';
import { readProjectBytes } from '@normcheck/schedules';
import type { Project } from './project-types';
import type { Audit, AuditOptions, Finding, Locale, Options, Problem, ReportOptions } from './types';

export type * from './project-types';
export type * from './types';

/** The project cannot be audited. A bad design is never this error: it gives findings. */
export class InvalidProjectError extends Error {
  readonly problems: readonly Problem[];

  constructor(message: string, problems: readonly Problem[]) {
    super(message);
    this.name = 'InvalidProjectError';
    this.problems = problems;
  }
}

/** As the command prints it, with no key whose value is undefined. */
const asJson = <T>(value: T): T => JSON.parse(JSON.stringify(value)) as T;

function oneOf<T>(option: string, value: T, allowed: readonly T[]): T {
  if (allowed.includes(value)) return value;
  throw new TypeError(`${option}: ${format.quote(value)} is not one of ${allowed.join(', ')}`);
}

let builtIn: Rulebook | undefined;

/** An office's folders are read each time, since they may have changed. */
async function withRules<T>(options: Options, work: (rulebook: Rulebook, locale: Locale) => Promise<T>): Promise<T> {
  const locale = oneOf('locale', options.locale ?? format.systemLocale(process.env), format.LOCALES);
  const folders = [options.rules ?? []].flat();
  try {
    return await work(folders.length > 0 ? loadRulebook(folders) : (builtIn ??= loadRulebook()), locale);
  } catch (error) {
    if (!(error instanceof format.InvalidProjectError)) throw error;
    throw new InvalidProjectError(
      error.problems.map((problem) => format.describeProblem(problem, locale)).join('\n'),
      asJson(error.problems.map((problem) => format.plainProblem(problem, locale))),
    );
  }
}

async function audited(
  data: Project,
  rulebook: Rulebook,
  { all, suggest }: AuditOptions,
): Promise<Pick<Report, 'project'> & { audit: Awaited<ReturnType<typeof auditProject>> }> {
  const project = loadProject({ data }, rulebook);
  const result = await auditProject(project, rulebook, { includeNotApplicable: all });
  const findings = suggest ? await withAdvice(result.findings, { document: data, project }, rulebook) : result.findings;
  return { project, audit: { ...result, findings } };
}

/** Audits a project, and gives what `normcheck audit --format json` prints. */
export function audit(project: Project, options: AuditOptions = {}): Promise<Audit> {
  return withRules(options, async (rulebook, locale) => {
    const { audit: result } = await audited(project, rulebook, options);
    const findings: Finding[] = result.findings.map((finding) => asJson(plainFinding(finding, locale)));
    return { ...asJson(auditHead(result, locale)), findings };
  });
}

/** Reads and checks an XLSX, XLS, ODS, CSV, YAML or JSON project, by its path or from its bytes. Its errors name the line or the cell. */
export function readProject(
  file: string | { name: string; bytes: Uint8Array },
  options: Options = {},
): Promise<Project> {
  return withRules(options, async (rulebook) => {
    const { name, bytes } = typeof file === 'string' ? { name: file, bytes: format.readBytes(file) } : file;
    const source = await readProjectBytes(Buffer.from(bytes), name);
    loadProject(source, rulebook);
    return source.data as Project;
  });
}

/** Audits a project, and gives the bytes of its report. */
export function report(project: Project, options: ReportOptions): Promise<Uint8Array> {
  return withRules({ ...options }, async (rulebook, locale) => {
    const [name, depth] = [
      oneOf('format', options?.format, REPORT_FORMAT_NAMES),
      oneOf('depth', options.depth ?? 'full', DEPTHS),
    ];
    const result = await audited(project, rulebook, options);
    const content = await renderReport(name, { ...result, rulebook, inputHash: inputHashOf(project), locale, depth });
    return typeof content === 'string' ? Buffer.from(content) : content;
  });
}
