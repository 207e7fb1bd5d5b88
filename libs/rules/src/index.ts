export * from './evaluate/evaluate';
export type { Ground, Measure } from './evaluate/grounds';
export * from './examples';
export * from './facts';
export { describeRuleProblem, InvalidRulesError } from './load/errors';
export * from './load/load-rules';
export { isClose, isOrdering, OPPOSITE, type Operator, type Ordering } from './operators';
export * from './rule';
