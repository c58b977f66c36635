function query(a: boolean, n?: number, s?: string) {
  return { id: 1, ...(a ? { p: 1 } : {}), ...(n !== undefined && { n }), ...(s ? { s } : { none: true }) };
}
console.log(JSON.stringify(query(true)), JSON.stringify(query(false, 2, "x")));
interface Req { url: string; token?: string; anonymous?: boolean }
function req(url: string, token: string | null): Req { return { url, ...(token !== null ? { token } : { anonymous: true }) }; }
console.log(JSON.stringify([req("a", null), req("b", "t")]));
export {};
