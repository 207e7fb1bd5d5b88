import { Trial, type Gauge, type Rulebook } from '@normcheck/audit';
import { distinctBy, InvalidProjectError, type Element, type OpenProject } from '@normcheck/project';
import { leversOf, type Lever } from '../changes/levers';
import { Subject } from '../changes/subject';
import { climb } from './climb';
import { changesOf, costOf, includes, settingsOf, type Plan } from './plan';
import { isClear, type Consequences, type Goal, type Verifier } from './verify';

export const MOST_TRIALS = 3000;
/** Once something is found, longer plans are looked for only this many times. */
const SPARE_ROUNDS = 2;
const [LEADS_PER_ROUND, RUNGS_PAST_THE_FIRST] = [4, 6];
const COST_OF_A_WARNING = 0.5;

export interface Solution extends Consequences {
  plan: Plan;
  cost: number;
}

/** A plan that is not yet a solution, and the finding that it must clear next. */
interface Lead {
  plan: Plan;
  next: Goal;
  rank: number;
}

export interface Ground {
  project: OpenProject;
  rulebook: Rulebook;
  verifier: Verifier;
  /** Whether one plan may change several elements. */
  spreads: boolean;
}

/** A best-first search for changes that clear one finding and break nothing. */
export class Search {
  private trials = 0;
  private readonly solutions: Solution[] = [];
  private readonly leads: Lead[] = [];
  private readonly seen = new Set<string>();

  constructor(
    private readonly ground: Ground,
    private readonly goal: Goal,
  ) {}

  /** The cheapest first. None merely adds to another. */
  async run(wanted: number): Promise<Solution[]> {
    let lead: Lead | undefined = { plan: [], next: this.goal, rank: 0 };
    for (let spare = SPARE_ROUNDS; lead && this.trials < MOST_TRIALS; lead = this.leads.shift()) {
      await this.extend(lead, wanted);
      if (this.solutions.length >= wanted || (this.solutions.length > 0 && spare-- === 0)) break;
      this.leads.sort((first, second) => first.rank - second.rank);
    }
    return this.solutions.toSorted((first, second) => first.cost - second.cost).slice(0, wanted);
  }

  private trialOf(plan: Plan): Trial | undefined {
    this.trials++;
    try {
      return new Trial(this.ground.project, [{ element: this.goal.element }, ...changesOf(plan)], this.ground.rulebook);
    } catch (error) {
      if (error instanceof InvalidProjectError) return undefined;
      throw error;
    }
  }

  private cost(plan: Plan): number {
    return costOf(plan, this.goal.element);
  }

  private repeats(plan: Plan): boolean {
    return this.solutions.some((found) => includes(plan, found.plan));
  }

  private leversFor({ plan, next }: Lead, trial: Trial): Lever[] {
    const { links } = trial.examiner;
    const failing = links.find(next.element) as Element;
    const candidates = [failing, ...links.directSourcesOf(failing).filter(({ kind }) => kind !== failing.kind)];
    const chosen = plan[0] && !this.ground.spreads ? [links.find(plan[0].lever.element) as Element] : candidates;
    return chosen.flatMap((element) => leversOf(new Subject(trial, element)));
  }

  private async extend(lead: Lead, wanted: number): Promise<void> {
    const trial = this.trialOf(lead.plan) as Trial;
    const start = await trial.gauge(lead.next);
    const climbs: { plan: Plan; gauge: Gauge }[] = [];
    for (const lever of this.leversFor(lead, trial)) {
      const planAt = (rung: number): Plan => [...lead.plan, { lever, rung }];
      const best = this.repeats(planAt(0))
        ? undefined
        : await climb(lever, start, (rung) => this.trialOf(planAt(rung))?.gauge(lead.next));
      if (best) climbs.push({ plan: planAt(best.rung), gauge: best.gauge });
    }
    const clearing = climbs.filter(({ gauge }) => isClear(gauge.status)).map(({ plan }) => plan);
    for (const plan of clearing.sort((first, second) => this.cost(first) - this.cost(second))) {
      const dearest = this.solutions.map(({ cost }) => cost).sort((first, second) => first - second)[wanted - 1];
      if (!this.repeats(plan) && this.cost(plan) < (dearest ?? Infinity)) await this.prove(plan);
    }
    const partial = climbs
      .filter(({ gauge }) => !isClear(gauge.status))
      .map(({ plan, gauge }) => ({
        plan,
        next: lead.next,
        rank: this.cost(plan) + 1 + (2 * gauge.shortfall) / start.shortfall,
      }));
    const together =
      this.solutions.length === 0 &&
      (await this.combined(
        lead,
        partial.flatMap(({ plan }) => plan.slice(-1)),
      ));
    if (together) await this.prove(together);
    else
      for (const each of partial.sort((first, second) => first.rank - second.rank).slice(0, LEADS_PER_ROUND))
        this.follow(each);
  }

