import * as hex from "../../node_modules/@stablelib/hex/hex";
import * as utf8 from "../../node_modules/@stablelib/utf8/utf8";

for (const text of ["", "plain", "größer", "日本語", "a😀b"]) {
  const digits = hex.encode(utf8.encode(text), text.length > 4);
  console.log(digits, utf8.encodedLength(text), utf8.decode(hex.decode(digits)));
}
for (const bad of ["abc", "zz", "c328", "ff"]) {
  try {
    console.log(utf8.decode(hex.decode(bad)));
  } catch (error) {
    console.log(bad, (error as Error).message);
  }
}
