import { ArgsType, Field } from '@nestjs/graphql';
import type { Finding } from '@normcheck/audit';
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

type Columns = Pick<FindingRow, 'element' | 'rule' | 'standardId' | 'standard' | 'clause' | 'level' | 'status'>;

export function columnsOf({ element, rule, standard, clause, level, status }: Finding): Columns {
  return { element, rule, standardId: rule.slice(0, rule.indexOf('/')), standard, clause, level, status };
}

/** The filter as alternatives, each a list of columns with the values allowed in them. */
function alternatives(args: FindingArgs): [keyof Columns, string[]][][] {
  const given = (column: keyof Columns, allowed: string | string[] | null | undefined): [keyof Columns, string[]][] =>
    allowed === undefined || allowed === null ? [] : [[column, [allowed].flat()]];
  const common = (['status', 'level', 'clause', 'element', 'rule'] as const).flatMap((column) =>
    given(column, args[column]),
  );
  const standards = [...given('standardId', args.standard), ...given('standard', args.standard)];
  return standards.length === 0 ? [common] : standards.map((standard) => [...common, standard]);
}

export function findingPredicate(args: FindingArgs): (finding: Finding) => boolean {
  const filter = alternatives(args);
  return (finding) => {
    const columns = columnsOf(finding);
    return filter.some((tests) => tests.every(([column, allowed]) => allowed.includes(columns[column])));
  };
}

export function findingWhere(args: FindingArgs): FindOptionsWhere<FindingRow>[] {
  return alternatives(args)
    .filter((tests) => tests.length > 0)
    .map((tests) => Object.fromEntries(tests.map(([column, allowed]) => [column, In(allowed)])));
}
