import { decode, encode } from "../../node_modules/html-entities/src/index";

console.log(encode("< > \" ' & © ∆"), encode("< ©", { mode: "nonAsciiPrintable" }), encode("< ©", { mode: "nonAscii", level: "xml", numeric: "hexadecimal" }));
console.log(decode("&lt; &gt; &quot; &#169; &#x2206; &copy"), decode("&copy;", { level: "xml" }), encode(null));
