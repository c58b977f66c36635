// options: {"strict": false}
export function untyped(name, { size }, ...others) {
  return name.anything + size + others.length;
}

export function variables() {
  let value;
  const items = [];
  const read = () => value.length + items[0].length;
  let owner = null;
  owner = "Kim";
  owner = 3;
  return read() + owner.whatever;
}

export function indexes(key: string) {
  const sizes = { small: 1 };
  return sizes[key] + sizes["large"] + sizes.medium; // TS2339
}

export function caught() {
  try {
    JSON.parse("{");
  } catch (error) {
    console.log(error.message);
  }
}

export function freeThis() {
  return this.name;
}

export class Loose {
  name: string;
  cache;

  put(key, value) {
    this.cache[key] = value;
    this.name = null;
    this.name = 3; // TS2322
  }
}

export const bivariant: (id: string | number) => void = (id: string) => id.trim();
export const unrelated: (id: number) => void = (id: string) => id.trim(); // TS2322

const state = { items: [], owner: null };
state.items.push("a");
state.owner = "Kim";
untyped(); // TS2555
untyped.call(null, 1, 2, 3);
