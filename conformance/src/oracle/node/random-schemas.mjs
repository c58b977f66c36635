// Seeded schemas of zod 4, zod 3, valibot and TypeBox as TypeScript, each with a function for values that may fit.
const STRINGS = ["", "a", "ab", "abc", " Ab c ", "12", "yes", "😀😀"];
const NUMBERS = [0, 1, -1, 2, 3, 2.5, 0.07, 10, 100];
const CONSTANTS = { string: "ab", number: 2, choice: "new" };
const NAMES = ["id", "first_name", "count", "tags", "class", "owner"];

/** For each format: its call in zod 4, in zod 3 and in valibot, and texts that fit or nearly do. */
const FORMATS = [
  ["email()", "email()", "email()", ["ann@example.org", "o'neil@a.bc", "a@b"]],
  ["uuid()", "uuid()", "uuid()", ["f47ac10b-58cc-4372-a567-0e02b2c3d479", "f47ac10b-58cc-0372-a567-0e02b2c3d479"]],
  ["url()", "url()", "url()", ["https://example.org/a", " mailto:a@b.c", "http://"]],
  ["iso.date()", "date()", "isoDate()", ["2024-02-29", "2023-02-29"]],
  ["iso.datetime({ offset: true })", "datetime({ offset: true })", "isoTimestamp()", ["2024-02-29T10:00:00Z", "2024-02-29T10:00:00.5+01:00", "2024-02-29T10:00+0100"]],
  ["ipv4()", 'ip({ version: "v4" })', "ipv4()", ["10.0.0.1", "10.0.0.256"]],
];

export const HEADS = {
  zod: ['import { z } from "zod";', "z.infer"],
  zod3: ['import { z } from "zod3";', "z.infer"],
  valibot: ['import * as v from "valibot";', "v.InferOutput"],
  typeBox: ['import { Type, type Static } from "@sinclair/typebox";', "Static"],
};

const literal = JSON.stringify;
const braced = (fields) => `{ ${fields.map(([name, text]) => `${name}: ${text}`).join(", ")} }`;

