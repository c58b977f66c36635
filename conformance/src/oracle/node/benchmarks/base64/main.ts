import { decode, encode } from "../../node_modules/@stablelib/base64/base64";
import { dice, measure } from "../measure";

const roll = dice(3);
const blocks = [48, 300, 1500, 6000].map((length) => new Uint8Array(length).map(() => roll(256)));

measure(() => blocks.reduce((sum, block) => sum + decode(encode(block)).reduce((all, byte) => all + byte, 0), 0));
