package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.lower.Executable;
import dev.ts2java.frontend.schema.Frame;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.schema.read.ConstantEvaluator;
import dev.ts2java.frontend.schema.read.LibraryUses;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the statements that are only translated if other code needs them: schemas and what builds
 * them, the values of other libraries that feed types, and the constants that serve those.
 */
final class Dormancy {
  private final Expansion expansion;
  private final Units units;
  private final ConstantEvaluator evaluator;
  private final Set<Statement> ofSchemas = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Statement> foreign = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Statement> serving = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Statement, Boolean> lackSource = new IdentityHashMap<>();

  Dormancy(Expansion expansion) {
    this.expansion = expansion;
    this.units = expansion.units;
    this.evaluator = expansion.evaluator;
  }

  /** Looks at files that are loaded together. */
  void survey(List<Statement> statements) {
    List<Statement> code = statements.stream().filter(Executable::in).toList();
    if (expansion.reads) {
      // A format has to be known before the first schema that has it is read.
      code.stream().filter(this::setsUpLibrary).forEach(ofSchemas::add);
      code.stream().filter(this::isOfSchemas).forEach(ofSchemas::add);
      code.stream().filter(expansion.classes::serves).forEach(ofSchemas::add);
      statements.stream().filter(expansion.classes::isRead).forEach(this::findServing);
    }
    List<Statement> values =
        code.stream()
            .filter(it -> !ofSchemas.contains(it) && isValue(it) && lacksSource(it))
            .toList();
    if (!ofSchemas.isEmpty() || feedsTypes(values, statements)) {
      foreign.addAll(values);
    }
    code.stream()
        .filter(it -> ofSchemas.contains(it) || foreign.contains(it))
        .forEach(this::findServing);
  }

  boolean isOptional(Statement unit) {
    return ofSchemas.contains(unit) || foreign.contains(unit) || serving.contains(unit);
  }

  boolean isForeign(Statement unit) {
    return foreign.contains(unit);
  }

  /** Whether it is a function that builds schemas. */
  boolean isBuilder(Statement unit) {
    return ofSchemas.contains(unit) && !isValue(unit) && !Executable.acts(unit);
  }

  private static boolean isValue(Statement unit) {
    return Executable.exportsValue(unit)
        || (unit instanceof Declaration.Variables it
            && it.variables().stream()
                .map(Declaration.Variable::initializer)
                .anyMatch(value -> value != null && Routine.inside(value) == null));
  }

  /** A call that registers a format, or that gives a plug-in the library to add its methods to. */
  private boolean setsUpLibrary(Statement unit) {
    if (unit instanceof Statement.Block it) {
      return !it.statements().isEmpty() && it.statements().stream().allMatch(this::setsUpLibrary);
    } else if (unit instanceof Statement.If it
        && it.otherwise() == null
        && it.condition() instanceof Expression.Prefix not
        && not.operator().equals("!")
        && not.operand() instanceof Expression.Call test) {
      Boolean registered = evaluator.hasFormat(test);
      return registered != null && (registered || setsUpLibrary(it.then()));
    }
    if (!(unit instanceof Statement.Evaluate it
        && it.expression() instanceof Expression.Call call)) {
      return false;
    }
    return evaluator.registersFormat(call)
        || (call.arguments().size() == 1
            && call.callee() instanceof Expression.Identifier callee
            && isSourceless(callee)
            && evaluator.valueOf(call.arguments().get(0), new Frame(null))
                instanceof Value.Export library
            && library.path().isEmpty());
  }

  private boolean isOfSchemas(Statement unit) {
    return units.valuesOf(unit).stream()
        .filter(it -> evaluator.uses().dialectOf(it) != null)
        .map(evaluator::valueOf)
        .anyMatch(it -> it != null && holdsSchema(it));
  }

