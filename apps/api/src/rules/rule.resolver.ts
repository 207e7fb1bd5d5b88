import { Inject } from '@nestjs/common';
import { Args, ID, Query, Resolver } from '@nestjs/graphql';
import { describeRule, documentOf, type Rulebook } from '@normcheck/audit';
import type { Rule } from '@normcheck/rules';
import { LocaleArgs, localeOf, LocalisedPageArgs } from '../common/locale.args';
import { pageOfList } from '../common/paging';
import { mapPage, type Page } from '../common/windows';
import { RULEBOOK } from '../common/tokens';
import { ErratumModel, ErratumPage, RuleArgs, RuleModel, RulePage } from './rule.model';

function matches(rule: Rule, { standard, clause, element, level }: RuleArgs): boolean {
  return (
    (!standard || standard === rule.standard || standard === documentOf(rule)) &&
    (!clause || clause === rule.clause) &&
    (!element || rule.elements.includes(element)) &&
    (!level || level === rule.level)
  );
}

@Resolver()
export class RuleResolver {
  constructor(@Inject(RULEBOOK) private readonly rulebook: Rulebook) {}

  @Query(() => String, { description: 'The version of the rules that new audits use.' })
  rulesVersion(): string {
    return this.rulebook.version;
  }

  @Query(() => RulePage, { description: 'The rules that match every filter given.' })
  rules(@Args() args: RuleArgs): Page<RuleModel> {
    const page = pageOfList(this.rulebook.rules, args, (rule) => matches(rule, args));
    return mapPage(page, (rule) => describeRule(rule, this.rulebook, localeOf(args)));
  }

  @Query(() => RuleModel, { nullable: true, description: 'One rule.' })
  rule(
    @Args('id', { type: () => ID, description: "The rule's id." }) id: string,
    @Args() args: LocaleArgs,
  ): RuleModel | undefined {
    const rule = this.rulebook.rules.find((each) => each.id === id);
    return rule && describeRule(rule, this.rulebook, localeOf(args));
  }

  @Query(() => ErratumPage, { description: 'The errata that rules and the catalogue depend on.' })
  errata(@Args() args: LocalisedPageArgs): Page<ErratumModel> {
    const locale = localeOf(args);
    return mapPage(
      pageOfList([...this.rulebook.errata.values()], args),
      ({ erratum, standard, place, problem, resolution }) => ({
        id: erratum,
        standard,
        place: place[locale],
        problem: problem[locale],
        resolution: resolution[locale],
      }),
    );
  }
}
