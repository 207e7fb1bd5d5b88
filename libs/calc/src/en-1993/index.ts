export * from './beams';
export * from './sheeting';
