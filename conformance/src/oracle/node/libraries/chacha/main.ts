import { streamXOR } from "../../node_modules/@stablelib/chacha/chacha";

const key = new Uint8Array(32).map((_, i) => i);
const nonce = new Uint8Array(8).fill(9);
const secret = streamXOR(key, nonce, new Uint8Array(70).fill(65), new Uint8Array(70));
console.log(secret.join(), streamXOR(key, nonce, secret, new Uint8Array(70)).every((byte) => byte === 65));
