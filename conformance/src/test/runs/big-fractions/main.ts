// Number theory and 64-bit hashes with bigint.
function gcd(a: bigint, b: bigint): bigint {
  while (b) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (base %= modulus; exponent > 0; exponent >>= 1n) {
    if ((exponent & 1n) === 1n) result = (result * base) % modulus;
    base = base ** 2n % modulus;
  }
  return result;
}

function fnv1a(text: string): bigint {
  let hash = 0xcbf29ce484222325n;
  for (const char of text) hash = BigInt.asUintN(64, (hash ^ BigInt(char.charCodeAt(0))) * 0x100000001b3n);
  return hash;
}

function describe(amount: number | bigint): string {
  return typeof amount === "bigint" ? `${amount + 1n}n` : amount.toFixed(1);
}

class Fraction {
  readonly top: bigint;
  readonly bottom: bigint;

  constructor(top: bigint, bottom = 1n) {
    if (bottom === 0n) throw new RangeError("zero below");
    const common = gcd(top, bottom);
    this.top = top / common;
    this.bottom = bottom / common;
  }

  plus(other: Fraction): Fraction {
    return new Fraction(this.top * other.bottom + other.top * this.bottom, this.bottom * other.bottom);
  }
}

let factorial = 1n;
for (let n = 2n; n <= 25n; n++) factorial *= n;
console.log(factorial, factorial.toString().length, factorial.toLocaleString("en-US"), Number(factorial), gcd(factorial, -(2n ** 40n)));
console.log(modPow(4n, 13n, 497n), fnv1a("hello").toString(16), BigInt.asIntN(8, 200n), ~5n, -7n / 2n, -7n >> 1n, 1n << 70n);
console.log([1n, 2n, 3n].map((n) => new Fraction(1n, n)).reduce((a, b) => a.plus(b)), describe(1), describe(1n));
console.log([10n, -3n, 2n].sort((a, b) => (a < b ? -1 : a > b ? 1 : 0)), new Set([1n, 1n, 2n]).size, [5n].includes(5n), 2.5 > 2n, BigInt(" 0x1f "), BigInt(true), BigInt(1e21));
const balances = new Map<string, bigint>();
balances.set("a", (balances.get("a") ?? 0n) + 5n);
console.log(balances, JSON.stringify({ total: factorial }, (_, value) => (typeof value === "bigint" ? value.toString() : value)));
for (const attempt of [() => BigInt(1.5), () => BigInt("1n"), () => 1n / (factorial - factorial)]) {
  try {
    console.log(attempt());
  } catch (error) {
    console.log(String(error));
  }
}
