export { Accounts } from './accounts/accounts';
export { Tokens } from './accounts/tokens';
export type { Role } from './accounts/viewer';
export { backUp } from './database/backup';
export { openDatabase } from './database/open';
export * from './server';
