import type { EntityManager, EntityTarget, FindOptionsWhere, SelectQueryBuilder } from 'typeorm';
import { pageOf, type Page, type Window } from '../common/paging';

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

  const ranked = matching()
    .select('child.id', 'id')
    .addSelect(`ROW_NUMBER() OVER (PARTITION BY child.${parent} ORDER BY child.${sortKey} ${order})`, 'place');
  if (window.after !== undefined)
    ranked.andWhere(`child.${sortKey} ${order === 'ASC' ? '>' : '<'} :after`, { after: window.after });
  const rows = await manager
    .createQueryBuilder(entity, 'item')
    .where(`item.id IN (SELECT ranked.id FROM (${ranked.getQuery()}) ranked WHERE ranked.place <= :most)`)
    .setParameters({ ...ranked.getParameters(), most: window.size + 1 })
    .orderBy(`item.${sortKey}`, order)
    .getMany();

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

/** One page of a whole table, oldest first. */
export async function tablePage<Row extends { id: number }>(
  manager: EntityManager,
  entity: EntityTarget<Row>,
  window: Window,
): Promise<Page<Row>> {
  const rows = await manager
    .createQueryBuilder(entity, 'item')
    .where('item.id > :after', { after: window.after ?? 0 })
    .orderBy('item.id')
    .limit(window.size + 1)
    .getMany();
  return pageOf(rows, await manager.count(entity), window, ({ id }) => id);
}

export async function rowsById<Row extends { id: number }>(
  manager: EntityManager,
  entity: EntityTarget<Row>,
  ids: readonly number[],
): Promise<Map<number, Row>> {
  const rows = await manager.createQueryBuilder(entity, 'item').whereInIds(ids).getMany();
  return new Map(rows.map((row) => [row.id, row]));
}

/** The row that a client's id names; none for an id that was never given out. */
export async function rowByClientId<Row extends { id: number }>(
  manager: EntityManager,
  entity: EntityTarget<Row>,
  id: string,
): Promise<Row | undefined> {
  return /^[1-9]\d{0,8}$/.test(id) ? (await rowsById(manager, entity, [Number(id)])).get(Number(id)) : undefined;
}
