import { setImmediate } from 'node:timers/promises';
import { Mutex } from 'async-mutex';
import DataLoader from 'dataloader';
import { COSTS, type Budget } from '../limits/budget';

type Key = number | string;

/** Gathers the lookups that the rows of a list make into one query each. One serves one request. */
export class Batches {
  private readonly loaders = new Map<string, DataLoader<Key, unknown>>();
  private readonly turns = new Mutex();

  constructor(readonly budget: Budget) {}

  /** Calls whose `question` is equal share one `fetch`. */
  async load<T, Id extends Key = number>(
    question: unknown,
    id: Id,
    fetch: (ids: readonly Id[]) => Promise<ReadonlyMap<Id, T>>,
  ): Promise<T> {
    const key = JSON.stringify(question);
    const loader =
      this.loaders.get(key) ??
      new DataLoader<Key, unknown>(
        async (ids) => {
          const found = await this.inTurn(() => fetch([...new Set(ids as Id[])]));
          return ids.map((each) => found.get(each as Id) ?? new Error(`Nothing is stored for ${key} ${each}`));
        },
        // A later mutation of the same request may change the answer.
        { cache: false, maxBatchSize: 5000 },
      );
    this.loaders.set(key, loader);
    const found = (await loader.load(id)) as T;
    // Each asker pays, even for the same rows: each goes on to resolve their fields.
    this.budget.spend(COSTS.row * ((found as { nodes?: unknown[] }).nodes?.length ?? 1));
    return found;
  }

  /** One at a time, so that a request that has run out reads no more. */
  private inTurn<Found>(fetch: () => Promise<Found>): Promise<Found> {
    return this.turns.runExclusive(async () => {
      await setImmediate();
      this.budget.spend(0);
      return fetch();
    });
  }
}
