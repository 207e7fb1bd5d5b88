export * from './concrete-service';
export * from './concrete-strength';
export * from './loads';
export * from './materials';
export * from './steel';
export * from './weights';
