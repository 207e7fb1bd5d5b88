import type { EntityManager, EntityTarget, FindOptionsWhere, ObjectLiteral, SelectQueryBuilder } from 'typeorm';
import { pageOf, type Page, type Window } from '../common/windows';
import { COSTS, MOST_COST, TOO_COSTLY } from '../limits/budget';

type NumberColumn<Row> = { [Key in keyof Row]: Row[Key] extends number ? Key : never }[keyof Row] & string;

export interface ChildList<Row> {
  entity: EntityTarget<Row>;
  parent: NumberColumn<Row>;
  sortKey: NumberColumn<Row>;
  order: 'ASC' | 'DESC';
  /** A row must meet one of these. */
  where?: FindOptionsWhere<Row>[];
}

/** One page of the children of each parent, in two queries however many parents there are. */
export async function childPages<Row extends { id: number }>(
  manager: EntityManager,
  { entity, parent, sortKey, order, where = [] }: ChildList<Row>,
  parents: readonly number[],
  window: Window,
): Promise<Map<number, Page<Row>>> {
  const matching = (): SelectQueryBuilder<Row> =>
    manager
      .createQueryBuilder(entity, 'child')
      .setFindOptions({ where })
      .andWhere(`child.${parent} IN (:...parents)`, { parents });

  const counts = await matching()
    .select(`child.${parent}`, 'parent')
    .addSelect('COUNT(*)', 'total')
    .groupBy(`child.${parent}`)
    .getRawMany<{ parent: number; total: number | string }>();

  const wanted = counts.reduce((sum, { total }) => sum + Math.min(Number(total), window.size), 0);
  if (COSTS.row * wanted > MOST_COST) throw TOO_COSTLY;
  const following = matching();
  if (window.after !== undefined)
    following.andWhere(`child.${sortKey} ${order === 'ASC' ? '>' : '<'} :after`, { after: window.after });
  const ofEachParent = (): SelectQueryBuilder<Row> => {
    const ranked = following
      .select('child.id', 'id')
      .addSelect(`ROW_NUMBER() OVER (PARTITION BY child.${parent} ORDER BY child.${sortKey} ${order})`, 'place');
    return manager
      .createQueryBuilder(entity, 'item')
      .where(`item.id IN (SELECT ranked.id FROM (${ranked.getQuery()}) ranked WHERE ranked.place <= :most)`)
      .setParameters({ ...ranked.getParameters(), most: window.size + 1 })
      .orderBy(`item.${sortKey}`, order);
  };
  // Ranking reads every child, which one parent can do without.
  const rows = await (
    parents.length === 1 ? following.orderBy(`child.${sortKey}`, order).limit(window.size + 1) : ofEachParent()
  ).getMany();

  const totals = new Map(counts.map((count) => [count.parent, Number(count.total)]));
  const children = new Map(parents.map((id) => [id, [] as Row[]]));
  for (const row of rows) children.get(row[parent] as number)?.push(row);
  return new Map(
    [...children].map(([id, own]) => [id, pageOf(own, totals.get(id) ?? 0, window, (row) => row[sortKey] as number)]),
  );
}

/** The first child of each parent that has one. */
export async function firstChildren<Row extends { id: number }>(
  manager: EntityManager,
  list: ChildList<Row>,
  parents: readonly number[],
): Promise<Map<number, Row>> {
  const pages = await childPages(manager, list, parents, { size: 1 });
  return new Map([...pages].flatMap(([id, { nodes }]) => nodes.map((row) => [id, row] as const)));
}

/** A condition on the alias `item`, with its parameters. */
export type Restriction = [condition: string, parameters: ObjectLiteral];

function restricted<Row extends ObjectLiteral>(
  manager: EntityManager,
  entity: EntityTarget<Row>,
  restriction: Restriction | undefined,
): SelectQueryBuilder<Row> {
  const query = manager.createQueryBuilder(entity, 'item');
  return restriction ? query.where(...restriction) : query;
}

/** One page of a whole table, in the order of its ids. */
export async function tablePage<Row extends { id: number }>(
  manager: EntityManager,
  entity: EntityTarget<Row>,
  window: Window,
  restriction: Restriction | undefined,
  order: 'ASC' | 'DESC' = 'ASC',
): Promise<Page<Row>> {
  const query = restricted(manager, entity, restriction)
    .orderBy('item.id', order)
    .limit(window.size + 1);
  if (window.after !== undefined)
    query.andWhere(`item.id ${order === 'ASC' ? '>' : '<'} :after`, { after: window.after });
  return pageOf(
    await query.getMany(),
    await restricted(manager, entity, restriction).getCount(),
    window,
    ({ id }) => id,
  );
}

export async function rowsById<Row extends { id: number }>(
  manager: EntityManager,
  entity: EntityTarget<Row>,
  ids: readonly number[],
): Promise<Map<number, Row>> {
  const rows = ids.length > 0 ? await manager.createQueryBuilder(entity, 'item').whereInIds(ids).getMany() : [];
  return new Map(rows.map((row) => [row.id, row]));
}

/** The row that a client's id names; none for an id that was never given out. */
export async function rowByClientId<Row extends { id: number }>(
  manager: EntityManager,
  entity: EntityTarget<Row>,
  id: string,
  restriction: Restriction | undefined,
): Promise<Row | undefined> {
  if (!/^[1-9]\d{0,8}$/.test(id)) return undefined;
  return (
    (await restricted(manager, entity, restriction)
      .andWhere('item.id = :id', { id: Number(id) })
      .getOne()) ?? undefined
  );
}
