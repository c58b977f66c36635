type Method = "GET" | "POST";

declare function send(method: Method, retries?: 0 | 1 | 2): void;

const constant = "GET";
let variable = "GET";
let copied = constant;
let annotated: Method = "POST";
send(constant, 1);
send(variable); // TS2345
send(copied); // TS2345
send(annotated, 3); // TS2345

const request = { method: "GET", retries: 1 };
const frozen = { method: "GET", retries: 1, hosts: ["a", "b"] } as const;
send(request.method); // TS2345
send(frozen.method, frozen.retries);
export const hosts: readonly string[] = frozen.hosts;
export const host: "a" = frozen.hosts[1]; // TS2322

const METHODS = ["GET", "POST"] as const;
for (const method of METHODS) send(method);
for (const method of ["GET", "POST"]) send(method); // TS2345

function one() {
  return "GET";
}

function either(write: boolean) {
  return write ? "POST" : "GET";
}

send(one()); // TS2345
send(either(true));

interface Route { method: Method; path: string; cache?: number | null }

const checked = { method: "GET", path: "/", cache: 60 } satisfies Route;
const declared: Route = { method: "GET", path: "/", cache: 60 };
send(checked.method);
console.log(checked.cache.toFixed(), declared.cache.toFixed()); // TS18049
export const wrong = { method: "GET", path: null } satisfies Route; // TS2322

const routes = { home: { method: "GET", path: "/" } } satisfies Record<string, Route>;
console.log(routes.home.path, routes.about); // TS2339

enum Level { Low, High }
let level = Level.Low;
level = Level.High;
level = "High"; // TS2322
export const rank: number = level;
export const levelName: string = Level[level];

export const path: `/${string}` = `/${variable}`;
export const notPath: `/${string}` = "home"; // TS2322
export const negative: -1 | 1 = -1;
export const big: bigint = 2n * 3n;

export const sign: -1 | 0 | 1 = +1;
export function declaredAbsorbsFresh(given: "up" | "down" | undefined) {
  const move = { way: given ?? "up" };
  const way: "up" | "down" = move.way;
}
