// Checksums, packing and tables, in typed arrays and in arrays of a given length.
const CRC_TABLE = new Uint32Array(256).map((_, n) => {
  let c = n;
  for (let k = 0; k < 8; k++) c = c & 1 ? 0xedb88320 ^ (c >>> 1) : c >>> 1;
  return c;
});

function crc32(bytes: Uint8Array): number {
  let crc = 0xffffffff;
  for (const byte of bytes) crc = CRC_TABLE[(crc ^ byte) & 0xff] ^ (crc >>> 8);
  return (crc ^ 0xffffffff) >>> 0;
}

function runLengths(data: Uint8Array): Uint8Array {
  const out = new Uint8Array(data.length * 2);
  let size = 0;
  for (let i = 0; i < data.length; i++) {
    if (size > 0 && out[size - 1] === data[i]) {
      out[size - 2]++;
    } else {
      out[size++] = 1;
      out[size++] = data[i];
    }
  }
  return out.subarray(0, size);
}

function hex(bytes: ArrayLike<number>): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

function primesBelow(limit: number): number[] {
  const composite = new Array<boolean>(limit).fill(false);
  const primes: number[] = [];
  for (let n = 2; n < limit; n++) {
    if (composite[n]) continue;
    primes.push(n);
    for (let m = n * n; m < limit; m += n) composite[m] = true;
  }
  return primes;
}

function distance(a: string, b: string): number {
  const table: number[][] = new Array(a.length + 1);
  for (let i = a.length; i >= 0; i--) {
    table[i] = new Array(b.length + 1);
    for (let j = b.length; j >= 0; j--) {
      table[i][j] = i === a.length ? b.length - j : j === b.length ? a.length - i
        : Math.min(table[i + 1][j] + 1, table[i][j + 1] + 1, table[i + 1][j + 1] + (a[i] === b[j] ? 0 : 1));
    }
  }
  return table[0][0];
}

const memo: number[] = [];
function fibonacci(n: number): number {
  if (memo[n] !== undefined) return memo[n];
  return (memo[n] = n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2));
}

const bytes = new TextEncoder().encode("aaabccé");
console.log(bytes, crc32(bytes).toString(16), hex(runLengths(bytes)), new TextDecoder().decode(bytes.subarray(3)));
const packet = new Uint8Array(6);
packet.set([1, 256, -1]);
packet.set(Uint8Array.of(7.9, 8), 4);
packet[9] = 1;
packet[0] |= 0x80;
console.log(packet.join(), packet[9], packet[9] ?? "none", packet[8] + 1, packet.slice(-2), packet.indexOf(255), [...packet].reverse());
console.log(Int32Array.from([10, 9, 2 ** 31]).sort(), new Int16Array([70000]), new Uint16Array([-1])[0], new Float32Array([0.1])[0], new Float64Array(3).fill(0.5, 1));
console.log(packet.reduce((sum, byte) => sum + byte, 0), packet.filter((byte) => byte > 7), JSON.stringify(packet.slice(0, 2)), packet instanceof Uint8Array);
console.log(String.fromCharCode(...Uint8Array.from("hi", (c) => c.charCodeAt(0))), btoa("user:pass"), atob("aGk="));
console.log(encodeURIComponent("a b&c/é😀"), encodeURI("/a b?x=é#%"), decodeURIComponent("%E2%82%AC%2F"), decodeURI("%41%2F"));
try {
  decodeURIComponent("%E2%82");
} catch (error) {
  console.log(error instanceof URIError, String(error));
}
console.log(primesBelow(30), distance("kitten", "sitting"), fibonacci(70));
const slots = new Array<string>(4);
slots[1] = "b";
slots[6] = "g";
console.log(slots, slots.length, slots.join("-"), slots.map((s) => s.toUpperCase()), JSON.stringify(slots), slots[0] ?? "free");
slots.length = 2;
console.log(slots, new Array(3).join("ab"), [...Array(3).keys()], [...Array(2)].map((_, i) => i * i), Array.from(Array(2), (_, i) => `r${i}`));
const grid = Array(2).fill(null).map(() => Array(3).fill(0));
grid[1][2] += 5;
const buckets: string[][] = [];
for (const word of ["pear", "fig", "plum"]) (buckets[word.length] ??= []).push(word);
console.log(grid, buckets, new Array<number>(), new Array("a", "b"), Array.from({ length: 2 }));

function longestRise(values: number[]): number {
  const lengths = new Array(values.length);
  let best = 0;
  for (let i = 0; i < values.length; i++) {
    let own = 1;
    for (let j = 0; j < i; j++) if (values[j] < values[i] && lengths[j] >= own) own = lengths[j] + 1;
    lengths[i] = own;
    best = Math.max(best, own);
  }
  return best;
}
const marks: number[] = [];
let depth = -1;
marks[depth++] = 7;
console.log(longestRise([3, 1, 2, 5, 4]), marks[depth - 1] + 1, marks.length, marks.at(-1), marks.pop());
