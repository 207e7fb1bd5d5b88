import type { Rulebook } from '@normcheck/audit';
import { groupBy, isStandardId, STANDARDS } from '@normcheck/project';
import { code, GENERATED, page, table } from './markdown';

export function errataReference({ errata, rules }: Rulebook): string {
  const sections = groupBy([...errata.values()], ({ standard }) => standard).flatMap((group) => {
    const [{ standard }] = group;
    const rows = group.map(({ erratum, place, problem, resolution }) => [
      erratum,
      place.en,
      problem.en,
      resolution.en,
      rules.flatMap((rule) => (rule.errata.includes(erratum) ? [code(rule.id)] : [])).join('<br>') || 'as it arises',
    ]);
    return [
      `## ${isStandardId(standard) ? STANDARDS[standard].ru : standard}`,
      table([['Id', 'Place', 'Problem', 'What normcheck does', 'Named by'], ...rows]),
    ];
  });
  return page([
    GENERATED,
    '# Errata',
    'None of these is official: they come from reading and recomputing the texts. The printed text governs, even where it is ' +
      'conservative. Where it cannot be right it is corrected, and where it is lost it is rebuilt from the source that it names. ' +
      `A finding that depends on an entry names it, and ${code('normcheck explain')} prints it in either language.`,
    ...sections,
  ]);
}
