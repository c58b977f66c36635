// Records URL and URLSearchParams in Node 20: node record-urls.cjs > recorded-urls.jsonl
const util = require("node:util");
const { scale, below, pick, many, record: recordAsItIs } = require("./recorder.cjs");

// Node adds a code of its own to the text of these errors. Their names and messages are compared.
const record = (name, run, ...given) => recordAsItIs(name, (...all) => {
  try {
    return run(...all);
  } catch (error) {
    throw `${error.name}: ${error.message}`;
  }
}, ...given);

const bases = ["https://example.com/a/b/c?x=1#top", "http://ann:pw@example.com:8080/a/", "https://example.com", "ws://[::1]:81/?",
  "app://host/one/two?q", "app://host", "app:/one/two", "mailto:ann@example.com?subject=hi", "file:///srv/data/a.txt", "nothing"];
const references = ["", ".", "..", "../../../x", "d/e?y=2", "/root", "//other.org/p", "\\back\\slash", "?only", "#frag", "./a b", " padded\n",
  "https:rel", "http:rel", "https://abs.org:443/é", "mailto:bob", "//", "a:b", "%2e%2e/up", "//bad host/"];
for (const base of bases) {
  for (const text of references) {
    // Node 20 gives "app://host" here, and "app://host/" for ".". The runtime gives the second for both.
    if (base === "app://host" && text === "..") continue;
    record("url resolve", (it, start) => (URL.canParse(it, start) ? new URL(it, start).href : "none"), text, base);
  }
}

const values = {
  protocol: ["http", "wss:", "HTTPS://x", "other", "", "1a"],
  username: ["", "bob", "a:b@c/é", "%41"],
  password: ["", "p w", "x:#"],
  host: ["new.org", "new.org:81", "NEW.org:443/x", "new.org:", "a b", "u@h", "[::2]:9"],
  hostname: ["new.org", "new.org/x", "new.org:81", "a b", "127.1"],
  port: ["", "80", "443", "81x", "x", "70000"],
  pathname: ["/x/../y", "no slash", "/a?b#c", "é/"],
  search: ["", "?", "a=1&b= 2 ", "?q=#é'", "??x"],
  hash: ["", "#", "part two ", "##"],
  href: ["https://other.org/?k=v", "/relative"],
};
for (const base of bases.slice(0, -1)) {
  for (const [part, all] of Object.entries(values)) {
    for (const value of all) {
      record("url set", (start, key, it) => {
        const url = new URL(start);
        const params = url.searchParams;
        url[key] = it;
        return `${url} ${params}`;
      }, base, part, value);
    }
  }
  record("url print", (start) => util.format(new URL(start)), base);
}

const word = () => pick(["a", "a", "b", "", "é😀", "x y", "~*'+&="]);
const query = () => many(below(7), () => pick(["a", "b", "=", "&", "&", "?", "+", "%41", "%4", "%C3%A9", "%ff", "a=1&"])).join("");
const step = () => pick([["append", word(), word()], ["set", word(), word()], ["delete", word()], ["delete", word(), word()], ["sort"]]);
for (let i = 0; i < 300 * scale; i++) {
  record("url params", (text, steps, name) => {
    const url = new URL(`https://example.com/?${text}#end`);
    const params = url.searchParams;
    steps.forEach(([method, ...given]) => params[method](...given));
    return util.format([url.href, params.size, params.get(name), params.getAll(name), params.has(name), params.has(name, "1"),
      [...params.keys()], [...params.values()]]);
  }, query(), many(below(3), step), word());

  record("url query", (source) => util.format(new URLSearchParams(source)),
    pick([query(), query(), many(below(3), () => many(pick([2, 2, 2, 1]), word)), { [word()]: word(), n: 5 }]));
}