  private boolean holdsSchema(Value value) {
    if (value instanceof Value.Items it) {
      return it.items().stream().anyMatch(this::holdsSchema);
    } else if (value instanceof Value.Entries it) {
      return it.entries().values().stream()
          .anyMatch(entry -> !entry.deferred() && holdsSchema(entry.value().get()));
    } else if (value instanceof Value.Closure it) {
      return evaluator.uses().dialectBuiltBy(it.routine()) != null;
    }
    return value instanceof Schema
        || value instanceof Value.Action
        || value instanceof Value.Decorators
        || value instanceof Value.Export;
  }

  /** Whether it needs, directly or not, a name that has neither source nor a binding. */
  private boolean lacksSource(Statement unit) {
    Boolean known = lackSource.putIfAbsent(unit, false);
    if (known == null) {
      known =
          !ofSchemas.contains(unit)
              && (LibraryUses.identifiersIn(unit).anyMatch(this::isSourceless)
                  || (expansion.reads && Nodes.contains(unit, this::callsLibraryItself, it -> true))
                  || neededBy(unit).anyMatch(this::lacksSource));
      lackSource.put(unit, known);
    }
    return known;
  }

  /**
   * Whether it is a call such as {@code z.toJSONSchema(…)}, which only the library could answer.
   */
  private boolean callsLibraryItself(Node node) {
    Frame none = new Frame(null);
    return node instanceof Expression.Call call
        && evaluator.uses().dialectAtStartOf(call) != null
        && evaluator.valueOf(call.callee(), none) instanceof Value.Export function
        && !CodeRewriter.translates(function)
        && evaluator.valueOf(call, none) instanceof Value.Unknown;
  }

  private boolean isSourceless(Expression.Identifier name) {
    Symbol symbol = evaluator.symbolOf(name);
    if (name.name().matches("undefined|arguments")
        || expansion.isBound(name.name())
        || expansion.providesUrl(name.name(), symbol)) {
      return false;
    } else if (symbol == null || symbol.place() == null) {
      return true;
    } else if (symbol.isBuiltIn()
        || symbol.is(Declaration.EnumDeclaration.class)
        || (expansion.reads && expansion.libraries.exportOf(symbol) != null)) {
      return false;
    }
    return expansion.names.isAmbient(Objects.requireNonNull(symbol.place()).file())
        || (!symbol.declarations().isEmpty()
            && symbol.declarations().stream()
                .allMatch(it -> expansion.names.outlineOf(it.node()).isAmbient(it.node())));
  }

  private Stream<Statement> neededBy(Statement unit) {
    Outline outline = expansion.names.outlineOf(unit);
    return LibraryUses.identifiersIn(unit)
        .flatMap(
            name ->
                Stream.of(name, outline.parentOf(name))
                    .filter(Expression.class::isInstance)
                    .map(it -> evaluator.uses().symbolOf((Expression) it)))
        .filter(Objects::nonNull)
        .flatMap(it -> units.declaring(it, Meaning.VALUE).stream())
        .filter(it -> it != unit);
  }

  /** Whether a {@code typeof} in a type names one of the values. */
  private boolean feedsTypes(List<Statement> values, List<Statement> statements) {
    Set<String> queried = new HashSet<>();
    for (Statement statement : values.isEmpty() ? List.<Statement>of() : statements) {
      Rewriter.forEach(
          statement,
          node -> {
            if (node instanceof TypeNode.Query it) {
              it.name().forEach(part -> queried.add(part.text()));
            }
          });
    }
    return values.stream()
        .flatMap(it -> units.valuesOf(it).stream())
        .anyMatch(it -> queried.contains(it.name()));
  }

  private void findServing(Statement user) {
    neededBy(user)
        .filter(it -> !isOptional(it) && Executable.in(it) && onlyServes(it))
        .toList()
        .forEach(
            it -> {
              if (serving.add(it)) {
                findServing(it);
              }
            });
  }

  /** Whether nothing is lost with it: its value is known, and no other module could use it. */
  private boolean onlyServes(Statement unit) {
    return units.valuesOf(unit).stream()
            .allMatch(
                it ->
                    evaluator.valueOf(it) != null
                        && (!units.isExported(it, unit) || lacksSource(unit)))
        && !(unit instanceof Declaration.ClassDeclaration);
  }
}
