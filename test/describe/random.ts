export interface Random {
  chance(probability: number): boolean;
  pick<Item>(items: readonly Item[]): Item;
  some<Item>(items: readonly Item[], probability: number): Item[];
  times<Item>(most: number, make: () => Item): Item[];
}

/** The same seed gives the same choices, so a failure names its seed. */
export function randomFrom(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  const next = (): number => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
  return {
    chance: (probability) => next() < probability,
    pick: (items) => items[Math.floor(next() * items.length)],
    some: (items, probability) => items.filter(() => next() < probability),
    times: (most, make) => Array.from({ length: Math.floor(next() * (most + 1)) }, make),
  };
}

/** `DESCRIBE_RUNS=20` asks for twenty times as many. */
export function seeds(count: number): number[] {
  return [...Array(count * Number(process.env.DESCRIBE_RUNS ?? 1)).keys()];
}
