import { createHash } from 'node:crypto';
import { text, valueAt } from '@normcheck/project';
import type { Vocabulary } from '../facts';
import type { RuleSet, Table } from '../rule';
import { withBorrowed } from './borrow';
import { InvalidRulesError, type Report, type RuleProblem } from './errors';
import { readEntries, type WrittenEntry } from './files';
import { parseRule } from './parse-rule';
import { erratumShape, parseShape, tableShape } from './shapes';

type IdField = 'table' | 'erratum' | 'id';

function idFieldOf(data: unknown): IdField {
  return (['table', 'erratum'] as const).find((field) => valueAt(data, [field]) !== undefined) ?? 'id';
}

function parseTable(input: unknown, report: Report): Table | undefined {
  const table = parseShape(tableShape, input, [], report);
  if (!table) return undefined;
  const [height, width] = [table.rows.heads.length, table.columns?.heads.length ?? 1];
  if (table.values.length !== height || table.values.some((row) => row.length !== width)) {
    report(['values'], text(`нужна таблица ${height} × ${width}`, `expected ${height} × ${width} values`));
  }
  return table;
}

function collect<T>(
  entries: readonly WrittenEntry[],
  idField: IdField,
  parse: (data: unknown, report: Report) => T | undefined,
  problems: RuleProblem[],
): Map<string, T> {
  const parsed = new Map<string, T>();
  const fileOf = new Map<string, string>();
  for (const { file, data } of entries.filter((entry) => idFieldOf(entry.data) === idField)) {
    const id = valueAt(data, [idField]);
    const entry = typeof id === 'string' ? id : undefined;
    const report: Report = (path, message) => void problems.push({ file, entry, path, message });
    const value = parse(data, report);
    if (value === undefined || entry === undefined) continue;
    const earlier = fileOf.get(entry);
    if (earlier) report([idField], text(`уже определено в ${earlier}`, `already defined in ${earlier}`));
    fileOf.set(entry, file);
    parsed.set(entry, value);
  }
  return parsed;
}

/** Loads the rule files under these folders, or throws every problem in them at once. */
export function loadRules(directories: readonly string[], vocabulary: Vocabulary): RuleSet {
  const problems: RuleProblem[] = [];
  const entries = directories.flatMap((directory) => readEntries(directory, problems));
  const tables = collect(entries, 'table', parseTable, problems);
  const errata = collect(entries, 'erratum', (data, report) => parseShape(erratumShape, data, [], report), problems);
  const written = new Map(entries.map(({ data }) => [valueAt(data, ['id']), data]));
  const rules = collect(
    entries,
    'id',
    (data, report) => {
      const whole = withBorrowed(data, written, report);
      return whole === undefined ? undefined : parseRule(whole, vocabulary, { tables, errata }, report);
    },
    problems,
  );
  if (problems.length > 0) throw new InvalidRulesError(problems);

  const digest = createHash('sha256')
    .update(JSON.stringify(entries.map(({ data }) => data)))
    .digest('hex');
  return { rules: [...rules.values()], tables, errata, digest };
}
