import type { EntityManager, EntityTarget, ObjectLiteral } from 'typeorm';

// Under the limit that both databases put on one statement, and quick enough not to hold up other requests.
const PARAMETERS_PER_STATEMENT = 8000;

export function* chunksOf<T>(items: Iterable<T>, size: number): Generator<T[]> {
  let chunk: T[] = [];
  for (const item of items) {
    if (chunk.push(item) < size) continue;
    yield chunk;
    chunk = [];
  }
  if (chunk.length > 0) yield chunk;
}

export async function insertOne<Row extends { id: number }>(
  manager: EntityManager,
  entity: EntityTarget<Row>,
  values: Omit<Row, 'id'>,
): Promise<Row> {
  const { identifiers } = await manager.insert<ObjectLiteral>(entity, { ...values });
  return { ...values, id: identifiers[0]?.['id'] as number } as Row;
}

/** Plain SQL: the query builder takes several times as long as the database does. */
export async function insertMany<Row extends { id: number }>(
  manager: EntityManager,
  entity: EntityTarget<Row>,
  rows: Iterable<Omit<Row, 'id'>>,
  { skipExisting = false, rowsPerStatement = Infinity } = {},
): Promise<void> {
  const { driver } = manager.connection;
  const { tableName, columns } = manager.connection.getMetadata(entity);
  const given = columns.filter(({ isGenerated }) => !isGenerated);
  const head = `INSERT INTO ${driver.escape(tableName)} (${given.map(({ databaseName }) => driver.escape(databaseName)).join()})`;
  const statements = new Map<number, string>();
  const statementFor = (count: number): string => {
    const tuple = (row: number): string =>
      `(${given.map((_, column) => driver.createParameter('', row * given.length + column)).join()})`;
    const tuples = Array.from({ length: count }, (_, row) => tuple(row));
    return `${head} VALUES ${tuples.join()}${skipExisting ? ' ON CONFLICT DO NOTHING' : ''}`;
  };
  for (const chunk of chunksOf(rows, Math.min(rowsPerStatement, Math.floor(PARAMETERS_PER_STATEMENT / given.length)))) {
    const statement = statements.get(chunk.length) ?? statementFor(chunk.length);
    statements.set(chunk.length, statement);
    const parameters: unknown[] = [];
    for (const row of chunk as ObjectLiteral[]) {
      for (const column of given) parameters.push(driver.preparePersistentValue(row[column.propertyName], column));
    }
    await manager.query(statement, parameters);
  }
}
