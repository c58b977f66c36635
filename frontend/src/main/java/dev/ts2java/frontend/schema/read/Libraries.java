package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Scope;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells which names belong to a schema library. A library is known by what it exports and not by
 * its package's name, so an npm alias or a wrapper that passes it on is the same library.
 */
public final class Libraries {
  /** Types that a library's module exports together, and no other library's does. */
  private record Fingerprint(Dialect dialect, String prefix, Meaning meaning, List<String> names) {}

  private static final List<Fingerprint> FINGERPRINTS =
      List.of(
          new Fingerprint(Dialect.ZOD, "", Meaning.TYPE, List.of("ZodType", "ZodPipe")),
          new Fingerprint(Dialect.ZOD, "", Meaning.TYPE, List.of("ZodMiniType")),
          new Fingerprint(Dialect.ZOD3, "", Meaning.TYPE, List.of("ZodType", "ZodEffects")),
          new Fingerprint(Dialect.VALIBOT, "", Meaning.TYPE, List.of("ValiError", "InferOutput")),
          new Fingerprint(Dialect.TYPE_BOX, "", Meaning.TYPE, List.of("TSchema", "Static")),
          new Fingerprint(
              Dialect.TYPE_BOX, "Value.", Meaning.VALUE, List.of("Check", "Clean", "Convert")),
          new Fingerprint(Dialect.TYPE_BOX, "", Meaning.VALUE, List.of("TypeCompiler")));

  /** The names under which a library exports all of itself. */
  private static final Set<String> WHOLE = Set.of("z", "default", "Type", "Value");

  /** The digits of a second that zod's names for them stand for. */
  private static final Map<String, Double> PRECISIONS =
      Map.of("Minute", -1.0, "Second", 0.0, "Millisecond", 3.0, "Microsecond", 6.0);

  private final Names names;
  private final Set<Symbol> examined = new HashSet<>();
  private final Map<Symbol, Value.Export> exports = new HashMap<>();

  public Libraries(Program program, Names names) {
    this.names = names;
    for (SyntaxTree file : program.files()) {
      if (!file.ambient()) {
        file.imports().stream()
            .flatMap(it -> Stream.ofNullable(program.resolve(file.file(), it.text())))
            .filter(SourceFile::isLibrary)
            .flatMap(it -> Stream.ofNullable(names.moduleOf(it)))
            .forEach(this::examine);
      }
    }
  }

  /** Whether the program's source imports no schema library. */
  public boolean isEmpty() {
    return exports.isEmpty();
  }

  /** What a value, a type or a namespace is in its library; null where it is of none. */
  public Value.@Nullable Export exportOf(@Nullable Symbol symbol) {
    return exports.get(symbol);
  }

  /** A member of what a library exports. */
  Value memberOf(Value.Export owner, String name) {
    if (owner.path().equals("ZodIssueCode")) {
      return new Value.Constant(name);
    } else if (owner.path().equals("TimePrecision") && PRECISIONS.containsKey(name)) {
      return new Value.Constant(Objects.requireNonNull(PRECISIONS.get(name)));
    } else if (owner.path().matches("|Value") && WHOLE.contains(name)) {
      return owner;
    }
    return new Value.Export(
        owner.dialect(), owner.path().isEmpty() ? name : owner.path() + "." + name);
  }

  /** What a written type names in a library, such as {@code infer}; null where it is of none. */
  public Value.@Nullable Export exportOf(TypeNode.Reference type, Scope scope) {
    List<Name> name = type.name();
    Value.Export owner =
        name.size() == 1
            ? null
            : exportOf(names.lookUp(name.get(0).text(), Meaning.NAMESPACE, scope));
    return owner != null
        ? new Value.Export(owner.dialect(), name.get(name.size() - 1).text())
        : exportOf(names.lookUp(name, Meaning.TYPE, scope));
  }

  /** Whether a library's type is that of any schema, with its output as the first argument. */
  public static boolean isSchemaType(Value.Export type) {
    return type.path().matches("\\$?Zod(Mini)?Type(Any)?|(Zod|Generic|Base)?Schema|TSchema");
  }

  private void examine(Symbol module) {
    if (!examined.add(module)) {
      return;
    }
    for (Fingerprint it : FINGERPRINTS) {
      if (it.names().stream().allMatch(name -> isDeclared(module, name, it.meaning()))) {
        enter(module, it);
        return;
      }
    }
    exports.putAll(DecoratorLibraries.exportsOf(module, names));
    Symbol passedOn = names.export(module, "z", Meaning.NAMESPACE);
    if (passedOn != null && passedOn != Symbol.UNTYPED) {
      examine(passedOn);
    }
  }

  private boolean isDeclared(Symbol module, String name, Meaning meaning) {
    Symbol found = names.export(module, name, meaning);
    return found != null && found != Symbol.UNTYPED;
  }

  private void enter(Symbol module, Fingerprint library) {
    Value.Export whole = new Value.Export(library.dialect(), library.prefix().replace(".", ""));
    exports.put(module, whole);
    for (String name : names.exportNames(module)) {
      for (Meaning meaning : Meaning.values()) {
        Symbol symbol = names.export(module, name, meaning);
        if (symbol != null && symbol != Symbol.UNTYPED) {
          exports.putIfAbsent(
              symbol,
              WHOLE.contains(name)
                  ? whole
                  : new Value.Export(library.dialect(), library.prefix() + name));
        }
      }
    }
  }
}
