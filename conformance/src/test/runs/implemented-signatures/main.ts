interface Cache<K, V> { get(key: K): V | undefined; set(key: K, value: V): void }
class Strong<K, V> implements Cache<K, V> {
  private map = new Map<K, V>();
  get(key: K): V | undefined { return this.map.get(key); }
  set(key: K, value: V): void { this.map.set(key, value); }
}
export interface Options { cache?: Strong<string, string | null>; any?: Cache<string, unknown> }
const cache: Cache<string, number> = new Strong<string, number>();
cache.set("a", 1);
console.log(cache.get("a"), cache.get("b"));

function withValue<R, This = unknown>(make: (self: This | null | undefined) => R, self?: This | null): R { return make(self); }
console.log(withValue((self) => String(self)), withValue((self) => String(self), null));

interface Failure { readonly reason: string; raise(): never }
class Refused implements Failure {
  constructor(readonly reason: string) {}
  raise(): never { throw new Error(this.reason); }
}
function check(failure: Failure | undefined): number { return failure ? failure.raise() : 1; }
function direct(failure: Refused): number { return failure.raise(); }
for (const attempt of [() => check(new Refused("no")), () => direct(new Refused("never"))]) {
  try { attempt(); } catch (error) { console.log((error as Error).message); }
}

interface Mapper<T> { value: T; convert<T>(change: () => T): T }
const mapper: Mapper<string> = { value: "v", convert(change) { return change(); } };
console.log(mapper.convert(() => 1) + 1, mapper.value);
