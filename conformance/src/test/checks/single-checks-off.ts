// options: {"noImplicitAny": false, "strictPropertyInitialization": false}
export class Profile {
  name: string;
  photo: string | null;
  cache;

  constructor(photo) {
    this.photo = photo;
  }

  size() {
    return this.name.length + this.photo.length + this.cache.size; // TS2531
  }
}

export function untyped(value, fallback: string | undefined) {
  return value.length + fallback.length; // TS18048
}

export function doesNotEvolve() {
  let value;
  value = "text";
  return value.toFixed();
}

export function staysNull() {
  let owner = null;
  owner = "Kim"; // TS2322
  return owner;
}

export function staysEmpty() {
  const items = [];
  items.push("a"); // TS2345
  return items;
}

export function indexes(key: string) {
  const sizes = { small: 1 };
  return sizes[key].anything;
}

export function stillUnassigned() {
  let total: number;
  return total; // TS2454
}

export function stillReturns(flag: boolean): string { // TS2366
  if (flag) return "yes";
}
