import { UsageError } from '@normcheck/project';
import { MigrationExecutor, type DataSource } from 'typeorm';
import { InitialSchema } from './migrations/1797724800000-initial-schema';
import { Accounts } from './migrations/1797728400000-accounts';
import { Reviews } from './migrations/1797732000000-reviews';
import { ProjectDecisions } from './migrations/1797811200000-project-decisions';
import { ENTITIES } from './rows';

export const SCHEMA = { entities: ENTITIES, migrations: [InitialSchema, Accounts, Reviews, ProjectDecisions] };

/** Runs all the pending migrations or none, and tells whether it made the schema. `name` is for messages. */
export async function migrate(source: DataSource, name: string): Promise<boolean> {
  const known = source.migrations.map((migration) => migration.name);
  const applied = await new MigrationExecutor(source).getExecutedMigrations();
  if (applied.some((migration) => !known.includes(migration.name)))
    throw new UsageError(
      `база ${name} создана более новой версией normcheck или другой программой`,
      `the database ${name} was written by a newer normcheck or by another program`,
    );
  await source.runMigrations({ transaction: 'all' });
  return applied.length === 0;
}
