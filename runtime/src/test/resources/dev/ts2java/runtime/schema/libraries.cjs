// Builds each library's schema from the calls of Library and Rules that stand for it, and asks for its verdicts.
// A call is [method, ...arguments]; rules inside it are {"$": calls}, and a callback is {"code": name}.
const { Type } = require("@sinclair/typebox");
const { Value, ValueErrorType } = require("@sinclair/typebox/value");
const v = require("valibot");

const size = (value) => String(JSON.stringify(value)).length;
/** RecordedSchemasTest has the same functions. */
const code = {
  unlessThird: (value) => size(value) % 3 !== 0,
  typeOf: (value) => typeof value,
  listed: (value) => [value],
  blankToUndefined: (value) => (value === "" ? undefined : value),
  complain: (value, add) => size(value) % 2 === 0 && add({ code: "custom", message: "even", path: ["x", 1] }),
  giveUp: (value, add) => size(value) % 2 === 0 && add({ code: "custom", message: "fatal", fatal: true }),
};
const MODIFIERS = ["message", "path", "abort", "requiredMessage", "invalidTypeMessage"];

/** Folds the calls, giving each the modifiers that follow it. */
function build(methods, calls) {
  const resolve = (it) => (it?.$ ? build(methods, it.$) : it?.code ? code[it.code] : it?.regex ? new RegExp(it.regex) : it);
  let schema;
  calls.forEach(([name, ...args], at) => {
    if (MODIFIERS.includes(name)) return;
    const given = {};
    for (const [modifier, ...values] of calls.slice(at + 1)) {
      if (!MODIFIERS.includes(modifier)) break;
      given[modifier] = modifier === "path" ? values : (values[0] ?? true);
    }
    if (name === "format" && args[1]) args[1] = Object.fromEntries(Object.entries(args[1]).map(([key, it]) => [key, resolve(it)]));
    schema = methods[name](schema, args.map(resolve), given);
  });
  return schema;
}

function zod(z, isFour) {
  const own = ({ message, requiredMessage, invalidTypeMessage }) =>
    isFour ? message : { message, required_error: requiredMessage, invalid_type_error: invalidTypeMessage };
  const base = (name) => (_, args, given) => z[name](...args, own(given));
  const listed = (name) => (_, args, given) => z[name](args, own(given));
  const check = (name, inFour) => (schema, args, { message, abort }) =>
    isFour ? schema.check(z[inFour ?? name](...args, { error: message, abort })) : schema[name](...args, message);
  const plain = (name) => (schema, args) => schema[name](...args);
  const formatOfFour = (name, { alg, ...others } = {}, error) =>
    name === "hash" ? z.hash(alg, { ...others, error }) : (z.iso[name] ?? z[name])({ ...others, ...(alg && { alg }), error });
  const all = {
    ...Object.fromEntries(["string", "number", "unknown", "never", "literal", "array", "record", "partialRecord", "looseRecord"].map((it) => [it, base(it)])),
    ...Object.fromEntries(["optional", "exactOptional", "nullable", "nullish", "prefault", "catchall", "rest", "pipe"].map((it) => [it, plain(it)])),
    ...Object.fromEntries(["trim", "toLowerCase", "toUpperCase", "slugify", "transform"].map((it) => [it, plain(it)])),
    ...Object.fromEntries(["length", "startsWith", "endsWith", "multipleOf"].map((it) => [it, check(it)])),
    ...Object.fromEntries(["union", "xor", "tuple"].map((it) => [it, listed(it)])),
    bool: base("boolean"),
    nullValue: base("null"),
    date: () => z.date(),
    oneOf: listed("enum"),
    object: (_, __, given) => z.object({}, own(given)),
    discriminatedUnion: (_, [key, ...options]) => z.discriminatedUnion(key, options),
    intersection: (_, sides) => z.intersection(...sides),
    lazy: (_, [inner]) => z.lazy(() => inner),
    stringBool: () => z.stringbool(),
    preprocess: (_, args) => z.preprocess(...args),
    field: (schema, [name, field]) => schema.extend({ [name]: field }),
    strict: plain("strict"),
    loose: plain("passthrough"),
    nonOptional: plain("nonoptional"),
    withDefault: plain("default"),
    fallback: plain("catch"),
    coerce: (schema) => z.coerce[isFour ? schema.def.type : schema._def.typeName.slice(3).toLowerCase()](),
    minLength: check("min", "minLength"),
    maxLength: check("max", "maxLength"),
    min: check("gte"),
    max: check("lte"),
    greaterThan: check("gt"),
    lessThan: check("lt"),
    integer: check("int"),
    includes: (schema, [part], { message }) => schema.includes(part, { message }),
    pattern: (schema, [source], given) => check("regex")(schema, [new RegExp(source)], given),
    format: (schema, [name, options], { message }) =>
      isFour ? schema.check(formatOfFour(name, options, message)) : schema[name](name === "date" ? message : { ...options, ...(message && { message }) }),
    refine: (schema, [test], { message, path, abort }) => schema.refine(test, { message, path, ...(abort && { [isFour ? "abort" : "fatal"]: true }) }),
    superRefine: (schema, [test]) => schema.superRefine((value, context) => void test(value, context.addIssue)),
    transformChecking: (schema, [test]) => schema.transform((value, context) => (test(value, context.addIssue), value)),
  };
  if (!isFour) ["exactOptional", "prefault", "nonOptional"].forEach((it) => delete all[it]);
  return all;
}

