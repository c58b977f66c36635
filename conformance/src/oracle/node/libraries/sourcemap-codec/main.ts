import { decode, encode } from "../../node_modules/@jridgewell/sourcemap-codec/src/sourcemap-codec";

for (const mappings of ["", "AAAA", "AAAA,IAAMA,EAAS;;ACDf,gBAAgB", "E,C;yB"]) {
  const lines = decode(mappings);
  console.log(JSON.stringify(lines), encode(lines));
}
