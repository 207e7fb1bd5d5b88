export * from './audit-project';
export type { TitledStep } from './facts/fact';
export * from './findings/finding';
export * from './findings/plain';
export type { Wording } from './findings/wording';
export * from './load-project';
export * from './rule-description';
export * from './rulebook';
export * from './vocabulary';