function valibot() {
  const base = (name) => (_, args, { message }) => v[name](...args, message);
  const listed = (name) => (_, args, { message }) => v[name](args, message);
  const wrapper = (name) => (schema, args) => v[name](schema, ...args);
  const piped = (schema, action) => v.pipe(schema, action);
  const action = (name) => (schema, args, { message }) => piped(schema, v[name](...args, message));
  const reshaped = (prefix) => (schema) => (schema.items ? v[`${prefix}Tuple`](schema.items, schema.message) : v[`${prefix}Object`](schema.entries, schema.message));
  const actions = ["minLength", "maxLength", "length", "notLength", "nonEmpty", "startsWith", "endsWith", "includes", "excludes", "multipleOf", "integer",
    "safeInteger", "value", "notValue", "minEntries", "maxEntries", "trim", "trimStart", "trimEnd", "toLowerCase", "toUpperCase", "toMinValue", "toMaxValue", "transform"];
  return {
    ...Object.fromEntries(["string", "number", "unknown", "never", "literal", "array", "record"].map((it) => [it, base(it)])),
    ...Object.fromEntries(["optional", "exactOptional", "nullable", "nullish", "undefinedable", "nonOptional", "nonNullable", "nonNullish", "fallback"].map((it) => [it, wrapper(it)])),
    ...Object.fromEntries(actions.map((it) => [it, action(it)])),
    bool: base("boolean"),
    nullValue: base("null"),
    oneOf: listed("picklist"),
    union: listed("union"),
    tuple: listed("tuple"),
    object: (_, __, { message }) => v.object({}, message),
    discriminatedUnion: (_, [key, ...options]) => v.variant(key, options),
    intersection: (_, sides) => v.intersect(sides),
    lazy: (_, [inner]) => v.lazy(() => inner),
    field: (schema, [name, field]) => v.object({ ...schema.entries, [name]: field }, schema.message),
    strict: reshaped("strict"),
    loose: reshaped("loose"),
    catchall: (schema, [rest]) => v.objectWithRest(schema.entries, rest, schema.message),
    rest: (schema, [rest]) => v.tupleWithRest(schema.items, rest, schema.message),
    withDefault: wrapper("optional"),
    min: action("minValue"),
    max: action("maxValue"),
    greaterThan: action("gtValue"),
    lessThan: action("ltValue"),
    convert: (schema, [to]) => piped(schema, v[`to${to[0].toUpperCase()}${to.slice(1)}`]()),
    pattern: (schema, [source], given) => action("regex")(schema, [new RegExp(source)], given),
    format: (schema, [name, options = {}], given) => action(name)(schema, Object.values(options), given),
    refine: (schema, [test], { message, path }) => piped(schema, path ? v.forward(v.check(test, message), path) : v.check(test, message)),
    pipe: (schema, [next]) => piped(schema, next),
  };
}

function typeBox() {
  const base = (name) => (_, args) => Type[name](...args);
  const keyword = (name, ofArray = name) => (schema, [limit = true]) => ({ ...schema, [schema.type === "array" ? ofArray : name]: limit });
  return {
    string: base("String"),
    number: base("Number"),
    bool: base("Boolean"),
    unknown: base("Unknown"),
    never: base("Never"),
    nullValue: base("Null"),
    literal: base("Literal"),
    array: base("Array"),
    record: base("Record"),
    oneOf: (_, values) => Type.Union(values.map((it) => Type.Literal(it))),
    union: (_, options) => Type.Union(options),
    tuple: (_, items) => Type.Tuple(items),
    intersection: (_, sides) => Type.Intersect(sides),
    object: () => Type.Object({}),
    field: (schema, [name, field]) => Type.Object({ ...schema.properties, [name]: field }),
    strict: (schema) => ({ ...schema, additionalProperties: false }),
    catchall: keyword("additionalProperties"),
    optional: (schema) => Type.Optional(schema),
    nullable: (schema) => Type.Union([schema, Type.Null()]),
    withDefault: keyword("default"),
    integer: ({ type, ...keywords }) => Type.Integer(Object.fromEntries(Object.entries(keywords))),
    minLength: keyword("minLength", "minItems"),
    maxLength: keyword("maxLength", "maxItems"),
    uniqueItems: keyword("uniqueItems"),
    minEntries: keyword("minProperties"),
    maxEntries: keyword("maxProperties"),
    pattern: keyword("pattern"),
    min: keyword("minimum"),
    max: keyword("maximum"),
    greaterThan: keyword("exclusiveMinimum"),
    lessThan: keyword("exclusiveMaximum"),
    multipleOf: keyword("multipleOf"),
  };
}

const methods = { zod: zod(require("zod").z, true), zod3: zod(require("zod3").z, false), valibot: valibot(), typeBox: typeBox() };

/** Returns [value], or {issues}, each of which is its code, its path between dots, and its message. */
function verdict(library, schema, input) {
  if (library === "typeBox") {
    if (Value.Check(schema, input)) return [Value.Clean(schema, input)];
    return { issues: [...Value.Errors(schema, input)].map((it) => `${ValueErrorType[it.type]} ${it.path.slice(1).replaceAll("/", ".")}: ${it.message}`) };
  }
  const { issues, error, output, data } = library === "valibot" ? v.safeParse(schema, input) : schema.safeParse(input);
  const all = issues ?? error?.issues;
  if (!all) return [library === "valibot" ? output : data];
  return { issues: all.map((it) => `${it.code ?? it.type} ${(it.path ?? []).map((step) => step.key ?? step).join(".")}: ${it.message}`) };
}

module.exports = { verdict, methods, schemaOf: (library, calls) => build(methods[library], calls) };
