import { decode, encode, type SourceMapLine } from "../../node_modules/@jridgewell/sourcemap-codec/src/sourcemap-codec";
import { dice, measure } from "../measure";

const roll = dice(5);
const lines = Array.from({ length: 400 }, (_, row): SourceMapLine =>
  Array.from({ length: 12 }, (_, i) => [i * 9 + roll(8), roll(3), row + roll(4), roll(90)]),
);
const mappings = encode(lines);

measure(() => encode(decode(mappings)).length);
