export * from './deck';
export * from './diaphragm';
export * from './fasteners';
export * from './frames';
export * from './loads';
export * from './webs';