/** How each library spells a construct. One that it lacks is left out. */
function spellings(library) {
  if (library === "typeBox") {
    const options = (all) => braced([...new Map(all)]);
    return {
      stringChecks: [["minLength", 1], ["maxLength", 2], ["pattern", '"^[a-z]+$"']],
      numberChecks: [["minimum", 1], ["maximum", 10], ["exclusiveMinimum", 0], ["multipleOf", 2]],
      arrayChecks: [["minItems", 1], ["maxItems", 2], ["uniqueItems", true]],
      string: (checks) => `Type.String(${options(checks)})`,
      number: (checks, whole) => `Type.${whole ? "Integer" : "Number"}(${options(checks)})`,
      boolean: () => "Type.Boolean()",
      unknown: () => "Type.Unknown()",
      literal: (value) => `Type.Literal(${literal(value)})`,
      oneOf: (values) => `Type.Union([${values.map((it) => `Type.Literal(${literal(it)})`)}])`,
      array: (item, checks) => `Type.Array(${item}, ${options(checks)})`,
      tuple: (items) => `Type.Tuple([${items}])`,
      record: (entry) => `Type.Record(Type.String(), ${entry})`,
      object: (fields, rest) => `Type.Object(${braced(fields)}${{ strict: ", { additionalProperties: false }", numbers: ", { additionalProperties: Type.Number() }" }[rest] ?? ""})`,
      union: (members) => `Type.Union([${members}])`,
      tagged: (members) => `Type.Union([${members}])`,
      intersection: (sides) => `Type.Intersect([${sides}])`,
      partial: (it) => `Type.Partial(${it})`,
      required: (it) => `Type.Required(${it})`,
      pick: (it, name) => `Type.Pick(${it}, ["${name}"])`,
      extend: (it, fields) => `Type.Composite([${it}, Type.Object(${braced(fields)})])`,
      keyed: (keys, entry) => `Type.Record(${keys}, ${entry})`,
      omit: (it, name) => `Type.Omit(${it}, ["${name}"])`,
      optional: (it) => `Type.Optional(${it})`,
      nullable: (it) => `Type.Union([${it}, Type.Null()])`,
    };
  }
  if (library === "valibot") {
    const piped = (base, actions) => (actions.length ? `v.pipe(${base}, ${actions.map((it) => `v.${it}`).join(", ")})` : base);
    return {
      stringChecks: ["minLength(1)", 'maxLength(2, "Too long")', "regex(/^[a-z]+$/i)", 'startsWith("a")', "nonEmpty()", "trim()", "toLowerCase()"],
      numberChecks: ["minValue(1)", "maxValue(10)", "gtValue(0)", "multipleOf(2)", "toMaxValue(3)"],
      arrayChecks: ["minLength(1)", "maxLength(2)"],
      string: (checks) => piped("v.string()", checks),
      format: (calls) => piped("v.string()", [calls[2]]),
      number: (checks, whole) => piped("v.number()", whole ? ["integer()", ...checks] : checks),
      boolean: () => "v.boolean()",
      unknown: () => "v.unknown()",
      literal: (value) => `v.literal(${literal(value)})`,
      oneOf: (values) => `v.picklist(${literal(values)})`,
      array: (item, checks) => piped(`v.array(${item})`, checks),
      tuple: (items) => `v.tuple([${items}])`,
      record: (entry) => `v.record(v.string(), ${entry})`,
      object: (fields, rest) => (rest === "numbers" ? `v.objectWithRest(${braced(fields)}, v.number())` : `v.${rest ? `${rest}Object` : "object"}(${braced(fields)})`),
      union: (members) => `v.union([${members}])`,
      tagged: (members) => `v.variant("kind", [${members}])`,
      intersection: (sides) => `v.intersect([${sides}])`,
      partial: (it) => `v.partial(${it})`,
      required: (it) => `v.required(${it})`,
      pick: (it, name) => `v.pick(${it}, ["${name}"])`,
      extend: (it, fields) => `v.object({ ...${it}.entries, ...${braced(fields)} })`,
      keyed: (keys, entry) => `v.record(${keys}, ${entry})`,
      withRest: (item, rest) => `v.tupleWithRest([${item}], ${rest})`,
      date: () => "v.pipe(v.string(), v.toDate())",
      lazy: (it) => `v.lazy(() => ${it})`,
      omit: (it, name) => `v.omit(${it}, ["${name}"])`,
      optional: (it) => `v.optional(${it})`,
      nullable: (it) => `v.nullable(${it})`,
      nullish: (it) => `v.nullish(${it})`,
      withDefault: (it, value) => `v.optional(${it}, ${literal(value)})`,
      fallback: (it, value) => `v.fallback(${it}, ${literal(value)})`,
      refine: (it, test, path) => piped(it, [path ? `forward(v.check(${test}, "Refused"), ["${path}"])` : `check(${test})`]),
      transform: (it, change) => piped(it, [`transform(${change})`]),
      pipe: (it, next) => `v.pipe(${it}, ${next})`,
    };
  }
  const chained = (base, calls) => [base, ...calls].join(".");
  return {
    stringChecks: ["min(1)", 'max(2, "Too long")', "regex(/^[a-z]+$/i)", 'startsWith("a")', "length(2)", "trim()", "toLowerCase()"],
    numberChecks: ["min(1)", "max(10)", "positive()", "multipleOf(2)", "multipleOf(0.01)"],
    arrayChecks: ["min(1)", "max(2)", "nonempty()"],
    string: (checks) => chained("z.string()", checks),
    format: (calls) => (library === "zod" ? `z.${calls[0]}` : `z.string().${calls[1]}`),
    number: (checks, whole) => chained("z.number()", whole ? ["int()", ...checks] : checks),
    coerced: () => "z.coerce.number().max(20)",
    boolean: () => "z.boolean()",
    unknown: () => "z.unknown()",
    literal: (value) => `z.literal(${literal(value)})`,
    oneOf: (values) => `z.enum(${literal(values)})`,
    array: (item, checks) => chained(`z.array(${item})`, checks),
    tuple: (items) => `z.tuple([${items}])`,
    record: (entry) => `z.record(z.string(), ${entry})`,
    object: (fields, rest) => `z.object(${braced(fields)})${{ strict: ".strict()", loose: ".passthrough()", numbers: ".catchall(z.number())" }[rest] ?? ""}`,
    union: (members) => `z.union([${members}])`,
    tagged: (members) => `z.discriminatedUnion("kind", [${members}])`,
    intersection: (sides) => `z.intersection(${sides})`,
    partial: (it) => `${it}.partial()`,
    required: (it) => `${it}.required()`,
    pick: (it, name) => `${it}.pick({ ${name}: true })`,
    extend: (it, fields) => `${it}.extend(${braced(fields)})`,
    keyed: (keys, entry) => `z.record(${keys}, ${entry})`,
    withRest: (item, rest) => `z.tuple([${item}]).rest(${rest})`,
    date: () => "z.coerce.date()",
    lazy: (it) => `z.lazy(() => ${it})`,
    preprocess: (it) => `z.preprocess((it) => (it === "" ? undefined : it), ${it})`,
    omit: (it, name) => `${it}.omit({ ${name}: true })`,
    optional: (it) => `${it}.optional()`,
    nullable: (it) => `${it}.nullable()`,
    nullish: (it) => `${it}.nullish()`,
    withDefault: (it, value) => `${it}.default(${literal(value)})`,
    fallback: (it, value) => `${it}.catch(${literal(value)})`,
    refine: (it, test, path) => `${it}.refine(${test}${path ? `, { message: "Refused", path: ["${path}"] }` : ""})`,
    superRefine: (it, test) => `${it}.superRefine((it, ctx) => { if (${test}) ctx.addIssue({ code: "custom", message: "Refused", path: [0] }); })`,
    transform: (it, change) => `${it}.transform(${change})`,
    pipe: (it, next) => `${it}.pipe(${next})`,
  };
}

