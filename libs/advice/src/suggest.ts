import { amended, Trial, type Advice, type Finding, type Rulebook, type Suggestion } from '@normcheck/audit';
import type { Element, OpenProject } from '@normcheck/project';
import { changesOf, type Change } from './search/plan';
import { Search, type Ground, type Solution } from './search/search';
import { Verifier, type Goal } from './search/verify';
import { ANSWERED_BY_A_PERSON, NOT_REPRODUCED, NOTHING_FOUND, notSearched, suggestionText } from './wording';

const MOST_SUGGESTIONS = 3;

/** Finds verified changes for the failed findings of one project. */
export class Adviser {
  private readonly ground: Ground;

  constructor(project: OpenProject, rulebook: Rulebook) {
    this.ground = { project, rulebook, verifier: new Verifier(project, rulebook), spreads: false };
  }

  async adviceOn(goal: Goal): Promise<Advice> {
    const { project, rulebook } = this.ground;
    const { status } = await new Trial(project, [{ element: goal.element }], rulebook).gauge(goal);
    if (status !== 'fail')
      return { suggestions: [], note: status === 'manual' ? ANSWERED_BY_A_PERSON : NOT_REPRODUCED };
    const solutions = await new Search(this.ground, goal).run(MOST_SUGGESTIONS);
    return solutions.length === 0
      ? { suggestions: [], note: NOTHING_FOUND }
      : { suggestions: solutions.map((each) => this.suggestionOf(each, goal)) };
  }

  private suggestionOf(solution: Solution, goal: Goal): Suggestion {
    const { element, set } = changesOf(solution.plan)[0] as Change;
    const trial = new Trial(this.ground.project, [{ element, set }], this.ground.rulebook);
    const isAnother = element !== goal.element;
    const message = suggestionText(
      trial.originalOf(element) as Element,
      trial.examiner.links.find(element) as Element,
      isAnother,
      solution,
    );
    return { ...(isAnother && { element }), set, message };
  }
}

export interface AdviceOptions {
  /** How many findings to search for; the rest get a note. */
  most?: number;
  onProgress?: (done: number, total: number) => void;
}

export async function adviceOnEach(
  goals: readonly Goal[],
  project: OpenProject,
  rulebook: Rulebook,
  { most = Infinity, onProgress }: AdviceOptions = {},
): Promise<Advice[]> {
  const [adviser, advice] = [new Adviser(project, rulebook), [] as Advice[]];
  for (const goal of goals) {
    advice.push(advice.length < most ? await adviser.adviceOn(goal) : { suggestions: [], note: notSearched(most) });
    onProgress?.(advice.length, goals.length);
  }
  return advice;
}

/** The same findings, each failed one with its advice. */
export async function withAdvice(
  findings: readonly Finding[],
  project: OpenProject,
  rulebook: Rulebook,
  options?: AdviceOptions,
): Promise<Finding[]> {
  const advice = await adviceOnEach(
    findings.filter(({ status }) => status === 'fail'),
    project,
    rulebook,
    options,
  );
  let next = 0;
  return findings.map((finding) =>
    finding.status === 'fail' ? amended(finding, { advice: advice[next++] }) : finding,
  );
}
