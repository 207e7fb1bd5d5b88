import DataLoader from 'dataloader';

/** Gathers the lookups that the rows of a list make into one query each. One serves one request. */
export class Batches {
  private readonly loaders = new Map<string, DataLoader<number, unknown>>();

  /** Calls whose `question` is equal share one `fetch`. */
  load<T>(
    question: unknown,
    id: number,
    fetch: (ids: readonly number[]) => Promise<ReadonlyMap<number, T>>,
  ): Promise<T> {
    const key = JSON.stringify(question);
    const loader =
      this.loaders.get(key) ??
      new DataLoader<number, unknown>(
        async (ids) => {
          const found = await fetch([...new Set(ids)]);
          return ids.map((each) => found.get(each) ?? new Error(`Nothing is stored for ${key} ${each}`));
        },
        // A later mutation of the same request may change the answer.
        { cache: false, maxBatchSize: 1000 },
      );
    this.loaders.set(key, loader);
    return loader.load(id) as Promise<T>;
  }
}
