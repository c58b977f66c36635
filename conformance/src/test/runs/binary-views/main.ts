// Several kinds of view on one buffer, and a function that takes any binary data.

function bytesOf(data: ArrayLike<number> | Uint8Array | ArrayBufferView | ArrayBufferLike): Uint8Array {
  if (data instanceof Uint8Array) return data;
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (data instanceof ArrayBuffer || data instanceof SharedArrayBuffer) return new Uint8Array(data);
  return Uint8Array.from(data);
}

function describe(value: unknown): string {
  if (value instanceof DataView) return `view starting with ${value.getInt8(0)}`;
  if (value instanceof ArrayBuffer) return `buffer of ${value.byteLength}`;
  return ArrayBuffer.isView(value) ? `array of ${value.byteLength}` : typeof value;
}

function wipe(...arrays: (Uint8Array | Uint32Array)[]): void {
  for (const array of arrays) array.fill(0);
}

const buffer = new ArrayBuffer(8);
const pixels = new Uint8ClampedArray(buffer);
const words = new Uint32Array(buffer);
const signed = new Int8Array(buffer, 4);
pixels.set([300, -5, 1.5, 2.5]);
signed[0] = -2;
words[1] |= 0xff00;
console.log(pixels, words, signed, words.BYTES_PER_ELEMENT);
console.log(buffer, new DataView(buffer, 2, 3));
console.log(buffer.slice(-4, -1), `${signed}`, JSON.stringify(signed));

const bits = new Float32Array([1, -0.5]);
const view: ArrayBufferView = bytesOf(bits);
console.log(bytesOf(bits).join(), bytesOf([1, 256]).join(), bytesOf(buffer).buffer === buffer, bytesOf(view) === view);
console.log([new DataView(buffer), buffer, bits, "text"].map(describe));

const all = Int8Array.of(5, -3, 9, 1, 7);
all.subarray(1, 4).sort();
console.log(all, all.map((it) => it * 30), all.slice(3).byteOffset, all.subarray(-2).indexOf(7));

const copy = structuredClone({ pixels, words });
wipe(words, bytesOf(bits));
copy.words[0] = 1;
console.log(copy.pixels[0], pixels[0], bits);

try {
  console.log(new Int16Array(buffer, 1));
} catch (error) {
  console.log(String(error));
}

export {};
