export * from './bars';
export * from './concrete';
export * from './connectors';
export * from './deck-buckling';
export * from './decks';
export * from './roofing';
export * from './sections';
export { catalogueDigest, sourceOf, SOURCES, type CatalogueSource, type Entry } from './seeds';
export * from './steels';
