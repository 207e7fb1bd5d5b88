export { STAGES, type Definition, type FailureMode, type Stage, type Topic } from './definition';
export type { Canvas, Paint, Point, Side, Sizes } from './drawing';
export * from './kinds';
export * from './links';
export { ADVERSE_FACT } from './soundness/adverse';
export { namesTaken } from './names-taken';
