import { formatPath, printable, type Locale, type Path, type Text } from '@normcheck/project';

export interface RuleProblem {
  file: string;
  /** The id of the rule, table or erratum, where it could be read. */
  entry?: string;
  path: Path;
  message: Text;
}

export type Report = (path: Path, message: Text) => void;

export function describeRuleProblem({ file, entry, path, message }: RuleProblem, locale: Locale): string {
  return printable([file, entry, formatPath(path), message[locale]].filter(Boolean).join(' · '));
}

export class InvalidRulesError extends Error {
  constructor(readonly problems: readonly RuleProblem[]) {
    super(problems.map((problem) => describeRuleProblem(problem, 'en')).join('\n'));
    this.name = 'InvalidRulesError';
  }
}
