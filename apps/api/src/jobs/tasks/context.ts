import type { Rulebook } from '@normcheck/audit';
import { parseProject, type OpenProject } from '@normcheck/project';
import { LRUCache } from 'lru-cache';
import { jsonOf, type StoredDocument } from '../project-input';

export interface TaskContext {
  rulebook: Rulebook;
  onProgress: (done: number, total: number) => void;
}

// The form re-checks one element at each keystroke, and reading a large project takes far longer than that.
const opened = new LRUCache<string, OpenProject>({ max: 4 });

export function open(stored: StoredDocument): OpenProject {
  const known = opened.get(stored.hash);
  if (known) return known;
  const document: unknown = JSON.parse(jsonOf(stored));
  const read = { document, project: parseProject({ data: document }) };
  opened.set(stored.hash, read);
  return read;
}
