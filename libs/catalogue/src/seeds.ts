import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { designationKey, packagePath, type Text } from '@normcheck/project';

export interface Entry {
  name: string;
  /** The id of one of `SOURCES`. */
  source: string;
  /** Known by its name, but not offered by `select`, nor by a suggestion in place of a main entry. */
  supplementary?: boolean;
}

export interface CatalogueSource {
  id: string;
  title: Text;
  /** How far the figures can be trusted. */
  provenance: Text;
}

const contents: string[] = [];

export function readSeed<T>(name: string): readonly T[] {
  const content = readFileSync(packagePath('seeds', 'catalogue', `${name}.json`), 'utf8');
  contents.push(content);
  return JSON.parse(content) as T[];
}

/** Changes whenever a figure of the catalogue does. */
export function catalogueDigest(): string {
  return createHash('sha256').update(contents.toSorted().join()).digest('hex');
}

/** A lookup of the entries that bear a name, however it is spelt. */
export function indexByName<T extends Entry>(entries: readonly T[]): (name: string) => readonly T[] {
  const index = new Map<string, T[]>();
  for (const entry of entries) {
    const key = designationKey(entry.name);
    index.set(key, [...(index.get(key) ?? []), entry]);
  }
  return (name) => index.get(designationKey(name)) ?? [];
}

export const SOURCES = readSeed<CatalogueSource>('sources');

export function sourceOf(entry: Entry): CatalogueSource {
  const source = SOURCES.find(({ id }) => id === entry.source);
  if (!source) throw new Error(`Catalogue entry ${entry.name} names the unknown source ${entry.source}`);
  return source;
}
