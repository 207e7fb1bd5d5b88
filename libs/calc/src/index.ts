export * from './mechanics/connectors';
export * from './mechanics/deck';
export * from './mechanics/slab';
export * from './mechanics/steel';
export * as sto0047 from './sto-0047/detailing';
export * as sto035 from './sto-035/detailing';
export type { Step, Term } from './term';
