const WARM_UP = 5000;
const ROUND = 400;
const ROUNDS = 9;

/** Repeats some work for a number of milliseconds, and gives those that one call takes. */
function repeat(work: () => number, duration: number, checksum: number): number {
  const start = Date.now();
  let calls = 0;
  while (Date.now() - start < duration) {
    if (work() !== checksum) throw new Error("The work has given another result.");
    calls++;
  }
  return (Date.now() - start) / calls;
}

/** Prints the checksum of some work, and the milliseconds of one call in the median round. */
export function measure(work: () => number): void {
  const checksum = work();
  repeat(work, WARM_UP, checksum);
  const rounds: number[] = [];
  for (let i = 0; i < ROUNDS; i++) rounds.push(repeat(work, ROUND, checksum));
  console.log(checksum, rounds.sort((a, b) => a - b)[(ROUNDS - 1) / 2]);
}

/** Whole numbers below a limit, the same ones in each run. */
export function dice(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => (state = (state * 48271) % 2147483647) % limit;
}
