package dev.ts2java.frontend.evaluation;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.check.Checker;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.program.LargeStack;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.program.ProgramLoader;
import dev.ts2java.frontend.types.LimitReached;
import dev.ts2java.frontend.types.References;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;

/** Prints what a module exports as types, as the oracle's {@code describe.mjs} does with tsc. */
public final class Evaluation {
  private static final int WHOLE_DEPTH = 5;
  private static final int MEMBER_DEPTH = 2;

  private final Diagnostics diagnostics = new Diagnostics();
  private final Names names;
  private final Types types;
  private final TypePrinter printer;
  private final Symbol module;

  /** Loads the entry and, for their global declarations, the other files. */
  public Evaluation(Path entry, List<Path> files) {
    Program program = ProgramLoader.load(files, diagnostics);
    names = Binder.bind(program, diagnostics);
    types = Checker.typesOf(names, program.strictness(), diagnostics);
    printer = new TypePrinter(types);
    module =
        names.moduleOf(
            program.inputs().stream()
                .filter(file -> file.path().toAbsolutePath().endsWith(entry.getFileName()))
                .findFirst()
                .orElseThrow());
  }

  /** One entry for each exported type that takes no arguments. */
  public Map<String, String> wholeTypes() {
    Map<String, String> printed = new LinkedHashMap<>();
    each((name, type) -> printed.put(name, printer.whole(type, WHOLE_DEPTH)));
    return printed;
  }

  /** The same, but an object type gives an entry for each member. */
  public Map<String, String> members() {
    Map<String, String> printed = new LinkedHashMap<>();
    each(
        (name, type) -> {
          if (printer.isPlainObject(type)) {
            printer
                .members(type, MEMBER_DEPTH)
                .forEach((label, text) -> printed.put(name + "#" + label, text));
          } else {
            printed.put(name, printer.whole(type, MEMBER_DEPTH));
          }
        });
    return printed;
  }

  /** What has been reported so far, as {@code file:line:column code message}. */
  public List<String> diagnostics() {
    return diagnostics.all().stream().map(Evaluation::text).toList();
  }

  private static String text(Diagnostic it) {
    String place =
        it.span() == null
            ? ""
            : "%s:%d:%d "
                .formatted(
                    it.span().file().path().getFileName(), it.span().line(), it.span().column());
    return place + it.problem().code() + " " + it.message();
  }

  private void each(BiConsumer<String, Type> action) {
    LargeStack.call(
        () -> {
          walk(module, "", new HashSet<>(), action);
          return module;
        });
  }

  private void walk(
      Symbol container, String prefix, Set<Symbol> around, BiConsumer<String, Type> action) {
    if (container == null || !around.add(container)) {
      return;
    }
    for (String name : names.exportNames(container)) {
      Symbol symbol = names.export(container, name, Meaning.TYPE);
      if (symbol != null && symbol != Symbol.UNTYPED && References.parametersOf(symbol).isEmpty()) {
        try {
          action.accept(prefix + name, types.references.apply(symbol, List.of()));
        } catch (LimitReached limit) {
          diagnostics.report(limit.at(symbol.typeDeclaration().node().span()));
        }
      }
      walk(names.export(container, name, Meaning.NAMESPACE), prefix + name + ".", around, action);
    }
    around.remove(container);
  }
}
