interface User { name: string; team?: string }

declare function load(id: number): Promise<User | null>;
declare function count(): Promise<number>;

export async function awaited() {
  const user = await load(1);
  console.log(user.name, (await load(2)).name, (await load(3))?.name); // TS18047 TS2531
  console.log(load(4).name); // TS2339
  if (!user?.team) return;
  await count();
  return user.team;
}

export const inferred: Promise<string> = awaited(); // TS2322

export async function together() {
  const [user, total] = await Promise.all([load(1), count()]);
  const users = await Promise.all([1, 2].map(load));
  for (const outcome of await Promise.allSettled([load(1)])) {
    if (outcome.status === "fulfilled") console.log(outcome.value.name); // TS18047
  }
  return user.name + total.toFixed() + users[0].name; // TS18047 TS2531
}

export async function chained(): Promise<User> {
  const length = await load(1).then((it) => it?.name ?? "").then((name) => name.length);
  const total = await count().catch(() => null);
  console.log(length + total); // TS18047
  return load(1); // TS2322
}

export const made = new Promise<string>((resolve, reject) => {
  resolve("done");
  resolve(null); // TS2345
  reject(new Error("late"));
});
export const signal = new Promise<void>((resolve) => resolve());

function* lines(text: string) {
  for (const line of text.split("\n")) yield line === "" ? null : line;
  return text.length;
}

for (const line of lines("a\n\nb")) console.log(line.length); // TS18047
const step = lines("a").next();
if (step.done) console.log(step.value.toFixed());

export function* names(users: User[]): Generator<string, void, boolean | undefined> {
  for (const user of users) {
    const again: boolean = yield user.name; // TS2322
    if (again) yield user.team; // TS2322
  }
  yield* ["end"];
}

async function* pages() {
  yield await load(1);
}

export async function consume() {
  for await (const user of pages()) console.log(user.name); // TS18047
}

declare function eachPage(load: (cursor?: string) => Promise<{ next: string | null }>): void;
eachPage(async (cursor) => ({ next: cursor })); // TS2322
