export * from './audit-json';
export * from './audit-text';
export * from './comparison';
export { groupBy } from './layout';
export * from './rule-text';
export * from './table-grid';
export * from './formats';
export { REPORT_POLICY } from './html/html-report';
export * from './report';
