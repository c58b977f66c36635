import { SHA256, hash } from "../../node_modules/@stablelib/sha256/sha256";
import { encode } from "../../node_modules/@stablelib/hex/hex";

console.log(encode(hash(new Uint8Array(0))));
const hasher = new SHA256();
hasher.update(new Uint8Array(200).map((_, i) => i * 7));
const state = hasher.saveState();
console.log(encode(hasher.digest()), encode(hasher.restoreState(state).update(new Uint8Array([1])).digest()));
