export function* count() {
  yield await 1;
}
export function label(): string {
  const all = [1].map((it) => `${(await it) || "none"}`);
  return all.join();
}
export async function tick(): void {}
export function* tock(): void {}
console.log((yield 1) + 1);
await 1;
// gives TJ3201
