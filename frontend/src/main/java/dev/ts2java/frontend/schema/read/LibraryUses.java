package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells from names alone which code has to do with a schema library, and so is worth evaluating.
 */
public final class LibraryUses {
  private static final Pattern PARSING =
      Pattern.compile(
          "NEVER|ZodIssueCode|(safe)?([pP]arse|[eE]ncode|[dD]ecode|validate)(Async)?|is|assert|flatten|summarize"
              + "|\\w+Error|toJSONSchema|Check|Errors|Parse|Clean");

  private final ConstantEvaluator evaluator;
  private final Libraries libraries;
  private final Map<Symbol, Optional<Dialect>> mentioned = new HashMap<>();

  /** The functions and initializers that are being looked into, which may name each other. */
  private final Set<Node> building = Collections.newSetFromMap(new IdentityHashMap<>());

  LibraryUses(ConstantEvaluator evaluator, Libraries libraries) {
    this.evaluator = evaluator;
    this.libraries = libraries;
  }

  /** The names that are read in some code, at any depth. */
  public static Stream<Expression.Identifier> identifiersIn(Node node) {
    List<Expression.Identifier> found = new ArrayList<>();
    collect(node, found);
    return found.stream();
  }

  private static void collect(Node node, List<Expression.Identifier> found) {
    if (node instanceof Expression.Identifier it) {
      found.add(it);
    }
    Children.of(node).forEach(it -> collect(it, found));
  }

  /** The library that the chain of an expression starts in, directly or through declarations. */
  public @Nullable Dialect dialectAtStartOf(Expression expression) {
    Expression link = ConstantEvaluator.bare(expression);
    Expression receiver = Forms.receiverOf(link);
    Symbol symbol = symbolOf(link);
    if (symbol != null) {
      return dialectOf(symbol);
    }
    return receiver == null ? null : dialectAtStartOf(receiver);
  }

  /** What a name stands for, also as a member of one of the program's modules. */
  public @Nullable Symbol symbolOf(Expression node) {
    if (node instanceof Expression.Access it) {
      Symbol owner = symbolOf(it.object());
      return owner != null && owner.has(Meaning.NAMESPACE) && libraries.exportOf(owner) == null
          ? evaluator.names.export(owner, it.name().text(), Meaning.VALUE)
          : null;
    }
    return node instanceof Expression.Identifier it ? evaluator.symbolOf(it) : null;
  }

  /** The library that a constant or a function names, directly or through other declarations. */
  public @Nullable Dialect dialectOf(Symbol symbol) {
    Value.Export export = libraries.exportOf(symbol);
    if (export != null) {
      return export.dialect();
    }
    Optional<Dialect> dialect = mentioned.putIfAbsent(symbol, Optional.empty());
    if (dialect == null) {
      dialect =
          symbol.declarations().stream()
              .map(Symbol.Declared::node)
              .filter(it -> !evaluator.names.isAmbient(it.span().file()))
              .filter(it -> !(it instanceof Declaration.Namespace))
              .map(
                  it ->
                      it instanceof Binding.Identifier name
                          ? evaluator.names.outlineOf(name).declarerOf(name)
                          : it)
              .flatMap(it -> Stream.ofNullable(dialectIn(it)))
              .findFirst();
      mentioned.put(symbol, dialect);
    }
    return dialect.orElse(null);
  }

  private @Nullable Dialect dialectIn(Node node) {
    Symbol symbol = node instanceof Expression it ? symbolOf(it) : null;
    if (symbol != null) {
      return dialectOf(symbol);
    } else if (node instanceof Signature.Parameter it
        && it.type() instanceof TypeNode.Reference type) {
      Value.Export export = libraries.exportOf(type, evaluator.names.outlineOf(it).scopeOf(it));
      return export != null && Libraries.isSchemaType(export) ? export.dialect() : null;
    }
    for (Node child : Children.of(node)) {
      Dialect found = dialectIn(child);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The library of the schema or the rule that a function looks as if it returned. */
  public @Nullable Dialect dialectBuiltBy(Routine routine) {
    return resultsOf(routine).stream()
        .flatMap(it -> Stream.ofNullable(builtOnce(it)))
        .findFirst()
        .orElse(null);
  }

  /** The expressions that a function returns. */
  public static List<Expression> resultsOf(Routine routine) {
    Node body = routine.body();
    List<Expression> results = new ArrayList<>();
    if (body instanceof Expression it) {
      results.add(it);
    } else if (body != null) {
      collectResults(body, results);
    }
    return results;
  }

  private static void collectResults(Node node, List<Expression> results) {
    if (node instanceof Statement.Return it && it.value() != null) {
      results.add(it.value());
    } else if (node instanceof Statement && Routine.of(node) == null) {
      Children.of(node).forEach(it -> collectResults(it, results));
    }
  }

  /** The same for one expression: a chain of calls in which nothing is parsed. */
  private @Nullable Dialect dialectBuiltAs(Expression expression) {
    Expression link = ConstantEvaluator.bare(expression);
    Symbol symbol = symbolOf(link);
    if (link instanceof Expression.Conditional it) {
      return dialectBuiltAs(it.whenTrue());
    } else if (symbol != null) {
      return dialectBuiltAs(symbol);
    } else if (link instanceof Expression.Access it
        && (PARSING.matcher(it.name().text()).matches()
            || it.name().text().matches("options|enum|Enum|Values|value"))) {
      return null;
    }
    Expression receiver = Forms.receiverOf(link);
    return receiver == null ? null : dialectBuiltAs(receiver);
  }

  private @Nullable Dialect dialectBuiltAs(Symbol symbol) {
    Value.Export export = libraries.exportOf(symbol);
    if (export != null) {
      return PARSING.matcher(export.path().replaceFirst(".*\\.", "")).matches()
          ? null
          : export.dialect();
    } else if (dialectOf(symbol) == null) {
      return null;
    }
    Binding.Identifier name = symbol.variable();
    Node declarer = name == null ? null : evaluator.names.outlineOf(name).declarerOf(name);
    Expression initializer = declarer instanceof Declaration.Variable it ? it.initializer() : null;
    if (declarer instanceof Signature.Parameter) {
      return dialectOf(symbol);
    } else if (initializer != null && Routine.inside(initializer) == null) {
      return builtOnce(initializer);
    }
    return evaluator.valueOf(symbol) instanceof Value.Closure it
        ? dialectBuiltBy(it.routine())
        : null;
  }

  private @Nullable Dialect builtOnce(Expression expression) {
    if (!building.add(expression)) {
      return null;
    }
    try {
      return dialectBuiltAs(expression);
    } finally {
      building.remove(expression);
    }
  }
}
