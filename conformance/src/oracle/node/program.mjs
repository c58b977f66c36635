// Opens a program with the options that ts2java assumes where there is no tsconfig.json.
import ts from "typescript";

export function open(files) {
  return ts.createProgram(files, {
    strict: true,
    experimentalDecorators: true,
    noEmit: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    lib: ["lib.esnext.d.ts", "lib.dom.d.ts"],
    types: [],
  });
}

/** Calls back with each type that a file exports and that takes no arguments. */
export function eachExportedType(program, file, action) {
  const checker = program.getTypeChecker();
  const walk = (container, prefix, around) => {
    for (const entry of checker.getExportsOfModule(container)) {
      const target = entry.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(entry) : entry;
      const symbol = entry.flags & ts.SymbolFlags.Type ? entry : target;
      const isType = symbol.flags & ts.SymbolFlags.Type & ~ts.SymbolFlags.EnumMember;
      const generic = symbol.declarations?.some((it) => it.typeParameters && !ts.isFunctionLike(it));
      if (isType && !generic) {
        action(prefix + entry.name, checker.getDeclaredTypeOfSymbol(symbol), symbol);
      }
      if (target.flags & ts.SymbolFlags.Module && !around.includes(target)) {
        walk(target, `${prefix}${entry.name}.`, [...around, target]);
      }
    }
  };
  const module = checker.getSymbolAtLocation(program.getSourceFile(file));
  walk(module, "", [module]);
}

export function errorsIn(program, file) {
  const source = program.getSourceFile(file);
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map((it) => ({
    line: source.getLineAndCharacterOfPosition(it.start).line + 1,
    text: `TS${it.code} ${ts.flattenDiagnosticMessageText(it.messageText, " ")}`,
  }));
}
