// Records buffers, their views and UTF-8 in Node 20: node record-binary.cjs > recorded-binary.jsonl
const util = require("node:util");
const { scale, random, below, pick, many, record } = require("./recorder.cjs");

const arrays = ["Int8", "Uint8", "Uint8Clamped", "Int16", "Uint16", "Int32", "Uint32", "Float32", "Float64"].map((it) => `${it}Array`);
const fields = ["Int8", "Uint8", "Int16", "Uint16", "Int32", "Uint32", "Float32", "Float64", "BigInt64", "BigUint64"];
const number = () => pick([0, -1, 0.5, 1.5, 254.5, 256, -129, 40000, 2 ** 31, -(2 ** 33) - 5, 1e40, 0.1, -Infinity, below(300)]);
const index = () => pick([0, 0, 1, 2, 3, 4, 8, -1, -3, 1.7, NaN, 20]);
const bytes = (count) => many(count, () => below(256));
const bufferOf = (numbers) => new Uint8Array(numbers).buffer;
const shown = (...values) => util.format(values);

for (let i = 0; i < 250 * scale; i++) {
  record("binary view", (name, content, place) => {
    const view = new globalThis[name](bufferOf(content), ...place);
    return shown(view, view.byteOffset, view.byteLength, view.BYTES_PER_ELEMENT, structuredClone(view).buffer);
  }, pick([...arrays, "DataView"]), bytes(pick([0, 7, 8, 16, 16])), many(below(3), index));

  record("binary parts", (name, numbers, range, at, value) => {
    const array = new globalThis[name](numbers);
    const [part, copy] = [array.subarray(...range), array.slice(...range)];
    part[at] = value;
    return shown(array, part, part.byteOffset, copy, array.buffer.slice(...range), part.length > 0 ? part[0] : "none");
  }, pick(arrays), many(below(6), number), many(below(3), index), index(), number());

  record("binary overlap", (to, from, content, count, offset) => {
    const buffer = bufferOf(content);
    new globalThis[to](buffer).set(new globalThis[from](buffer, 0, count), offset);
    return shown(buffer);
  }, pick(arrays), pick(arrays), many(16, () => below(100)), below(3), below(4));

  const kind = pick(fields);
  const kinds = [kind, random() < 0.5 ? kind : pick(fields)];
  record("binary field", (written, read, offset, value, order) => {
    const view = new DataView(new ArrayBuffer(12), 1, 10);
    view[`set${written}`](offset, written.startsWith("Big") ? BigInt(value) : value, ...order);
    return shown(view.buffer, view[`get${read}`](offset, ...order));
  }, ...kinds, index(), kind.startsWith("Big") ? pick([-1, 5, 2 ** 63, 2 ** 70 + 2 ** 30]) : number(),
  kinds.some((it) => it.endsWith("8")) ? [] : pick([[], [true], [false]]));

  const pieces = [[65], [0xef, 0xbb, 0xbf], [0xc3, 0xa9], [0xe2, 0x82, 0xac], [0xf0, 0x9f, 0x98, 0x80]];
  const faults = [[0xed, 0xa0, 0x80], [0xc0, 0x80], [0xe0, 0x80], [0xf4, 0x90], [0xf0, 0x9f], [0xff], [0x80]];
  record("binary decode", (content, cut, options) => {
    const decoder = new TextDecoder("utf-8", options);
    const all = new Uint8Array(content);
    return decoder.decode(all.subarray(0, cut), { stream: true }) + decoder.decode(all.subarray(cut)) + "|" + decoder.decode(all.buffer);
  }, [...pick(pieces), 66, ...many(below(4), () => pick(random() < 0.7 ? pieces : faults)).flat()], below(8), { fatal: random() < 0.3, ignoreBOM: random() < 0.3 });
}
for (let room = 0; room < 14; room++) {
  record("binary encode", (text, size) => {
    const target = new Uint8Array(size + 1);
    const { read, written } = new TextEncoder().encodeInto(text, target.subarray(1));
    return shown(read, written, target);
  }, "aé€😀z", room);
}
for (const source of [3, "2", null, true, -1, ["1", null, "x"], { length: 2, 0: 7 }]) {
  record("binary source", (it) => shown(new Float64Array(it)), source);
}
record("binary view", (name, content) => {
  const view = new DataView(bufferOf(content));
  return shown(view, view.byteOffset, view.byteLength, undefined, view.buffer);
}, "DataView", bytes(103), []);
