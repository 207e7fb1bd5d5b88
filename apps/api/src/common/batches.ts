import DataLoader from 'dataloader';

type Key = number | string;

/** Gathers the lookups that the rows of a list make into one query each. One serves one request. */
export class Batches {
  private readonly loaders = new Map<string, DataLoader<Key, unknown>>();

  /** Calls whose `question` is equal share one `fetch`. */
  load<T, Id extends Key = number>(
    question: unknown,
    id: Id,
    fetch: (ids: readonly Id[]) => Promise<ReadonlyMap<Id, T>>,
  ): Promise<T> {
    const key = JSON.stringify(question);
    const loader =
      this.loaders.get(key) ??
      new DataLoader<Key, unknown>(
        async (ids) => {
          const found = await fetch([...new Set(ids as Id[])]);
          return ids.map((each) => found.get(each as Id) ?? new Error(`Nothing is stored for ${key} ${each}`));
        },
        // A later mutation of the same request may change the answer.
        { cache: false, maxBatchSize: 5000 },
      );
    this.loaders.set(key, loader);
    return loader.load(id) as Promise<T>;
  }
}
