interface Filter { status?: string; owner?: string; page: number }
const query = (filter: Filter) => Object.entries(filter).map(([key, value]) => `${key}=${value}`).join("&");
const filter: Filter = { page: 2, owner: "me" };
filter.status = "open";
console.log(query(filter));
delete filter.owner;
filter.owner = "you";
filter.page = 3;
console.log(query(filter), query({ ...filter, page: 4 }), query({ owner: "x", ...filter }));

interface Column { id: number; title: string }
const column: Column = { title: "Price", id: 1 };
console.log(Object.keys(column), Object.values({ ...column, id: 2 }), column);

const counts: Partial<Record<"a" | "b", number>> = {};
for (const key of ["b", "a", "b"] as const) counts[key] = (counts[key] ?? 0) + 1;
for (const key in counts) console.log(key);

const stock: Record<string, number> = { pears: 1, plums: 2, figs: 3 };
for (const fruit in stock) {
  if (fruit === "pears") delete stock.plums;
  console.log(fruit);
}

interface Config { host: string; port: number; tags: string[] }
const defaults: Config = { host: "localhost", port: 80, tags: [] };
const load = (raw: Record<string, any>): Config => ({ ...defaults, ...raw });
const merge = (base: Config, more?: Partial<Config>): Config => ({ ...base, ...(more || {}) });
const orNone = (base: Config, more: Partial<Config> | null): Config => ({ ...base, ...(more ?? {}) });
console.log(load({ port: 81 }), merge(defaults).port, merge(defaults, { host: "h" }).host, orNone(defaults, null).port);
