export { Accounts } from './accounts/accounts';
export { Tokens } from './accounts/tokens';
export type { Role } from './accounts/viewer';
export { backUp } from './database/backup';
export { databaseName, isPostgres, openDatabase } from './database/open';
export * from './server';
