export * from './floors';
export * from './roofs';
export * from './stairs';
export * from './tests';
export * from './ladders';
