/** An item that must exist. */
export function itemAt<T>(items: readonly T[], index: number): T {
  const item = items[index < 0 ? items.length + index : index];
  if (item === undefined) throw new RangeError(`There is no item ${index} among ${items.length}`);
  return item;
}

export function sumOf<T>(items: readonly T[], valueOf: (item: T) => number): number {
  let sum = 0;
  for (const item of items) sum += valueOf(item);
  return sum;
}

/** Where a rising function reaches zero; an end of the interval if it does not. */
export function zeroOf(rising: (x: number) => number, low: number, high: number): number {
  for (let halving = 0; halving < 50; halving++) {
    const middle = (low + high) / 2;
    if (rising(middle) < 0) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}

const GOLDEN = (Math.sqrt(5) - 1) / 2;

function summitBetween(height: (x: number) => number, low: number, high: number): number {
  let [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
  let [atLeft, atRight] = [height(left), height(right)];
  for (let narrowing = 0; narrowing < 24; narrowing++) {
    if (atLeft >= atRight) {
      high = right;
      right = left;
      atRight = atLeft;
      left = high - GOLDEN * (high - low);
      atLeft = height(left);
    } else {
      low = left;
      left = right;
      atLeft = atRight;
      right = low + GOLDEN * (high - low);
      atRight = height(right);
    }
  }
  return (low + high) / 2;
}

/** Where a function is highest. Every local peak among the rising `stations` is refined, so they must include its kinks. */
export function summitOf(height: (x: number) => number, stations: readonly number[]): number {
  const heights = stations.map(height);
  let [best, top] = [itemAt(stations, 0), -Infinity];
  stations.forEach((station, index) => {
    const here = itemAt(heights, index);
    if (
      (index > 0 && here <= itemAt(heights, index - 1)) ||
      (index < heights.length - 1 && here < itemAt(heights, index + 1))
    )
      return;
    const refined = summitBetween(height, stations[index - 1] ?? station, stations[index + 1] ?? station);
    const there = height(refined);
    const [x, value] = there > here + 1e-12 * Math.abs(here) ? [refined, there] : [station, here];
    if (value > top) [best, top] = [x, value];
  });
  return best;
}

/** Straight lines between the points of a table whose `xs` rise; level beyond its ends. */
export function interpolate(x: number, xs: readonly number[], ys: readonly number[]): number {
  const upper = xs.findIndex((each) => each >= x);
  if (upper <= 0) return itemAt(ys, upper);
  const share = (x - itemAt(xs, upper - 1)) / (itemAt(xs, upper) - itemAt(xs, upper - 1));
  return itemAt(ys, upper - 1) + share * (itemAt(ys, upper) - itemAt(ys, upper - 1));
}
