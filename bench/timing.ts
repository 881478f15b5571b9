export type Cases = Record<string, () => unknown>;

const ROUNDS = 21;
const ROUND_NANOSECONDS = 30e6;

/** Holds each result, so that the engine cannot drop the work. */
export let sink: unknown;

function timePerCall(run: () => unknown, calls: number): number {
  const start = process.hrtime.bigint();
  for (let call = 0; call < calls; call++) sink = run();
  return Number(process.hrtime.bigint() - start) / calls;
}

export function median(values: number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1];
}

/** The median nanoseconds per call of each case. Rounds take turns, so that drift hits all alike. */
export function medians(cases: Cases): Record<string, number> {
  const entries = Object.entries(cases).map(([name, run]) => {
    let calls = 1;
    while (timePerCall(run, calls) * calls < ROUND_NANOSECONDS) calls *= 2;
    return { name, run, calls, times: [] as number[] };
  });
  for (let round = 0; round < ROUNDS; round++) {
    for (const { run, calls, times } of entries) times.push(timePerCall(run, calls));
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)]));
}