  /** A rule may ask the same of many fields, as that of cover does of every bar. */
  private async combined({ plan, next }: Lead, moves: Plan): Promise<Plan | undefined> {
    const details = moves.filter(({ lever }) => lever.reach === 'detail' && lever.element === next.element);
    const together = [...plan, ...distinctBy(details, ({ lever }) => lever.path)];
    const gauge = together.length > plan.length + 1 ? await this.trialOf(together)?.gauge(next) : undefined;
    return gauge && isClear(gauge.status) ? together : undefined;
  }

  private follow(lead: Lead): void {
    const key = JSON.stringify(changesOf(lead.plan).map(({ element, set }) => [element, Object.entries(set).sort()]));
    if (!this.seen.has(key)) this.leads.push(lead);
    this.seen.add(key);
  }

  private async consequencesOf(plan: Plan): Promise<Consequences | undefined> {
    const trial = this.trialOf(plan);
    return trial && this.ground.verifier.consequencesOf(trial, changesOf(plan), this.goal);
  }

  /** Audits the plan, and then a few rungs further, since these may mend what the first one broke. */
  private async prove(plan: Plan): Promise<void> {
    const { lever, rung: first } = plan.at(-1) as Plan[number];
    let best: Lead | undefined;
    for (let rung = first; rung < lever.ladder.length && rung <= first + RUNGS_PAST_THE_FIRST; rung++) {
      const tried = plan.with(-1, { lever, rung });
      const outcome = await this.consequencesOf(tried);
      if (!outcome) break;
      const [next] = outcome.broken;
      if (!next) return this.accept(await this.relaxed(tried, outcome));
      // What a change leaves undecided, it seldom decides again.
      const undecided = outcome.broken.filter(({ status }) => status !== 'fail').length;
      const rank = this.cost(tried) + 0.4 * outcome.broken.length + 2 * undecided;
      if (rank < (best?.rank ?? Infinity)) best = { plan: tried, next, rank };
      else if (!lever.isUneven && rung > first + 1) break;
    }
    if (best) this.follow(best);
  }

  /** A move made before the later ones were known may have gone further than it now needs to. */
  private async relaxed(plan: Plan, consequences: Consequences): Promise<[Plan, Consequences]> {
    for (let index = plan.length - 2; index >= 0; index--) {
      const move = plan[index] as Plan[number];
      const later = plan.slice(index + 1).flatMap((each) => Object.keys(settingsOf(each)));
      if (Object.keys(settingsOf(move)).some((path) => later.includes(path))) continue;
      const whole = plan;
      for (let [low, high] = [-1, move.rung]; low < high;) {
        const rung = (low + high) >> 1;
        const tried = rung < 0 ? whole.toSpliced(index, 1) : whole.with(index, { ...move, rung });
        const outcome = await this.consequencesOf(tried);
        if (outcome?.broken.length === 0) [plan, consequences, high] = [tried, outcome, rung];
        else low = rung + 1;
      }
    }
    return [plan, consequences];
  }

  private accept([plan, consequences]: [Plan, Consequences]): void {
    if (this.repeats(plan)) return;
    this.solutions.push({
      ...consequences,
      plan,
      cost: this.cost(plan) + COST_OF_A_WARNING * consequences.brought.length,
    });
  }
}
