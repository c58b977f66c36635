interface User { id: string; name: string; teamId?: string }
interface Order { id: number; total: number }
const users = new Map<string, User>([["u1", { id: "u1", name: "Ada", teamId: "t" }]]);
async function findUser(id: string): Promise<User | undefined> { return users.get(id); }
async function userOrNull(id: string): Promise<User | null> { return users.get(id) ?? null; }
async function ordersOf(user: User): Promise<Order[]> { return [{ id: 1, total: user.name.length }, { id: 2, total: 5 }]; }
async function price(sku: string): Promise<number> { if (sku === "") throw new Error("no sku"); return sku.length; }
async function audit(text: string): Promise<void> { console.log("audit", text); }

export async function total(): Promise<number> {
  const tea = await price("tea");
  const milk = await price("milk");
  const cup = await price("cup");
  return tea + milk + cup;
}
export async function summary(id: string): Promise<string> {
  const user = await findUser(id);
  if (!user) return "nobody";
  const orders = await ordersOf(user);
  await audit(user.name);
  return `${user.name}: ${orders.length}`;
}
export async function nullable(id: string): Promise<string | null> {
  const user = await userOrNull(id);
  if (user === null) return null;
  const orders = await ordersOf(user);
  return `${user.name}: ${orders.length}`;
}
export async function safe(sku: string): Promise<number> {
  try {
    return await price(sku);
  } catch (e) {
    console.log("failed");
    return 0;
  } finally {
    console.log("done");
  }
}
export async function sum(skus: string[]): Promise<number> {
  let all = 0;
  for (const sku of skus) {
    const each = await safe(sku);
    if (each === 0) continue;
    all += each;
  }
  await audit(`sum ${all}`);
  return all;
}
export async function retry(times: number): Promise<number> {
  for (let attempt = 1; attempt <= times; attempt++) {
    try {
      return await price(attempt < 3 ? "" : "ok");
    } catch {
      await audit(`attempt ${attempt}`);
    }
  }
  throw new Error("gave up");
}
export async function notify(id: string, loud: boolean): Promise<void> {
  const user: User | undefined = await findUser(id);
  if (user === undefined) return;
  if (loud) await audit("loud");
  await audit(user.id);
}
export async function both(id: string): Promise<string> {
  const [user, cost] = await Promise.all([findUser(id), price(id)]);
  const label = user?.name ?? "?";
  const extra = await price(label);
  return label + (cost + extra);
}
export async function unawaited(): Promise<number> {
  try { return price(""); } catch { return -1; } finally { console.log("finally first"); }
}
const inflight = new Map<string, Promise<number>>();
async function loadOnce(key: string): Promise<number> {
  try { return await price(key); } finally { inflight.delete(key); }
}
export function cached(key: string): Promise<number> {
  let p = inflight.get(key);
  if (!p) { p = loadOnce(key); inflight.set(key, p); }
  return p;
}
export function chained(id: string): Promise<string> {
  return findUser(id).then((u) => u?.name ?? "none").then((n) => n.toUpperCase()).catch(() => "failed").finally(() => console.log("chained"));
}
(async () => {
  console.log(await total(), await summary("u1"), await summary("x"), await nullable("u1"), await nullable("x"));
  console.log(await sum(["a", "", "bcd"]), await retry(4));
  await notify("u1", true);
  await notify("x", false);
  console.log(await both("u1"), await unawaited().catch((e) => e.message));
  console.log(await Promise.all([cached("k"), cached("k")]), inflight.size, await chained("u1"));
})();
