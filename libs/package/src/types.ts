export type Locale = 'ru' | 'en';

export interface Options {
  /** The language of every text; that of the system if left out. */
  locale?: Locale;
  /** Folders of an office's own rules. */
  rules?: readonly string[];
}

export interface AuditOptions extends Options {
  /** Also give the rules that do not apply. */
  all?: boolean;
  /** Say how to fix each failure. It takes much longer. */
  suggest?: boolean;
}

export interface ReportOptions extends AuditOptions {
  format: 'html' | 'docx' | 'xlsx' | 'csv' | 'junit';
  /** A summary leaves out the working. It is `full` if left out. */
  depth?: 'summary' | 'full';
}

/** Only `pass` and `not-applicable` settle a requirement. */
export type Status = 'pass' | 'fail' | 'missing-data' | 'manual' | 'error' | 'not-applicable';

export interface Quantity {
  value: number;
  unit: string;
}

/** One line of the working. */
export interface Step {
  title?: string;
  symbol: string;
  formula: string;
  substitution: string;
  result: number;
  unit: string;
  reference?: string;
}

/** A change that clears a failure. */
export interface Suggestion {
  /** Set where it is not the finding's own. */
  element?: string;
  /** New values by path; null takes a value away. */
  set: Readonly<Record<string, number | string | boolean | null>>;
  message: string;
}

/** The result of one rule for one element. */
export interface Finding {
  element: string;
  rule: string;
  standard: string;
  clause: string;
  level: 'mandatory' | 'recommended';
  title: string;
  status: Status;
  actual: Quantity | null;
  limit: Quantity | null;
  /** Above 1 is a breach. */
  utilisation: number | null;
  message: string;
  /** The fields that would decide it. */
  missing: readonly string[];
  errata: readonly string[];
  notes: readonly string[];
  steps: readonly Step[];
  /** Set when the project's checklist decided the status. */
  answer?: { answer: 'pass' | 'fail'; by: string; comment?: string };
  suggestions?: readonly Suggestion[];
  /** Why there are no suggestions. */
  suggestionsNote?: string;
}

export interface Audit {
  /** The project's name. */
  project: string;
  verdict: 'compliant' | 'non-compliant' | 'incomplete';
  /** Equal versions give equal audits. */
  rulesVersion: string;
  summary: Partial<Record<Status, number>>;
  /** What was and was not checked. Show them with the verdict. */
  notices: readonly { code: string; message: string }[];
  /** The fields that no check read. */
  unusedInputs: readonly { element: string; fields: readonly string[] }[];
  findings: readonly Finding[];
}

/** A reason that a project cannot be audited. */
export interface Problem {
  code: string;
  /** The field, such as `elements[0].spans[1]`; empty for the whole file. */
  path: string;
  element?: string;
  /** These four are known only for a file. */
  line?: number;
  column?: number;
  sheet?: string;
  cell?: string;
  message: string;
}
