import { Inject, Injectable } from '@nestjs/common';
import { auditProject, compareMethods, loadProject } from '@normcheck/audit';
import type { Audit, AuditOptions, Comparison, Rulebook } from '@normcheck/audit';
import { InvalidProjectError, isRecord, readSource, type InputProblem, type Source } from '@normcheck/project';
import { readProjectBytes } from '@normcheck/schedules';
import { badArgument } from '../common/errors';
import { RULEBOOK } from '../common/tokens';

export const PROJECT_ARGUMENT =
  'The project in format 1: as an object, as the text of a JSON or YAML file, or as `{ fileName, base64 }` of an XLSX, CSV, JSON or YAML file.';

export interface AuditedDocument {
  /** The project as it was submitted, before defaults and units were applied. */
  document: unknown;
  audit: Audit;
}

async function sourceOf(input: unknown): Promise<Source> {
  if (typeof input === 'string') return readSource(input);
  if (!isRecord(input) || !('base64' in input)) return { data: input };
  const { base64, fileName } = input;
  if (typeof base64 !== 'string' || typeof fileName !== 'string')
    throw badArgument('project', 'a file needs base64 and fileName, both as text');
  return readProjectBytes(Buffer.from(base64, 'base64'), fileName);
}

@Injectable()
export class Auditor {
  constructor(@Inject(RULEBOOK) private readonly rulebook: Rulebook) {}

  async audit(input: unknown, options?: AuditOptions): Promise<AuditedDocument> {
    const source = await sourceOf(input);
    return {
      document: source.data,
      audit: await auditProject(loadProject(source, this.rulebook), this.rulebook, options),
    };
  }

  async compare(input: unknown, element: string): Promise<Comparison> {
    return compareMethods(loadProject(await sourceOf(input), this.rulebook), element, this.rulebook);
  }

  async problems(input: unknown): Promise<readonly InputProblem[]> {
    try {
      loadProject(await sourceOf(input), this.rulebook);
      return [];
    } catch (error) {
      if (error instanceof InvalidProjectError) return error.problems;
      throw error;
    }
  }
}
