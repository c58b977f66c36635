// Holds our declarations against tsc's own, by what a program can observe of them.
// Usage: node built-ins.mjs FOLDER_OF_OUR_DECLARATIONS
import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";

const USES = "entries/built-ins.ts";
const Is = ts.SymbolFlags;
/** Intl is declared in outline only, and the other two are tsc's own means of extension. */
const LEFT_OUT = ["Intl", "ArrayBufferTypes", "WeakKeyTypes", "globalThis"];

const filesIn = (name) => readdirSync(join(process.argv[2], name))
  .filter((it) => it.endsWith(".d.ts"))
  .map((it) => join(process.argv[2], name, it));

function open(files, options) {
  return ts.createProgram([...files, USES], { strict: true, target: ts.ScriptTarget.ESNext, types: [], ...options });
}

/** Each global and each of its members, with how it takes arguments and where it may be nothing. */
function surface(program) {
  const checker = program.getTypeChecker();
  const nothing = (type) => [["null", ts.TypeFlags.Null], ["undefined", ts.TypeFlags.Undefined]]
    .filter(([, flag]) => (type.isUnion() ? type.types : [type]).some((it) => it.flags & flag))
    .map(([word]) => word);
  const united = (types) => [...new Set(types.flatMap(nothing))].sort().join("|");
  const overloads = (signatures) => [0, 1, 2, 3].map((count) => {
    const fitting = signatures.filter((it) => it.minArgumentCount <= count
      && (count <= it.parameters.length || ts.signatureHasRestParameter(it)));
    const last = count === 0 ? [] : fitting.map((it) => it.getTypeParameterAtPosition(count - 1));
    // Whether one overload fits or several decides between TS2345 and TS2769.
    return `${Math.min(fitting.length, 2)}(${united(last)})${united(fitting.map((it) => it.getReturnType()))}`;
  }).join(" ");
  const behaviour = (type) => [nothing(type).join("|"), ...[ts.SignatureKind.Call, ts.SignatureKind.Construct]
    .map((kind) => checker.getSignaturesOfType(checker.getNonNullableType(type), kind))
    .map((signatures) => (signatures.length ? overloads(signatures) : ""))].join(";");
  const found = new Map();
  const add = (name, type) => {
    found.set(name, behaviour(type));
    for (const member of type.flags & ts.TypeFlags.Object || type.isIntersection() ? type.getProperties() : []) {
      found.set(`${name}.${member.name.replace(/@\d+$/, "")}`, behaviour(checker.getTypeOfSymbol(member)));
    }
  };
  const uses = program.getSourceFile(USES);
  for (const symbol of checker.getSymbolsInScope(uses, Is.Value | Is.Type)) {
    if (LEFT_OUT.includes(symbol.name) || symbol.declarations?.[0]?.getSourceFile() === uses) continue;
    if (symbol.flags & Is.Type) add(symbol.name, checker.getDeclaredTypeOfSymbol(symbol));
    if (symbol.flags & Is.Value) add(`typeof ${symbol.name}`, checker.getTypeOfSymbol(symbol));
  }
  return found;
}

/** The type of each expression statement in the uses, and the codes of the errors in it. */
function outcomes(program) {
  const checker = program.getTypeChecker();
  const uses = program.getSourceFile(USES);
  const errors = program.getSemanticDiagnostics(uses);
  const print = (type) => (type.isUnion() ? type.types.map(print).sort().join(" | ")
    : checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation));
  return Object.fromEntries(uses.statements.filter(ts.isExpressionStatement).map((it) => [
    it.getText(),
    [print(checker.getTypeAtLocation(it.expression)),
      ...errors.filter((error) => it.pos <= error.start && error.start < it.end).map((error) => `TS${error.code}`)].join(" "),
  ]));
}

function errorsOfDeclarations(program) {
  return ts.getPreEmitDiagnostics(program)
    .filter((it) => it.file !== program.getSourceFile(USES))
    .map((it) => `${it.file?.fileName}: TS${it.code} ${ts.flattenDiagnosticMessageText(it.messageText, " ")}`);
}

const language = open(filesIn("language"), { noLib: true });
const withPlatform = open([...filesIn("language"), ...filesIn("platform")], { noLib: true });
const latest = open([], { lib: ["lib.esnext.d.ts", "lib.dom.d.ts"] });
const required = surface(open([], { lib: ["lib.es2023.d.ts"] }));
const ours = surface(language);
const theirs = surface(latest);

console.log(JSON.stringify({
  errors: [...errorsOfDeclarations(language), ...errorsOfDeclarations(withPlatform)],
  required: required.size,
  missing: [...required.keys()].filter((name) => !ours.has(name)),
  different: Object.fromEntries([...ours]
    .filter(([name, text]) => theirs.has(name) && theirs.get(name) !== text && required.get(name) !== text)
    .map(([name, text]) => [name, `ours ${text}, tsc's ${theirs.get(name)}`])),
  ours: outcomes(withPlatform),
  theirs: outcomes(latest),
}));
