const [MOST_KEPT, LONGEST_KEPT] = [5000, 200];

/** For a pure function of a name, of which a project uses a few over and over. */
export function remembered<T extends object | string>(compute: (name: string) => T): (name: string) => T {
  const results = new Map<string, T>();
  return (name) => {
    let result = results.get(name);
    if (result !== undefined) return result;
    result = compute(name);
    if (results.size >= MOST_KEPT) results.clear();
    if (name.length <= LONGEST_KEPT) results.set(name, result);
    return result;
  };
}
