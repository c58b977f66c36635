// Prints each format of zod and valibot with its verdicts on examples and their seeded mutants, as record-rules.cjs does.
const { scale, below, pick, many } = require("../js/recorder.cjs");
const { schemaOf, verdict } = require("./libraries.cjs");

process.env.TZ = "UTC";

const header = (fields) => Buffer.from(JSON.stringify(fields)).toString("base64url");
const EMAILS = ["ann.o'neil+x@mail-1.example.org", "a@b.co", "a_b@c-.d.io", "x!#@localhost", "a.b@1.2.3.de"];
const URLS = ["https://user:pw@Example.com:443/a/../b c/./%2e%2E/d?q=é'#f`", "http://127.0.0.1:8080", "mailto:a@b.c", "http://[::1:0:0:ff]:80/", "file:///C|/x/..", "ftp://0x7f.1/",
  "http://bücher.de/ü", "ws://xn--bcher-kva.de", "git+ssh://h%41:22/a/..", "a:/.//b", " http:\\\\a.bc\\x\t", "http://1.2.3.4.", "file://localhost/a", "https://ex%61mple.org"];
const UUIDS = ["f47ac10b-58cc-4372-a567-0e02b2c3d479", "01890A5D-AC96-774B-BCCE-B302099A8057", "00000000-0000-0000-0000-000000000000", "ffffffff-ffff-ffff-ffff-ffffffffffff", "1ec9414c-232a-6b00-b3c8-9e6bdeced846"];
const IPS = ["192.168.0.255", "0.10.9.100", "::", "::1", "2001:db8:0:0:1:0:0:A", "1:2:3:4:5:6::8", "fe80::1:2%eth0", "fe80:%a", "::ffff:1.2.3.04", "::ffff:00:9.2.3.4", "1:2:3:4::1.2.3.4", "1:2:3:4:5:6:1.2.3.4"];
const RANGES = IPS.map((it, at) => `${it}/${[32, 0, 128, 9, 64][at % 5]}`);
const DATES = ["2024-02-29", "1900-02-28", "2000-02-29", "2023-04-30", "0000-12-31"];
const TIMES = ["23:59", "00:00:59", "12:30:15.123", "09:10:11.123456789", "10:00:00.123:00.123"];
const STAMPS = ["Z", "", "+02:00", "-2359", " +01"].flatMap((zone) => TIMES.map((time, at) => `${DATES[at]}T${time}${zone}`)).concat("2024-01-31 10:20");
const DURATIONS = ["P1Y2M3DT4H5M6.5S", "P3W", "PT0,5S", "-P+1Y2W1.5D", "PT1.5H", "P1DT-2M", "P1M"];
const BASE64 = ["", "QQ==", "QUI=", "QUJD+/8A", "QUJD-_8", "QQ", "1B2M2Y8AsgTpgAmY7PhCfg==", "1B2M2Y8AsgTpgAmY7PhCfg", "d41d8cd98f00b204e9800998ecf8427e"];
const JWTS = [{ alg: "HS256", typ: "JWT" }, { alg: "none" }, { alg: "RS256", typ: "at" }, { typ: "JWT" }, { alg: "HS256", k: "???>>>" }].map((it) => `${header(it)}.e30.c2ln`);
const IDS = ["cjld2cjxh0000qzrmn831i7rn", "01ARZ3NDEKTSV4RRFFQ69G5FAV", "9m4e2mr0ui3e8a215n4g", "0ujtsYcgvSTl8PAuAdqWYSMnLOv", "V1StGXR8_Z5jdHi6B-myT", "c1234567", "a-b_c", "ABC", "abcde"];
const EMOJI = ["😀", "👨‍👩‍👧", "🇩🇪", "1️⃣", "👍🏽", "❤️", "❤", "12", "🏴\u{e0067}\u{e0062}\u{e0065}\u{e006e}\u{e0067}\u{e007f}", "é😀é"];
const MACS = ["00:1A:2B:3C:4D:5E", "00-1a-2b-3c-4d-5e", "001a.2b3c.4d5e", "00:1a:2b:3c:4d:5e:6f:70", "001a:2b3c:4d5e:6f70"];
const HOSTS = ["example.com", "a-1.b.", "localhost", "xn--a.de", `${"a".repeat(63)}.org`, `${"a.".repeat(125)}com`];
const CARDS = ["4111111111111111", "4111 1111 1111 1111", "3782-822463-10005", "5555555555554444", "2223003122003222", "6011111111111117", "30569309025904", "3530111333300000", "6200000000000005", "000000000000"];
const CODES = ["+14155552671", "DE89370400440532013000", "NO9386011117947", "EUR", "DEM", "DEUTDEFF", "DEUTDE0A500", "490154203237518", "49-015420-323751-8", "0-8044-2957-X", "978-3-16-148410-0", "USRC17607839", "US-RC1-76-07839", "2024-W53"];
const DIGITS = ["123", "-.5", "+1.25", "0xFf", "0h1", "0o17", "#a1B", "#a1b2c3d4"];

