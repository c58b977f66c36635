type Clock = () => number;

interface Verdict {
  allowed: boolean;
  retryIn?: number;
}

function tokenBucket(capacity: number, refillEvery: number, now: Clock) {
  let tokens = capacity;
  let lastRefill: number | undefined;
  const refill = (): void => {
    lastRefill ??= now();
    const earned = Math.floor((now() - lastRefill) / refillEvery);
    tokens = Math.min(capacity, tokens + earned);
    lastRefill += earned * refillEvery;
  };
  return (cost = 1): Verdict => {
    refill();
    if (tokens < cost) return { allowed: false, retryIn: lastRefill! + (cost - tokens) * refillEvery - now() };
    tokens -= cost;
    return { allowed: true };
  };
}

function once<T>(compute: () => T): () => T {
  let cell: { value: T } | null = null;
  return () => (cell ??= { value: compute() }).value;
}

function countdown(remaining: number, done?: () => void): () => number {
  return () => {
    if (--remaining === 0) done?.();
    return remaining;
  };
}

let time = 0;
const take = tokenBucket(2, 100, () => time);
let firstRefusal: number | null = null;
const attempt = (at: number, cost?: number): void => {
  time = at;
  const verdict = take(cost);
  if (!verdict.allowed) firstRefusal ??= at;
  console.log(at, verdict);
};
attempt(0);
attempt(10);
attempt(20);
attempt(150, 2);
attempt(400, 2);
console.log("first refusal:", firstRefusal);

let reads = 0;
const quota = once<number | undefined>(() => (reads++ > 0 ? 5 : undefined));
console.log(quota(), quota(), reads);

const tick = countdown(2, () => console.log("window closed"));
console.log(tick(), tick(), countdown(1)());

// Each round of the loop has its own variable.
const backoffs: (() => string)[] = [];
for (let round = 0, delay = 50; round < 3; round++, delay *= 2) backoffs.push(() => `${round}:${delay}`);
console.log(backoffs.map((backoff) => backoff()));
