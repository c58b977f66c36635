type Result<T, E = string> = { ok: true; value: T } | { ok: false; error: E };

const ok = <T>(value: T): Result<T, never> => ({ ok: true, value });
const fail = <E>(error: E): Result<never, E> => ({ ok: false, error });

function andThen<A, B, E>(result: Result<A, E>, next: (value: A) => Result<B, E>): Result<B, E> {
  return result.ok ? next(result.value) : result;
}

function valueOr<T, F>(result: Result<T, unknown>, fallback: F): T | F {
  return result.ok ? result.value : fallback;
}

function required<T>(value: T, name: string): Result<NonNullable<T>> {
  return value == null ? fail(`${name} is ${value}`) : ok(value);
}

function collect<T>(results: Result<T>[]): Result<T[], string[]> {
  const values: T[] = [];
  const errors: string[] = [];
  for (const result of results) {
    if (result.ok) values.push(result.value);
    else errors.push(result.error);
  }
  return errors.length > 0 ? fail(errors) : ok(values);
}

/** For lists that are known to hold a success. */
function firstValue<T>(results: Result<T>[]): T {
  for (const result of results) if (result.ok) return result.value;
  return undefined!;
}

/** An empty cell is undefined, and a dash is a depth that could not be measured. */
function parseDepth(cell: string): Result<number | null | undefined> {
  const text = cell.trim();
  if (text === "") return ok(undefined);
  if (text === "-") return ok(null);
  const depth = Number(text);
  return Number.isNaN(depth) ? fail(`"${text}" is no number`) : ok(depth);
}

const cells = "12.5, ,-,0,deep,1e3".split(",");
for (const cell of cells) {
  const depth = parseDepth(cell);
  const fathoms = andThen(andThen(depth, (it) => required(it, "depth")), (metres) => ok(Math.round(metres / 1.8288)));
  console.log(depth, fathoms, valueOr(fathoms, null));
}
console.log(collect(cells.map(parseDepth)));
console.log(collect(cells.slice(0, 4).map(parseDepth)));
console.log(JSON.stringify(cells.slice(1, 3).map(parseDepth)));
console.log(JSON.stringify(collect(cells.slice(0, 4).map(parseDepth))));
console.log(firstValue(["x", "-", "3"].map(parseDepth)), firstValue([fail("none"), ok(2)]) * 2);
