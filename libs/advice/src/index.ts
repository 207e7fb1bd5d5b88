export * from './fix';
export * from './suggest';
export { differenceText } from './wording';
export type { Brief } from './sizing/brief';
export type { Check } from './sizing/judge';
export * from './sizing/select';
export { spanTables, TABLE_KINDS } from './sizing/tables';
export type { SpanTable, SpanTables, TableBrief, TableCell, TableKind } from './sizing/tables';
