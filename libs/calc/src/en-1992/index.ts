export * from './anchorage';
export * from './cracks';
export * from './creep';
export * from './deflection';
export * from './materials';
export * from './shear';