const each = (names, examples, ...options) => names.split(" ").flatMap((name) => (options.length ? options : [undefined]).map((it) => [name, it, examples]));
const precisions = [{}, { precision: 0 }, { precision: 3 }];
const zones = [...precisions, { offset: true }, { local: true }, { local: true, offset: true, precision: 3 }];
const versions = [{}, { version: "v4" }, { version: "v6" }];
const shared = [...each("email", EMAILS), ...each("url", URLS), ...each("uuid", UUIDS), ...each("emoji", EMOJI), ...each("nanoid cuid2 ulid", IDS), ...each("base64", BASE64)];
const bothZods = [...shared, ...each("cuid", IDS), ...each("base64url", BASE64), ...each("jwt", JWTS, {}, { alg: "HS256" }), ...each("date", DATES),
  ...each("time", TIMES, ...precisions), ...each("datetime", STAMPS, ...zones), ...each("duration", DURATIONS)];
const formats = {
  zod: [...bothZods, ...each("url", URLS, { normalize: true }, { protocol: { regex: "^https?$" }, hostname: { regex: "\\.com$" } }), ...each("httpUrl", URLS),
    ...each("guid uuidv4 uuidv6 uuidv7", UUIDS), ...each("uuid", UUIDS, { version: "v7" }), ...each("xid ksuid lowercase uppercase", IDS), ...each("nanoid", IDS, { length: 5 }),
    ...each("ipv4 ipv6", IPS), ...each("cidrv4 cidrv6", RANGES), ...each("mac", MACS, {}, { delimiter: "-" }), ...each("hostname", HOSTS), ...each("hex", BASE64),
    ...each("hash", BASE64, { alg: "md5" }, { alg: "md5", enc: "base64" }, { alg: "md5", enc: "base64url" }), ...each("e164 iban currencyCode", CODES), ...each("creditCard", CARDS),
    ...each("time", TIMES, { precision: -1 }), ...each("datetime", STAMPS, { precision: -1 }), ...each("email", EMAILS, { pattern: { regex: "@localhost$" } })],
  zod3: [...bothZods, ...each("ip", IPS, ...versions), ...each("cidr", RANGES, ...versions)],
  valibot: [...shared, ...each("rfcEmail", EMAILS), ...each("domain", HOSTS), ...each("ksuid slug", IDS), ...each("isoDate", DATES), ...each("isoTime isoTimeSecond", TIMES),
    ...each("isoDateTime isoDateTimeSecond isoTimestamp", STAMPS), ...each("decimal digits hexadecimal octal hexColor", DIGITS), ...each("jwsCompact", JWTS), ...each("ip ipv4 ipv6", IPS),
    ...each("mac mac48 mac64", MACS), ...each("bic imei isbn isrc isoWeek", CODES), ...each("creditCard", CARDS), ...each("hash", BASE64, { types: ["md5", "crc32"] }), ...each("empty", BASE64),
    ...each("bytes minBytes maxCodePoints notCodePoints graphemes", [...EMOJI, "a", "abcd"], { requirement: 1 }, { requirement: 4 })],
};

function mutant(text, examples) {
  const points = [...text];
  const other = () => pick(below(2) ? [...pick(examples), "0"] : [..."0123456789aAfFgxZT.-_:/@%+= #?\\[]\n"]);
  many(1 + below(2), () => points.splice(below(points.length + 1), below(2), ...many(below(3) ? 1 : 0, other)));
  return points.join("");
}

const LOOSE_DATES = ["12", "week 7", "-3.5", "1,a", "2024-02-30", "2024-13-01", "Mar 5 24 3:04:05.678 PM EST", "5 March 2024 15:04 +01:30", "Tue, 05 Mar 2024 15:04:05 GMT+0100 (CET)",
  "2024-02-29 10:20:30 UTC", "2024-02-29T10:20:30.5+02:00", "3/5/99 24:00z", "1700000000", "+012024-02"];
const coerced = [["date"], ["coerce"]];
const dates = new Set([...LOOSE_DATES, ...many(100 * scale, () => mutant(pick(LOOSE_DATES), LOOSE_DATES))]);
console.log(JSON.stringify(["zod", coerced, [...dates].map((it) => [it, verdict("zod", schemaOf("zod", coerced), it)])]));

for (const [library, all] of Object.entries(formats)) {
  for (const [name, options, examples] of all) {
    const calls = [["string"], options ? ["format", name, options] : ["format", name]];
    const schema = schemaOf(library, JSON.parse(JSON.stringify(calls)));
    const fitting = examples.filter((it) => !verdict(library, schema, it).issues);
    if (!fitting.length) throw new Error(`No example fits ${JSON.stringify(calls)} of ${library}`);
    const inputs = new Set([...examples, ...many(8 * scale, () => mutant(pick(fitting), examples))]);
    console.log(JSON.stringify([library, calls, [...inputs].map((it) => [it, verdict(library, schema, it)])]));
  }
}
