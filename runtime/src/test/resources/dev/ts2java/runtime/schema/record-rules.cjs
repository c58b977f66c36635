// Prints seeded schemas of each library with its verdicts: [library, calls, [[input, verdict], ...]].
const { scale, random, below, pick, many } = require("../js/recorder.cjs");
const { methods, schemaOf, verdict } = require("./libraries.cjs");

const STRINGS = ["", "a", "ab", "abc", " Ab c ", "a@b.co", "12", "-3.5", "yes", "😀😀", "2024-02-29", "a_b--C!"];
const NUMBERS = [0, 1, -1, 2, 3, 2.5, 0.07, 10, 100, 1e20, -1e-7];
const KEYS = ["a", "b", "c", "d"];
const chance = (p) => random() < p;
const some = (most, make) => many(below(most + 1), make);
const any = () => pick([...STRINGS, ...NUMBERS, true, false, null, null, [], {}, [1, "a"], { a: 1 }]);
const rules = (made) => ({ $: made.calls });

/** Each maker gives calls, and a function for values that are likely to fit. */
function makers(library) {
  const has = ([name]) => name in methods[library];
  const isZod = library.startsWith("zod");
  const worded = (call) => (library !== "typeBox" && chance(0.15) ? [call, ["message", `m${below(9)}`]] : [call]);
  const steps = (most, choices) => {
    const chosen = some(most, () => pick(choices.filter(has)));
    const distinct = library === "typeBox" ? [...new Map(chosen.map((it) => [it[0], it])).values()] : chosen;
    return distinct.flatMap((it) => (/^(to|trim|slug)/.test(it[0]) ? [it] : worded(it)));
  };
  const only = (name, ...calls) => (library === name ? calls : []);
  const base = (name) => (library === "zod3" && chance(0.1) ? [[name], ["requiredMessage", "r"], ["invalidTypeMessage", "t"]] : worded([name]));
  const coercible = (name) => (isZod && chance(0.15) ? [[name], ["coerce"]] : base(name));
  const lengths = () => [["minLength", 1 + below(2)], ["maxLength", 1 + below(3)], ["length", 2], ["nonEmpty"], ["notLength", 1]];
  const string = () => ({
    calls: [...coercible("string"), ...steps(3, [...lengths(), ["pattern", "^[a-z]+$"], ["startsWith", "a"], ["endsWith", "b"], ["includes", "b"], ["excludes", "c"],
      ["trim"], ["trimEnd"], ["toLowerCase"], ["toUpperCase"], ["format", "email"], ...only("zod", ["slugify"]), ...only("valibot", ["min", "ab"])])],
    value: () => pick(STRINGS),
  });
  const number = () => ({
    calls: [...coercible("number"), ...steps(3, [["integer"], ["integer"], ["min", 1], ["max", 10], ["greaterThan", 0], ["lessThan", 3], ["multipleOf", pick([2, 0.01, 0.5])],
      ["safeInteger"], ["notValue", 2], ["toMinValue", 1], ["toMaxValue", 3], ...only("zod", ["format", "int32"])])],
    value: () => pick(NUMBERS),
  });
  const fixed = (calls, ...values) => ({ calls, value: () => pick(values) });
  const leaves = [string, string, string, number, number, number,
    () => fixed(coercible("bool"), true, false),
    () => fixed(worded(["literal", "a"]), "a"),
    () => fixed(worded(["oneOf", "a", "ab"]), "a", "ab"),
    () => pick([fixed([["nullValue"]], null), { calls: [["unknown"]], value: any }, fixed([["literal", 1]], 1)]),
    ...only("zod", () => fixed([["stringBool"]], "yes", "OFF", "a")),
    ...(isZod ? [() => fixed([["date"], ["coerce"]], "2024-02-29", 100, "abc", null)] : [])];

  function object(depth, tag, keys = KEYS) {
    const fields = keys.filter(() => chance(0.6)).map((key) => [key, property(depth - 1)]);
    if (tag) fields.push(["kind", fixed([["literal", tag], ...(tag === "z" && chance(0.5) ? [["optional"]] : [])], tag)]);
    const rest = pick([[], [], [], [["strict"]], [["loose"]], [["catchall", rules(number())]]]).filter(has);
    const value = () => Object.fromEntries([...fields.filter(() => chance(0.85)).map(([key, it]) => [key, near(it)]), ...(chance(0.2) ? [["e", any()], ["7", 1]] : [])].sort(() => random() - 0.5));
    return { calls: [...base("object"), ...fields.map(([key, it]) => ["field", key, rules(it)]), ...rest], value };
  }
  const either = (name, options, ...first) => ({ calls: [[name, ...first, ...options.map(rules)]], value: () => near(pick(options)) });
  const branches = [
    (depth) => object(depth),
    (depth) => {
      const made = object(depth);
      return has(["minEntries"]) ? { ...made, calls: [...made.calls, ...steps(1, [["minEntries", 2], ["maxEntries", 2]])] } : made;
    },
    (depth) => {
      const item = schema(depth - 1);
      return { calls: [...worded(["array", rules(item)]), ...steps(2, [...lengths(), ["uniqueItems"]])], value: () => some(3, () => near(item)) };
    },
    (depth) => {
      const items = some(3, () => (library === "typeBox" ? schema(depth - 1) : property(depth - 1)));
      const rest = pick([[], [], [["rest", rules(number())]], ...only("valibot", [["strict"]], [["loose"]])]).filter(has);
      return { calls: [["tuple", ...items.map(rules)], ...rest], value: () => [...items.map(near), any()].slice(0, Math.max(0, items.length + pick([0, 0, 0, 1, -1]))) };
    },
    (depth) => {
      const key = pick([[["string"]], ...(library === "typeBox" ? [[["number"]], [["string"], ["pattern", "^[ab]"]]] : [[["oneOf", "a", "b"]], [["string"], ["toUpperCase"], ["pattern", "^[AB]"]]]), ...only("zod", [["number"]])]);
      const entry = schema(depth - 1);
      const name = pick(["record", ...only("zod", "partialRecord", "looseRecord")]);
      return { calls: [[name, { $: key }, rules(entry)]], value: () => Object.fromEntries(["b", "a", "c", "12"].filter(() => chance(0.5)).map((it) => [it, near(entry)])) };
    },
    (depth) => either(pick(["union", ...only("zod", "union", "xor")]), many(2 + below(2), () => schema(depth - 1))),
    (depth) => {
      const options = ["x", "y", "z"].map((tag) => object(depth, tag));
      if (!has(["discriminatedUnion"])) return either("union", options);
      return either("discriminatedUnion", library !== "zod3" && chance(0.3) ? [options[0], either("discriminatedUnion", options.slice(1), "kind")] : options, "kind");
    },
    (depth) => {
      const sides = [object(depth, null, ["a", "b"]), object(depth, null, ["b", "c"])];
      return { calls: [["intersection", ...sides.map(rules)]], value: () => Object.assign(...sides.map((it) => it.value())) };
    },
  ];
  const refinement = () => [["refine", { code: "unlessThird" }], ...(chance(0.3) ? [["message", "third"]] : []), ...(chance(0.2) ? [["path", "a"]] : []), ...(isZod && chance(0.2) ? [["abort"]] : [])];
  function schema(depth) {
    const made = depth > 0 && chance(0.75) ? pick(branches)(depth) : pick(leaves)();
    const endings = [() => [["nullable"]], () => [["withDefault", made.value()]]];
    if (library !== "typeBox") {
      endings.push(refinement, refinement, () => [["optional"]], () => [["nullish"]], () => [["fallback", "f"]], () => [["prefault", made.value()]], () => [["nonOptional"]],
        () => [["transform", { code: pick(["typeOf", "listed", "blankToUndefined"]) }]], () => [["pipe", rules(pick([string, number])())]],
        () => [[pick(["superRefine", "transformChecking"]), { code: pick(["complain", "giveUp"]) }]], () => [["convert", pick(["number", "string", "boolean"])]],
        () => only("valibot", pick([["nullable", made.value()], ["nullish", made.value()], ["undefinedable"], ["nonNullable"], ["nonNullish"]])));
    }
    let calls = [...made.calls, ...many(pick([0, 0, 0, 1, 1, 2]), () => pick(endings)()).filter((it) => it.length && has(it[0])).flat()];
    if (has(["lazy"]) && chance(0.05)) calls = [["lazy", { $: calls }]];
    if (isZod && chance(0.05)) calls = [["preprocess", { code: "blankToUndefined" }, { $: calls }]];
    return { ...made, calls };
  }
  function property(depth) {
    const made = schema(depth);
    return chance(0.25) ? { ...made, calls: [...made.calls, [has(["exactOptional"]) && chance(0.2) ? "exactOptional" : "optional"]] } : made;
  }
  const near = (made) => (chance(0.1) ? any() : made.value());
  return () => {
    const made = schema(pick([0, 1, 1, 2, 2]));
    return [made.calls, many(5, () => JSON.stringify(near(made)))];
  };
}

for (const library of Object.keys(methods)) {
  const next = makers(library);
  for (let count = 0; count < (library === "typeBox" ? 40 : 100) * scale; count++) {
    const [calls, inputs] = next();
    const written = JSON.stringify(calls);
    const schema = schemaOf(library, JSON.parse(written));
    const cases = [...new Set(inputs)].flatMap((input) => {
      try {
        return [`[${input},${JSON.stringify(verdict(library, schema, JSON.parse(input)))}]`];
      } catch (error) {
        // zod 4 throws at the one, and valibot at a path into null; both are issues in Java.
        if (/Unmergable|Cannot read properties of (null|undefined)/.test(error.message)) return [];
        throw error;
      }
    });
    console.log(`["${library}",${written},[${cases}]]`);
  }
}
