function groupBy<T, K extends string | number>(xs: readonly T[], key: (x: T) => K): Record<K, T[]> {
  return xs.reduce(
    (acc, x) => {
      (acc[key(x)] ||= []).push(x);
      return acc;
    },
    {} as Record<K, T[]>,
  );
}
function pick<T extends object, K extends keyof T>(o: T, ...keys: K[]): Pick<T, K> {
  const r = {} as Pick<T, K>;
  for (const k of keys) r[k] = o[k];
  return r;
}
function omit<T extends object, K extends keyof T>(o: T, key: K): Omit<T, K> {
  const { [key]: _, ...rest } = o;
  return rest;
}
function sortBy<T>(xs: T[], k: keyof T) {
  return [...xs].sort((a, b) => (a[k] < b[k] ? -1 : a[k] > b[k] ? 1 : 0));
}
const mapValues = <V, R>(o: Record<string, V>, f: (v: V, k: string) => R) =>
  Object.fromEntries(Object.entries(o).map(([k, v]) => [k, f(v, k)]));
const pipe =
  <T>(...fs: Array<(x: T) => T>) =>
  (x: T) =>
    fs.reduce((v, f) => f(v), x);
const zip = <A, B>(a: A[], b: B[]): [A, B][] => a.map((x, i) => [x, b[i]]);
function chunk<T>(a: T[], n: number) {
  return Array.from({ length: Math.ceil(a.length / n) }, (_, i) => a.slice(i * n, i * n + n));
}
const people = [
  { name: "Bo", age: 30, team: "a" },
  { name: "Al", age: 25, team: "b" },
  { name: "Cy", age: 30, team: "a" },
];
console.log(
  mapValues(
    groupBy(people, (p) => p.team),
    (v) => v.length,
  ),
  Object.keys(groupBy(people, (p) => p.age)),
);
console.log(
  pick(people[0], "name", "age"),
  omit(people[1], "age"),
  sortBy(people, "name").map((p) => p.name),
);
console.log(
  pipe<number>(
    (x) => x + 1,
    (x) => x * 2,
  )(3),
  zip([1, 2], ["a", "b"]),
  chunk([1, 2, 3, 4, 5], 2),
  new Map(zip(["k"], [1])),
);
