import { Inject, Injectable } from '@nestjs/common';
import { auditProject, compareMethods, loadProject } from '@normcheck/audit';
import type { Audit, AuditOptions, Comparison, Rulebook } from '@normcheck/audit';
import { InvalidProjectError, readSource, type InputProblem, type Source } from '@normcheck/project';
import { RULEBOOK } from '../common/tokens';

export const PROJECT_ARGUMENT = 'The project in format 1: as an object, or the text of a JSON or YAML file.';

export interface AuditedDocument {
  /** The project as it was submitted, before defaults and units were applied. */
  document: unknown;
  audit: Audit;
}

const sourceOf = (input: unknown): Source => (typeof input === 'string' ? readSource(input) : { data: input });

@Injectable()
export class Auditor {
  constructor(@Inject(RULEBOOK) private readonly rulebook: Rulebook) {}

  async audit(input: unknown, options?: AuditOptions): Promise<AuditedDocument> {
    const source = sourceOf(input);
    return {
      document: source.data,
      audit: await auditProject(loadProject(source, this.rulebook), this.rulebook, options),
    };
  }

  compare(input: unknown, element: string): Promise<Comparison> {
    return compareMethods(loadProject(sourceOf(input), this.rulebook), element, this.rulebook);
  }

  problems(input: unknown): readonly InputProblem[] {
    try {
      loadProject(sourceOf(input), this.rulebook);
      return [];
    } catch (error) {
      if (error instanceof InvalidProjectError) return error.problems;
      throw error;
    }
  }
}
