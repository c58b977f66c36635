// A length-prefixed wire format, written into a growing buffer and read from chunks.

class Writer {
  private bytes = new Uint8Array(8);
  private view = new DataView(this.bytes.buffer);
  private position = 0;

  private reserve(count: number): number {
    if (this.position + count > this.bytes.byteLength) {
      const larger = new ArrayBuffer((this.position + count) * 2);
      new Uint8Array(larger).set(this.bytes);
      this.bytes = new Uint8Array(larger);
      this.view = new DataView(larger);
    }
    const start = this.position;
    this.position += count;
    return start;
  }

  reading(id: bigint, celsius: number, label: string): this {
    const text = new TextEncoder().encode(label);
    const start = this.reserve(14 + text.length);
    this.view.setUint16(start, text.length);
    this.view.setBigUint64(start + 2, id, true);
    this.view.setFloat32(start + 10, celsius);
    this.bytes.set(text, start + 14);
    return this;
  }

  finish(): Uint8Array {
    return this.bytes.subarray(0, this.position);
  }
}

interface Reading {
  id: bigint;
  celsius: number;
  label: Uint8Array;
}

function* readings(frames: Uint8Array): Generator<Reading> {
  let rest = frames;
  while (rest.length > 0) {
    const view = new DataView(rest.buffer, rest.byteOffset, rest.byteLength);
    const end = 14 + view.getUint16(0);
    yield { id: view.getBigUint64(2, true), celsius: view.getFloat32(10), label: rest.subarray(14, end) };
    rest = rest.subarray(end);
  }
}

// No Int32Array is shared, so these stay Java arrays.
function histogram(bytes: Uint8Array): Int32Array {
  const counts = new Int32Array(4);
  for (let i = 0; i < bytes.length; i++) counts[bytes[i] >> 6]++;
  return counts;
}

const frames = new Writer().reading(2n ** 63n + 5n, -3.5, "tromsø").reading(7n, 0.1, "oslo").finish();
for (const { id, celsius, label } of readings(frames)) {
  label[0] -= 32;
  console.log(id, celsius, new TextDecoder().decode(label), label.byteOffset);
}
console.log(frames.length, frames[14], histogram(frames));

try {
  console.log([...readings(frames.subarray(0, 9))].length);
} catch (error) {
  console.log(error instanceof RangeError, (error as Error).message);
}

const decoder = new TextDecoder("utf-8", { fatal: true });
console.log([decoder.decode(frames.subarray(14, 20), { stream: true }), decoder.decode(frames.subarray(20, 21))]);
try {
  decoder.decode(frames.subarray(14, 20));
} catch (error) {
  console.log((error as Error).message);
}

const field = new Uint8Array(6);
const { read, written } = new TextEncoder().encodeInto("añ€", field.subarray(2));
console.log(read, written, field);

export {};
