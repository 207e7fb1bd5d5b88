export * from './check';
export * as en1992 from './en-1992';
export * as en1993 from './en-1993';
export * from './mechanics/beam/beam';
export * from './mechanics/beam/diagram';
export * from './mechanics/beam/envelope';
export * from './mechanics/beam/extremes';
export * from './mechanics/beam/solve';
export * from './mechanics/beam-loads';
export * from './mechanics/composite-section';
export * from './mechanics/connectors';
export * from './mechanics/deck';
export * from './mechanics/hogging-section';
export { itemAt, sumOf } from './mechanics/numeric';
export * from './mechanics/sagging-section';
export * from './mechanics/shear-connection';
export * from './mechanics/sheet/deck-section';
export * from './mechanics/sheet/shape';
export * from './mechanics/sheet/thin-walled';
export * from './mechanics/slab';
export * from './mechanics/slab-loads';
export * from './mechanics/slab-shape';
export * from './mechanics/steel';
export * from './mechanics/steel-section';
export * from './mechanics/wet-deck';
export * as niizhb from './niizhb-1987/deck';
export * as soundness from './soundness';
export * as stairs from './stairs';
export * as sto0043 from './sto-0043';
export * as sto0047 from './sto-0047';
export * as sto035 from './sto-035';
export {
  attributed,
  given,
  greatest,
  least,
  lookedUp,
  minus,
  over,
  plus,
  root,
  squared,
  step,
  times,
  type Step,
  type Term,
} from './term';
export { recordsSteps, withoutSteps } from './term';
