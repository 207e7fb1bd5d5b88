import { isRecord, readSource, type Source } from '@normcheck/project';
import { MOST_MAPPED_COLUMNS, readProjectBytes, type ColumnMapping } from '@normcheck/schedules';

/** A project as a client sent it, in a form that passes to a thread as one string. */
export interface ProjectInput {
  form: 'text' | 'json' | 'base64';
  content: string;
  fileName?: string;
  columns?: ColumnMapping;
}

/** A stored revision's data, in memory that the threads share. */
export interface StoredDocument {
  hash: string;
  bytes: Uint8Array;
}

export const jsonOf = ({ bytes }: StoredDocument): string => Buffer.from(bytes.buffer).toString();

export function sourceOf({ form, content, fileName = '', columns }: ProjectInput): Source | Promise<Source> {
  if (form === 'text') return readSource(content);
  return form === 'json'
    ? { data: JSON.parse(content) }
    : readProjectBytes(Buffer.from(content, 'base64'), fileName, columns);
}

const LONGEST_HEADER = 3000;

function isMapping(columns: unknown): columns is ColumnMapping {
  const isText = (value: unknown): boolean => typeof value === 'string' && value.length <= LONGEST_HEADER;
  return (
    Array.isArray(columns) &&
    columns.length <= MOST_MAPPED_COLUMNS &&
    columns.every(
      (each) => isRecord(each) && isText(each['header']) && (each['field'] === null || isText(each['field'])),
    )
  );
}

/** Undefined for a file that lacks its name or its content, or whose `columns` are no mapping. */
export function projectInput(argument: unknown): ProjectInput | undefined {
  if (typeof argument === 'string') return { form: 'text', content: argument };
  if (!isRecord(argument) || !('base64' in argument)) return { form: 'json', content: JSON.stringify(argument) };
  const { base64, fileName } = argument;
  const columns = argument['columns'] ?? [];
  return typeof base64 === 'string' && typeof fileName === 'string' && isMapping(columns)
    ? { form: 'base64', content: base64, fileName, columns: columns.map(({ header, field }) => ({ header, field })) }
    : undefined;
}
