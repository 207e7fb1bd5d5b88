export const RULEBOOK = Symbol('rulebook');
