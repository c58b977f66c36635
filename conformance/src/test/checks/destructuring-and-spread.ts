interface Config {
  host: string;
  port?: number;
  proxy: string | null;
  tls?: { cert: string; key?: string };
}

export function defaults(config: Config) {
  const { host, port = 80, proxy = "none", tls: { cert, key } = { cert: "" } } = config;
  return host.length + port + proxy.length + cert.length + key.length; // TS18047 TS18048
}

export function nestedWithoutDefault(config: Config) {
  const { tls: { cert } } = config; // TS2339
  return cert;
}

export function rest(config: Config) {
  const { host: name, tls, ...others } = config;
  console.log(name.length, others.host, others.port.toFixed()); // TS2339 TS18048
  return tls;
}

export function afterGuard(config: Config) {
  if (config.port === undefined || !config.tls) return;
  const { port, tls: { cert } } = config;
  console.log(port.toFixed(), cert);
}

export function tuples(row: [id: number, name?: string, ...tags: string[]]) {
  const [id, name, ...tags] = row;
  const [, fallback = "none"] = row;
  const [count, label] = [1, "one"];
  return id + name.length + tags.length + fallback.length + count.toFixed() + label.trim(); // TS18048
}

export function merge(base: Required<Config>, patch: Partial<Config>, port?: number) {
  const merged: Required<Config> = { ...base, ...patch };
  const overwritten: Required<Config> = { ...base, port }; // TS2322
  const conditional = { host: "a", ...(port !== undefined && { port }) };
  console.log(conditional.port.toFixed()); // TS18048
  return [merged, overwritten];
}

export function fromNullable(config: Config | null): Config {
  return { ...config, host: "localhost" }; // TS2322
}

export function arrays(names: string[], extra: string | null, ids: Set<number>) {
  const all: string[] = [...names, extra]; // TS2322 TS2322
  const mixed: (string | number)[] = [...names, ...ids, ..."abc"];
  const framed: [number, ...string[]] = [0, ...names];
  return [all, mixed, framed];
}

export function generic<T extends { id: number }>(item: T) {
  const { id, ...fields } = item;
  const copy: T & { seen: boolean } = { ...item, seen: true };
  return { id, fields, copy };
}

export function spreadOfNoObject(anything: unknown, mixed: number | { size: 1 }, pair: [number, number]) {
  const [, , third] = pair; // TS2493
  console.log({ ...anything }); // TS2698
  console.log({ ...mixed }); // TS2698
}

export function valuesOrNone(table: Record<string, { size?: number }> | undefined) {
  return Object.values(table ?? {}).map((row) => row.size.toFixed()); // TS18048
}

// Each of these would double the members of the type, were it not joined with the empty object.
export function manyConditionalSpreads(on: boolean) {
  const all = {
    ...(on ? { p0: 1 } : {}), ...(on ? { p1: 1 } : {}), ...(on ? { p2: 1 } : {}), ...(on ? { p3: 1 } : {}),
    ...(on ? { p4: 1 } : {}), ...(on ? { p5: 1 } : {}), ...(on ? { p6: 1 } : {}), ...(on ? { p7: 1 } : {}),
    ...(on ? { p8: 1 } : {}), ...(on ? { p9: 1 } : {}), ...(on ? { p10: 1 } : {}), ...(on ? { p11: 1 } : {}),
    ...(on ? { p12: 1 } : {}), ...(on ? { p13: 1 } : {}), ...(on ? { p14: 1 } : {}), ...(on ? { p15: 1 } : {}),
    ...(on ? { p16: 1 } : {}), ...(on ? { p17: 1 } : {}), ...(on ? { p18: 1 } : {}), ...(on ? { p19: 1 } : {}),
  };
  return all.p19.toFixed(); // TS18048
}

export function spreadOfAny(loose: any): { id: string } {
  return { ...loose, extra: 1 };
}