/**
 * Returns a maker of named object schemas and of their unions, which later ones may use.
 * Each has `text`, `value()`, and where its output is a string
 * or a number, that `type`. One is `exact` if Java's type also holds each value that its checks refuse.
 */
export function schemasOf(library, seed) {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const chance = (p) => random() < p;
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const some = (most, make) => Array.from({ length: Math.floor(random() * (most + 1)) }, make);
  const any = () => pick([...STRINGS, ...NUMBERS, true, null, null, null, [], {}, [1, "a"], { id: 1 }]);
  const near = (made) => (chance(0.06) ? any() : made.value());
  const say = spellings(library);
  const earlier = [];
  const texts = (all) => all.map((it) => it.text);
  const joined = (text, parts, value) => ({ text, value, exact: parts.every((it) => it.exact) });
  const leaf = (text, values, type, exact = true) => ({ text, value: () => pick(values), type, exact });

  const string = () => leaf(say.string(some(2, () => pick(say.stringChecks))), [...STRINGS, "ab", "ab", "ab"], "string");
  const number = (whole = chance(0.4)) => leaf(say.number(some(2, () => pick(say.numberChecks)), whole), [...NUMBERS, 2, 2, 2], "number", !whole || library === "zod");
  const choice = () => leaf(say.oneOf(["new", "in-use", "old"]), ["new", "in-use"], "choice");
  const format = (calls = pick(FORMATS)) => (say.format ? leaf(say.format(calls), [calls[3][0], ...calls[3]], "string") : string());
  const leaves = [string, string, number, number, choice, format,
    () => leaf(say.boolean(), [true, false]),
    () => (say.coerced ? leaf(say.coerced(), ["12", 3, "", "x", null], "number") : leaf(say.literal(7), [7])),
    () => leaf(say.union([1, "a", true].map(say.literal)), [1, "a", true]),
    () => (say.date ? leaf(say.date(), ["2024-02-29", "2024-02-29T10:00:00.5+01:00", "never"], undefined, false) : string()),
    () => ({ text: say.unknown(), value: any, exact: true })];

  function object(depth, names = NAMES, { tag, rest = pick(["", "", "", "strict", "loose", "numbers"]) } = {}) {
    const fields = names.filter((_, at) => at === 0 || chance(0.4)).map((name) => [name, property(depth - 1)]);
    if (tag) fields.push(["kind", leaf(say.literal(tag), [tag])]);
    const sent = () => fields.filter(() => chance(0.9)).map(([name, it]) => [name, near(it)]);
    const text = say.object(fields.map(([name, it]) => [name, it.text]), rest);
    return { ...joined(text, fields.map((it) => it[1]), () => Object.fromEntries([...(chance(0.15) ? [["extra", any()]] : []), ...sent().reverse()])), fields };
  }
  function derived(depth) {
    const made = object(depth);
    const [name, first] = made.fields[0];
    if (say.refine && made.exact && first.type && chance(0.7)) return { ...made, text: say.refine(made.text, `(it) => it.${name} !== ${literal(CONSTANTS[first.type])}`, name) };
    if (say.transform && chance(0.1)) return { ...made, exact: library !== "zod", text: say.transform(made.text, `(it) => ({ first: it.${name}, all: [it] })`) };
    const extended = say.extend(made.text, [["extra", say.optional(say.boolean())]]);
    const smaller = made.fields.length > 1 ? say.omit(made.text, name) : say.pick(made.text, name);
    return { ...made, text: pick([made.text, made.text, made.text, say.partial(made.text), say.required(made.text), extended, smaller]) };
  }
  const either = (spell, members) => joined(spell(texts(members)), members, () => near(pick(members)));
  const tagged = (depth) => either(say.tagged, ["card", "cash"].map((tag) => object(depth, NAMES, { tag })));
  function array(depth) {
    const item = schema(depth - 1);
    const checks = some(1, () => pick(say.arrayChecks));
    const made = joined(say.array(item.text, checks), [item], () => some(3, () => near(item)));
    if (say.withDefault && !checks.length && chance(0.3)) return { ...made, text: say.withDefault(made.text, []) };
    return say.superRefine && made.exact && chance(0.2) ? { ...made, text: say.superRefine(made.text, "it.length === 2") } : made;
  }
  const branches = [derived, derived, tagged, array, array,
    (depth) => ((items) => joined(say.tuple(texts(items)), items, () => [...items.map(near), 1].slice(0, pick([2, 2, 2, 2, 1, 3]))))([schema(depth - 1), number()]),
    (depth) => ((entry) => joined(say.record(entry.text), [entry], () => Object.fromEntries(some(2, (_, at) => [`k${at}`, near(entry)]))))(schema(depth - 1)),
    (depth) => ((entry) => joined(say.keyed(say.oneOf(["en", "de"]), entry.text), [entry], () => ({ de: near(entry), ...(chance(0.8) && { en: near(entry) }) })))(schema(depth - 1)),
    (depth) => (say.withRest ? ((item, rest) => joined(say.withRest(item.text, rest.text), [item, rest], () => [near(item), ...some(2, () => near(rest))]))(string(), schema(depth - 1)) : array(depth)),
    (depth) => (earlier.length ? pick(earlier) : derived(depth)),
    (depth) => either(say.union, [pick([string, choice])(), pick([number, array, object])(depth)]),
    (depth) => either(say.union, [object(depth, NAMES.slice(0, 3)), object(depth, NAMES.slice(2))]),
    (depth) => ((sides) => joined(say.intersection(texts(sides)), sides, () => Object.assign(...sides.map((it) => it.value()))))([NAMES.slice(0, 3), NAMES.slice(3)].map((names) => object(depth, names, { rest: "" })))];

  function withCode(made) {
    const isText = made.type === "string";
    if (chance(0.5)) return { ...made, text: say.refine(made.text, isText ? '(it) => !it.endsWith("c")' : "(it) => it !== 3") };
    const text = say.transform(made.text, isText ? "(it) => it.length" : "(it) => ({ half: it / 2, label: `n${it}` })");
    return { text: isText && chance(0.5) ? say.pipe(text, number(false).text) : text, value: made.value, exact: library !== "zod" };
  }
  function schema(depth) {
    let made = depth > 0 && chance(0.5) ? pick(branches)(depth) : pick(leaves)();
    if (say.lazy && chance(0.05)) made = { ...made, text: say.lazy(made.text) };
    if (say.refine && /string|number/.test(made.type) && chance(0.25)) made = withCode(made);
    const constant = CONSTANTS[made.type];
    if (say.fallback && constant && chance(0.12)) made = { ...made, text: say.fallback(made.text, constant) };
    // TypeBox's Check and Errors disagree on whether such a property may be left out.
    if (made.text === "Type.Unknown()") return made;
    return chance(0.12) ? { ...made, text: say.nullable(made.text), type: undefined, value: () => (chance(0.3) ? null : made.value()) } : made;
  }
  function property(depth) {
    let made = schema(depth);
    const constant = CONSTANTS[made.type];
    if (say.withDefault && constant && chance(0.25)) made = { ...made, text: say.withDefault(made.text, constant) };
    if (say.preprocess && chance(0.05)) made = { ...made, type: undefined, exact: made.exact && library !== "zod", text: say.preprocess(made.text) };
    if (!chance(0.3)) return made;
    const text = pick([say.optional, say.nullish ?? say.optional])(made.text);
    return { ...made, text: say.lazy && chance(0.15) ? say.lazy(text) : text, type: undefined };
  }
  return (name) => {
    const made = pick([derived, derived, derived, tagged])(pick([1, 2, 2, 3]));
    if (made.text.length < 400) earlier.push(joined(name, [made], made.value));
    return made;
  };
}
