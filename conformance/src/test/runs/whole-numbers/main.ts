function hash(s: string) {
  let h = 0;
  for (let i = 0; i < s.length; i++) {
    h = (h << 5) - h + s.charCodeAt(i);
    h |= 0;
  }
  return h >>> 0;
}
function fnv(s: string) {
  let h = 0x811c9dc5;
  for (let i = 0; i < s.length; i++) {
    h ^= s.charCodeAt(i);
    h = Math.imul(h, 0x01000193);
  }
  return (h >>> 0).toString(16);
}
function djb(s: string) {
  let h = 5381;
  let i = s.length;
  while (i > 0) {
    h = (h * 33) ^ s.charCodeAt(--i);
  }
  return h;
}
function fib(n: number) {
  let a = 0,
    b = 1;
  const xs = [1];
  for (let i = 0; i < n; i++) {
    const t = a + b;
    a = b;
    b = t;
    if (xs[a]) xs.push(1);
  }
  return b;
}
function pop(n: number) {
  let v = n | 0;
  let c = 0;
  while (v) {
    v &= v - 1;
    c++;
  }
  return c;
}
function xs32() {
  let x = 123456789;
  const out: number[] = [];
  for (let i = 0; i < 4; i++) {
    x ^= x << 13;
    x ^= x >>> 17;
    x ^= x << 5;
    out.push(x, x >>> 0, -x, x + x, (x + x) | 0, x * 3, (x * 3) | 0, (x * x) | 0, x % 7, x / 2);
  }
  return out;
}
function search(a: number[], t: number) {
  let lo = 0,
    hi = a.length - 1;
  while (lo <= hi) {
    const mid = (lo + hi) >>> 1;
    if (a[mid] === t) return mid;
    if (a[mid] < t) lo = mid + 1;
    else hi = mid - 1;
  }
  return ~lo;
}
function half(a: string[]) {
  let i = 0;
  i = a.length / 2;
  return a[i] ?? "none";
}
function words(s: string) {
  let out = "";
  let i = 0;
  while (i < s.length) {
    out += s[i];
    out += i;
    i += 2;
  }
  return out + out.length;
}
function grid() {
  let t = "#";
  for (let r = 0; r < 2; r++) {
    let row = "";
    for (const c of [1.5, null, undefined]) row += c;
    t += row + "\n";
  }
  return t;
}
const MASK = 255;
const z = 0;
console.log(
  hash("hello world, how are you"),
  fnv("hello"),
  djb("some longer text"),
  fib(60),
  pop(-1),
  xs32().join(),
  search([1, 3, 5], 4),
  half(["a", "b", "c"]),
  words("abcdef"),
  grid(),
  (300 & MASK) / MASK,
  -z & 1,
  1 / -z,
  1 / (z * -1),
  0 * -1,
  3 * 6,
  (2 ** 31) | 0,
  1 << 31,
  (1 << 31) - 1,
  -(1 << 31),
);
function overflow() {
  let m = 1;
  const seen: number[] = [];
  for (let i = 0; i < 34; i++) {
    m <<= 1;
    seen.push(m & 0x7fffffff);
  }
  let u = -1;
  u >>>= 0;
  let k = 1 << 30;
  k += 1;
  k = k + k;
  return [m, u, k, seen[29]];
}
console.log(overflow());
