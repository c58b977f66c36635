import { decode, encode } from "../../node_modules/@stablelib/base64/base64";
import { dice, measure } from "../measure";

const roll = dice(3);
const blocks = [48, 300, 1500, 6000].map((length) => new Uint8Array(length).map(() => roll(256)));

measure(() => {
  let sum = 0;
  for (const block of blocks) {
    const bytes = decode(encode(block));
    sum += bytes.length + bytes[bytes.length - 1];
  }
  return sum;
});
