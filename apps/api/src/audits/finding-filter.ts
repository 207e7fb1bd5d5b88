import { ArgsType, Field } from '@nestjs/graphql';
import type { Level, Status } from '@normcheck/rules';
import { In, type FindOptionsWhere } from 'typeorm';
import { LevelEnum, StatusEnum } from '../common/enums';
import { PageArgs } from '../common/paging';
import type { FindingRow } from '../database/rows';

@ArgsType()
export class FindingArgs extends PageArgs {
  @Field(() => [StatusEnum], { nullable: true, description: 'Any of these statuses.' }) status?: Status[] | null;
  @Field(() => [LevelEnum], { nullable: true, description: 'Any of these levels.' }) level?: Level[] | null;
  @Field(() => String, { nullable: true, description: 'An id (sto-0047) or a designation (СТО 0047-2005).' })
  standard?: string | null;
  @Field(() => String, { nullable: true, description: 'A clause, such as 6.5.' }) clause?: string | null;
  @Field(() => String, { nullable: true, description: "An element's id." }) element?: string | null;
  @Field(() => String, { nullable: true, description: "A rule's id." }) rule?: string | null;
}

const FILTERED = ['status', 'level', 'clause', 'element', 'rule', 'state', 'isQuestion', 'isStale'] as const;
type Column = (typeof FILTERED)[number] | 'standard' | 'standardId';
type Filter = Partial<Record<Column, string | boolean | string[] | null>>;

/** The filter as alternatives, each a list of columns with the values allowed in them. */
function alternatives(filter: Filter): [Column, unknown[]][][] {
  const given = (column: Column, allowed: Filter[Column]): [Column, unknown[]][] =>
    allowed === undefined || allowed === null ? [] : [[column, [allowed].flat()]];
  const common = FILTERED.flatMap((column) => given(column, filter[column]));
  const standards = [...given('standardId', filter.standard), ...given('standard', filter.standard)];
  return standards.length === 0 ? [common] : standards.map((standard) => [...common, standard]);
}

export function findingPredicate(filter: Filter): (columns: Filter) => boolean {
  const allowed = alternatives(filter);
  return (columns) => allowed.some((tests) => tests.every(([column, values]) => values.includes(columns[column])));
}

export function findingWhere(filter: Filter): FindOptionsWhere<FindingRow>[] {
  return alternatives(filter)
    .filter((tests) => tests.length > 0)
    .map((tests) => Object.fromEntries(tests.map(([column, values]) => [column, In(values)])));
}
