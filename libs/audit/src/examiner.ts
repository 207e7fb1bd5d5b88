import { withoutSteps } from '@normcheck/calc';
import { buildingOf, Links } from '@normcheck/elements';
import { type Building, leaving, type Scope, type Trail } from '@normcheck/facts';
import type { Element, Project } from '@normcheck/project';
import { evaluateRule, evaluateRules, type EvaluationOptions, type Rule, type RuleResult } from '@normcheck/rules';
import { rulesFor } from './concerns';
import { Designs } from './designs';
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
import { usageOf, type Usage } from './inputs/usage';
import type { Rulebook } from './rulebook';

const namesAnother = ({ missing }: Finding): boolean => missing.some(({ path }) => path.includes('elements['));

export interface Examined {
  findings: readonly Evaluated[];
  usage: Usage;
}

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
  private readonly usages = new Map<Element, Usage>();
  private last?: Finding;

  constructor(
    private readonly project: Project,
    private readonly rulebook: Rulebook,
    private readonly options: ExaminerOptions = {},
  ) {
    this.links = new Links(project.elements);
    this.building = this.newBuilding(withoutSteps);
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
    return (await this.resultsOf(scope, options)).map((result) => buildFinding(result, scope, tables));
  }

  /** The first element of the same design. */
  designOf(element: Element): Element {
    this.building.forgetOldest();
    return this.designs.firstLike(this.building.scopeOf(element)).stated;
  }

  /** For an element whose findings have been given. */
  usageOf(element: Element): Usage {
    return this.usages.get(element) ?? (this.usages.get(this.designOf(element)) as Usage);
  }

  /** The indices of the elements that are the first of their designs. */
  distinctElements(): number[] {
    return this.building.scopes.flatMap((scope, index) => {
      this.building.forgetOldest();
      return this.designs.firstLike(scope) === scope ? [index] : [];
    });
  }

  async evaluate(element: Element): Promise<Examined> {
    const [scope, { tables }] = [this.building.scopeOf(element), this.rulebook];
    const findings = (await this.resultsOf(scope, this.options)).map((result) => ({
      rule: result.rule,
      core: coreOf(result, scope, tables),
      // Every report prints these.
      message: result.status === 'pass' && !this.options.withMessages ? undefined : messageOf(result, scope, tables),
    }));
    if (this.links.directUsersOf(element).length === 0) scope.forget();
    this.building.forgetOldest();
    return { findings, usage: this.usageOf(element) };
  }

  /** One rule alone, for a search that asks about it many times. */
  async gauge(element: Element, ruleId: string): Promise<Gauge> {
    const [scope, { first, last }] = [this.building.scopeOf(element), rulesFor(element, this.rulebook.rules)];
    const [options, isAsked] = [{ applicableOnly: true }, ({ id }: Rule): boolean => id === ruleId];
    const results = last.some(isAsked)
      ? await this.resultsOf(scope, options)
      : await evaluateRules(first.filter(isAsked), scope, scope.facts, this.rulebook.tables, options);
    return gaugeOf(results.find(({ rule }) => isAsked(rule)));
  }

  /** Takes what `evaluate` gave, on this thread or another. */
  adopt(element: Element, { findings: evaluated, usage }: Examined): Finding[] {
    this.usages.set(element, usage);
    const findings = evaluated.map((each) => deferredFinding(each, element.id, this.explainerOf(each.rule)));
    this.shared.set(this.building.scopeOf(element), findings);
    return findings;
  }

  private async resultsOf(scope: Scope, options: EvaluationOptions): Promise<RuleResult[]> {
    const [{ first, last }, { tables }, trail] = [
      rulesFor(scope.stated, this.rulebook.rules),
      this.rulebook,
      [] as Trail,
    ];
    const results = await evaluateRules(first, scope, scope.facts, tables, {
      ...options,
      onUse: (facts, fact) => void leaving(trail, () => facts.read(fact)),
    });
    this.usages.set(scope.stated, usageOf(scope.stated, trail));
    return [...results, ...(await evaluateRules(last, scope, scope.facts, tables, options))];
  }

  private newBuilding(computing?: typeof withoutSteps): Building {
    const { elements, options } = this.project;
    return buildingOf(elements, {
      options,
      computing,
      places: this.options.places,
      unreadOf: (element) => this.usageOf(element).unread,
    });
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
    this.withWorking ??= this.newBuilding();
    this.withWorking.forgetOldest();
    return this.withWorking.scopeOf(element);
  }
}
