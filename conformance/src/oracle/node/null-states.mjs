// null-states.mjs ENTRY: the null state of each data property of each exported object type, as JSON.
import ts from "typescript";
import { Printer } from "./print.mjs";
import { eachExportedType, open } from "./program.mjs";

const { TypeFlags: Is, SymbolFlags } = ts;
const entry = process.argv[2];
const program = open([entry]);
const checker = program.getTypeChecker();
const printer = new Printer(program);

/** Undefined for a property that can hold no value, and so may be left out. */
function stateOf(property) {
  const type = checker.getTypeOfSymbol(property);
  const members = type.isUnion() ? type.types : [type];
  const has = (flags) => members.some((it) => it.flags & flags);
  if (members.every((it) => it.flags & (Is.Never | Is.Undefined | Is.Void))) return undefined;
  const nullable = has(Is.Null | Is.Any | Is.Unknown);
  const optional = property.flags & SymbolFlags.Optional || has(Is.Undefined | Is.Void);
  return optional ? (nullable ? "nullish" : "optional") : nullable ? "nullable" : "required";
}

function qualifiedName(declaration) {
  const names = [declaration.name.text];
  for (let outer = declaration.parent; outer; outer = outer.parent) {
    const isNamespace = ts.isModuleDeclaration(outer) && ts.isIdentifier(outer.name);
    if (isNamespace && !(outer.flags & ts.NodeFlags.GlobalAugmentation)) names.unshift(outer.name.text);
  }
  return names.join(".");
}

const found = new Map();
eachExportedType(program, entry, (_, type, symbol) => {
  const declaration = symbol.declarations.find((it) => ts.isInterfaceDeclaration(it) || ts.isTypeAliasDeclaration(it));
  if (declaration && printer.isPlainObject(type)) {
    const states = printer
      .properties(type)
      .filter((it) => !(it.flags & SymbolFlags.Method))
      .map((it) => [it.name, stateOf(it)]);
    found.set(symbol, {
      source: declaration.getSourceFile().fileName,
      name: qualifiedName(declaration),
      states: Object.fromEntries(states),
    });
  }
});
process.stdout.write(JSON.stringify([...found.values()]));
