import { withoutSteps } from '@normcheck/calc';
import { isStandardId, type Element, type Project } from '@normcheck/project';
import { evaluateRule, evaluateRules, type EvaluationOptions, type Rule } from '@normcheck/rules';
import { Designs } from './designs';
import { Building } from './facts/building';
import type { Scope } from './facts/scope';
import { buildFinding, coreOf, messageOf } from './findings/build-finding';
import {
  deferredFinding,
  repeatedFinding,
  type DeferredFinding,
  type Evaluated,
  type Explain,
} from './findings/deferred';
import type { Finding } from './findings/finding';
import { gaugeOf, type Gauge } from './findings/gauge';
import { missingInput } from './findings/missing-inputs';
import { Links } from './links';
import type { Rulebook } from './rulebook';
import { FACTS } from './vocabulary';

// An office's rule belongs to no standard that a project could leave out, so it always counts.
function concerns({ elements, standard }: Rule, { kind, standards }: Element): boolean {
  return elements.includes(kind) && (!isStandardId(standard) || standards.includes(standard));
}

const namesAnother = ({ missing }: Finding): boolean => missing.some(({ path }) => path.includes('elements['));

interface ExaminerOptions extends EvaluationOptions {
  /** Writes the message of a pass at once, for a caller that reads the messages and not the working. */
  withMessages?: boolean;
  /** Where each element stands in its file, if the project is only a part of it. */
  places?: readonly number[];
}

/** Gives the findings of a project's elements, one element at a time, before any checklist answer. */
export class Examiner {
  readonly links: Links;
  /** Computes values only. */
  readonly building: Building;
  readonly designs: Designs;
  private withWorking?: Building;
  private readonly shared = new Map<Scope, DeferredFinding[]>();
  private readonly explainers = new Map<Rule, Explain>();
  private readonly rulesByConcern = new Map<string, Rule[]>();
  private last?: Finding;

  constructor(
    private readonly project: Project,
    private readonly rulebook: Rulebook,
    private readonly options: ExaminerOptions = {},
  ) {
    this.links = new Links(project.elements);
    this.building = new Building(project.elements, FACTS, project.options, withoutSteps, options.places);
    this.designs = new Designs(this.building, this.links);
  }

  /** Elements of one design are evaluated once, and the working waits until it is read. */
  async findingsOf(element: Element): Promise<Finding[]> {
    const scope = this.building.scopeOf(element);
    const first = this.designs.firstLike(scope);
    this.building.forgetOldest();
    const ofFirst = this.shared.get(first);
    if (ofFirst && first === scope) return ofFirst;
    // The place of another element in the file is not part of a design.
    if (!ofFirst || ofFirst.some(namesAnother)) return this.adopt(element, await this.evaluate(element));
    return ofFirst.map((each) => {
      const { missing } = each;
      return repeatedFinding(
        each,
        element.id,
        missing.length === 0 ? missing : missing.map(({ path }) => missingInput(path, scope)),
      );
    });
  }

  /** The same findings, written out at once and with nothing shared. */
  async plainFindingsOf(element: Element, options: EvaluationOptions = this.options): Promise<Finding[]> {
    const [scope, { tables }] = [this.workedScope(element), this.rulebook];
    const results = await evaluateRules(this.rulesFor(element), scope, scope.facts, tables, options);
    return results.map((result) => buildFinding(result, scope, tables));
  }

  /** The indices of the elements that are the first of their designs. */
  distinctElements(): number[] {
    return this.building.scopes.flatMap((scope, index) => {
      this.building.forgetOldest();
      return this.designs.firstLike(scope) === scope ? [index] : [];
    });
  }

  async evaluate(element: Element): Promise<Evaluated[]> {
    const [scope, { tables }] = [this.building.scopeOf(element), this.rulebook];
    const results = await evaluateRules(this.rulesFor(element), scope, scope.facts, tables, this.options);
    const evaluated = results.map((result) => ({
      rule: result.rule,
      core: coreOf(result, scope, tables),
      // Every report prints these.
      message: result.status === 'pass' && !this.options.withMessages ? undefined : messageOf(result, scope, tables),
    }));
    if (this.links.directUsersOf(element).length === 0) scope.forget();
    this.building.forgetOldest();
    return evaluated;
  }

  /** One rule alone, for a search that asks about it many times. */
  async gauge(element: Element, ruleId: string): Promise<Gauge> {
    const [scope, rules] = [this.building.scopeOf(element), this.rulesFor(element).filter(({ id }) => id === ruleId)];
    const [result] = await evaluateRules(rules, scope, scope.facts, this.rulebook.tables, { applicableOnly: true });
    return gaugeOf(result);
  }

  /** Takes what `evaluate` gave, on this thread or another. */
  adopt(element: Element, evaluated: readonly Evaluated[]): Finding[] {
    const findings = evaluated.map((each) => deferredFinding(each, element.id, this.explainerOf(each.rule)));
    this.shared.set(this.building.scopeOf(element), findings);
    return findings;
  }

  private explainerOf(rule: Rule): Explain {
    let explain = this.explainers.get(rule);
    if (!explain) this.explainers.set(rule, (explain = (id) => this.explained(id, rule)));
    return explain;
  }

  private explained(id: string, rule: Rule): Finding {
    if (this.last?.element === id && this.last.rule === rule.id) return this.last;
    const [scope, { tables }] = [this.workedScope(this.links.find(id) as Element), this.rulebook];
    return (this.last = buildFinding(evaluateRule(rule, scope, scope.facts, tables), scope, tables));
  }

  private workedScope(element: Element): Scope {
    this.withWorking ??= new Building(
      this.project.elements,
      FACTS,
      this.project.options,
      undefined,
      this.options.places,
    );
    this.withWorking.forgetOldest();
    return this.withWorking.scopeOf(element);
  }

  private rulesFor(element: Element): Rule[] {
    const key = `${element.kind} ${element.standards.join()}`;
    const rules = this.rulesByConcern.get(key) ?? this.rulebook.rules.filter((rule) => concerns(rule, element));
    this.rulesByConcern.set(key, rules);
    return rules;
  }
}
