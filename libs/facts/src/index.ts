export * from './building';
export * from './checks';
export * from './fact';
export { glossary } from './glossary';
export * from './input-checks';
export { fieldsOn, givenFields, leaving, type Trail } from './reads';
export * from './table';
export type * from './types';
export { Work, type Derivation } from './work';
