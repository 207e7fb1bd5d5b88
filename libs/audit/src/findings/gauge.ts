import type { RuleResult, Status } from '@normcheck/rules';

export interface Gauge {
  status: Status;
  /** How far the design is from meeting the rule: 0 if it does, and more for each condition that it misses. */
  shortfall: number;
}

const [PER_CONDITION, UNDECIDED] = [0.05, 1000];

/** Keeps a smaller gap smaller when the limit is zero. */
const NEAR_ZERO = 0.001;

export function gaugeOf(result: RuleResult | undefined): Gauge {
  const { status = 'not-applicable', outcomes = [] } = result ?? {};
  if (status === 'pass' || status === 'not-applicable') return { status, shortfall: 0 };
  const gaps = outcomes.flatMap(({ grounds }) =>
    grounds.map(({ truth, measure }) => {
      if (truth === 'true') return 0;
      const { actual = 0, limit = 1 } = measure ?? {};
      return PER_CONDITION + Math.abs(actual - limit) / (Math.max(Math.abs(actual), Math.abs(limit)) + NEAR_ZERO);
    }),
  );
  return { status, shortfall: gaps.reduce((sum, gap) => sum + gap, status === 'fail' ? PER_CONDITION : UNDECIDED) };
}
