import { isRecord, readSource, type Source } from '@normcheck/project';
import { readProjectBytes } from '@normcheck/schedules';

/** A project as a client sent it, in a form that passes to a thread as one string. */
export interface ProjectInput {
  form: 'text' | 'json' | 'base64';
  content: string;
  fileName?: string;
}

/** A stored revision's data, in memory that the threads share. */
export interface StoredDocument {
  hash: string;
  bytes: Uint8Array;
}

export const jsonOf = ({ bytes }: StoredDocument): string => Buffer.from(bytes.buffer).toString();

export function sourceOf({ form, content, fileName = '' }: ProjectInput): Source | Promise<Source> {
  if (form === 'text') return readSource(content);
  return form === 'json' ? { data: JSON.parse(content) } : readProjectBytes(Buffer.from(content, 'base64'), fileName);
}

/** Undefined for a file that lacks its name or its content. */
export function projectInput(argument: unknown): ProjectInput | undefined {
  if (typeof argument === 'string') return { form: 'text', content: argument };
  if (!isRecord(argument) || !('base64' in argument)) return { form: 'json', content: JSON.stringify(argument) };
  const { base64, fileName } = argument;
  return typeof base64 === 'string' && typeof fileName === 'string'
    ? { form: 'base64', content: base64, fileName }
    : undefined;
}
