package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Frame;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds what an expression is worth without running the program. It follows constants, imports,
 * spreads, literals, arithmetic and calls of functions that only compute, within a count of steps.
 */
public final class ConstantEvaluator {
  private static final int STEPS = 200_000;

  final Names names;
  final FunctionRunner functions = new FunctionRunner(this);
  final CallEvaluator calls;
  final LibraryUses uses;

  private final Types types;
  private final Libraries libraries;
  private final DeclaredValues variables;
  private final Map<String, Value> registeredFormats = new HashMap<>();

  private @Nullable SourceFile home;
  private int steps;

  public ConstantEvaluator(Names names, Libraries libraries, Types types) {
    this.names = names;
    this.types = types;
    this.libraries = libraries;
    this.calls = new CallEvaluator(this, registeredFormats);
    this.uses = new LibraryUses(this, libraries);
    this.variables = new DeclaredValues(this, libraries, types);
  }

  public LibraryUses uses() {
    return uses;
  }

  /** The value of an expression that stands outside any call which is being evaluated. */
  public Value valueOf(Expression expression, Frame frame) {
    return within(expression.span().file(), () -> evaluate(expression, frame));
  }

  /** The value of a constant, a function or an enum; null where it is not known. */
  public @Nullable Value valueOf(Symbol symbol) {
    return variables.valueOf(symbol);
  }

  /**
   * Whether an expression is the name of a function that has no source, such as {@code Date.now}.
   */
  public boolean namesFunction(Expression expression) {
    List<Name> name = Names.qualifiedName(bare(expression));
    Type type =
        name == null
            ? Type.Intrinsic.UNKNOWN
            : types.resolve(
                types.evaluator.evaluate(
                    new TypeNode.Query(expression.span(), name, List.of()),
                    types.environments.at(expression)));
    return type instanceof Structured && !types.shapeOf(type).calls().isEmpty();
  }

  /** Takes note of a call that registers a format with TypeBox, and says whether it is one. */
  public boolean registersFormat(Expression.Call node) {
    Frame frame = new Frame(null);
    if (node.arguments().size() == 2
        && valueOf(node.callee(), frame) instanceof Value.Export it
        && it.path().matches("Format(Registry)?\\.Set")
        && valueOf(node.arguments().get(0), frame) instanceof Value.Constant name) {
      registeredFormats.put(ConstantOperators.text(name), valueOf(node.arguments().get(1), frame));
      return true;
    }
    return false;
  }

  /** The answer to a call that asks TypeBox whether it has a format; null for any other call. */
  public @Nullable Boolean hasFormat(Expression.Call node) {
    Frame frame = new Frame(null);
    if (node.arguments().size() == 1
        && valueOf(node.callee(), frame) instanceof Value.Export it
        && it.path().equals("FormatRegistry.Has")
        && valueOf(node.arguments().get(0), frame) instanceof Value.Constant name) {
      return registeredFormats.containsKey(ConstantOperators.text(name));
    }
    return null;
  }

  /** Evaluates for one file, with a count of steps of its own. */
  <T> T within(SourceFile file, Supplier<T> work) {
    SourceFile outerHome = home;
    int outerSteps = steps;
    home = file;
    steps = 0;
    try {
      return functions.apart(work);
    } finally {
      home = outerHome;
      steps = outerSteps;
    }
  }

  /** Work that is done once, when it is first asked for. */
  Supplier<Schema> later(Schema.Origin origin, Supplier<Schema> work) {
    List<Schema> done = new ArrayList<>(1);
    return () -> {
      if (done.isEmpty()) {
        done.add(within(origin.home(), work));
      }
      return done.get(0);
    };
  }

  Schema.Origin originOf(Dialect dialect, Span span) {
    return new Schema.Origin(dialect, span, Objects.requireNonNullElse(home, span.file()));
  }

  /** What stands in for a schema that could not be read at all. */
  Schema refused(Dialect dialect, Node place, SchemaRefusal refusal) {
    return new Schema.Refused(
        new Schema.Base(originOf(dialect, place.span()), Rule.UNKNOWN, List.of()), refusal);
  }

  Value evaluate(Expression expression, Frame frame) {
    Value value = null;
    if (++steps <= STEPS) {
      try {
        value = dispatch(expression, frame);
      } catch (SchemaRefusal notPure) {
        // A callback of a built-in could not be run, so the built-in's result is not known.
        value = null;
      }
    }
    return value != null ? value : new Value.Unknown(expression, frame);
  }

  private @Nullable Value dispatch(Expression node, Frame frame) {
    Routine routine = Routine.inside(node);
    if (routine != null) {
      return new Value.Closure(routine, frame, null);
    } else if (node instanceof Expression.Cast it) {
      return variables.annotated(evaluate(it.operand(), frame), it.type(), it);
    } else if (bare(node) != node) {
      return evaluate((Expression) Children.of(node).get(0), frame);
    } else if (node instanceof Expression.Identifier it) {
      return name(it, frame);
    } else if (Forms.isAccess(node)) {
      return access(node, frame);
    } else if (node instanceof Expression.Call it) {
      return calls.evaluate(it, frame);
    } else if (node instanceof Expression.New it && "RegExp".equals(builtInName(it.callee()))) {
      return calls.global("RegExp", it.arguments(), new Value.Unknown(it, frame));
    } else if (node instanceof Expression.Binary it) {
      return binary(it, frame);
    } else if (node instanceof Expression.Prefix it) {
      Value operand = evaluate(it.operand(), frame);
      return operand instanceof Value.Unknown
          ? null
          : ConstantOperators.prefix(it.operator(), operand);
    } else if (node instanceof Expression.Conditional it) {
      Value condition = evaluate(it.condition(), frame);
      return condition instanceof Value.Unknown
          ? null
          : evaluate(ConstantOperators.isTruthy(condition) ? it.whenTrue() : it.whenFalse(), frame);
    }
    return literal(node, frame);
  }

  private @Nullable Value literal(Expression node, Frame frame) {
    if (node instanceof Expression.Literal it) {
      return new Value.Constant(it.value());
    } else if (node instanceof Expression.Null) {
      return Value.Nothing.NULL;
    } else if (node instanceof Expression.Regex it) {
      return new Value.Regex(it.pattern(), it.flags());
    } else if (node instanceof Expression.Template it) {
      return template(it, frame);
    } else if (node instanceof Expression.ArrayLiteral it) {
      List<Call.Given> items = calls.arguments(it.elements(), frame);
      return items == null ? null : functions.own(new Value.Items(CallEvaluator.valuesOf(items)));
    }
    return node instanceof Expression.ObjectLiteral it ? object(it, frame) : null;
  }

  /** The expression without the parentheses and the assertions that leave its value as it is. */
  public static Expression bare(Expression expression) {
    Expression inner = expression;
    while (inner instanceof Expression.Parenthesized
        || inner instanceof Expression.Cast
        || inner instanceof Expression.Satisfies
        || inner instanceof Expression.NonNull
        || inner instanceof Expression.Instantiation) {
      inner = (Expression) Children.of(inner).get(0);
    }
    return inner;
  }

  public @Nullable Symbol symbolOf(Expression.Identifier name) {
    return names.lookUp(name.name(), Meaning.VALUE, names.outlineOf(name).scopeOf(name));
  }

  /** What a built-in is called, such as {@code Object.keys}; null for any other expression. */
  @Nullable String builtInName(Expression node) {
    Expression root = node instanceof Expression.Access it ? it.object() : node;
    Symbol symbol = root instanceof Expression.Identifier it ? symbolOf(it) : null;
    return symbol == null || !symbol.isBuiltIn()
        ? null
        : symbol.name() + (node instanceof Expression.Access it ? "." + it.name().text() : "");
  }

  private @Nullable Value name(Expression.Identifier node, Frame frame) {
    Symbol symbol = symbolOf(node);
    if (symbol == null || symbol.isBuiltIn()) {
      return node.name().equals("undefined")
          ? Value.Nothing.UNDEFINED
          : PureCalls.constant(node.name());
    }
    Value local = frame.find(symbol);
    return local != null ? local : variables.valueOf(symbol);
  }

  private @Nullable Value access(Expression node, Frame frame) {
    String builtIn = builtInName(node);
    if (builtIn != null) {
      return PureCalls.constant(builtIn);
    }
    Value owner = evaluate(Objects.requireNonNull(Forms.receiverOf(node)), frame);
    if (owner instanceof Value.Nothing && Forms.isOptionalChain(node)) {
      return Value.Nothing.UNDEFINED;
    }
    String key = keyOf(node, frame);
    return key == null ? null : member(owner, key);
  }

  /** A property of a value; null where it is not known. */
  public @Nullable Value member(Value owner, String key) {
    if (owner instanceof Value.Export it) {
      return libraries.memberOf(it, key);
    } else if (owner instanceof Value.Module it) {
      Symbol symbol = names.export(it.symbol(), key, Meaning.VALUE);
      return symbol == null ? null : variables.valueOf(symbol);
    } else if (owner instanceof Schema it) {
      return calls.readerOf(it.origin().dialect()).property(it, key);
    }
    return PureCalls.property(owner, key);
  }

  /** The key that an access reads, or that a property is declared with. */
  @Nullable String keyOf(Node node, Frame frame) {
    if (node instanceof Expression.Access it) {
      return it.name().text();
    } else if (node instanceof PropertyName.Text it) {
      return it.text();
    } else if (node instanceof PropertyName.Numeric it) {
      return Primitives.text(it.value());
    }
    Expression computed =
        node instanceof Expression.Element it
            ? it.index()
            : node instanceof PropertyName.Computed it ? it.expression() : null;
    return computed != null && evaluate(computed, frame) instanceof Value.Constant key
        ? ConstantOperators.text(key)
        : null;
  }

  private @Nullable Value binary(Expression.Binary node, Frame frame) {
    String operator = node.operator();
    Value left = evaluate(node.left(), frame);
    if (left instanceof Value.Unknown || Forms.assigns(operator)) {
      return null;
    } else if (Forms.shortCircuits(operator)) {
      boolean goesOn =
          operator.equals("??")
              ? left instanceof Value.Nothing
              : ConstantOperators.isTruthy(left) == operator.equals("&&");
      return goesOn ? evaluate(node.right(), frame) : left;
    }
    Value right = evaluate(node.right(), frame);
    return right instanceof Value.Unknown ? null : ConstantOperators.binary(left, operator, right);
  }

  private @Nullable Value template(Expression.Template node, Frame frame) {
    StringBuilder text = new StringBuilder(node.texts().get(0));
    for (int i = 0; i < node.holes().size(); i++) {
      Value hole = evaluate(node.holes().get(i), frame);
      if (!ConstantOperators.isPrimitive(hole)) {
        return null;
      }
      text.append(ConstantOperators.text(hole)).append(node.texts().get(i + 1));
    }
    return new Value.Constant(text.toString());
  }

  private @Nullable Value object(Expression.ObjectLiteral node, Frame frame) {
    Map<String, Value.Entry> entries = new LinkedHashMap<>();
    for (Expression.Entry entry : node.entries()) {
      if (entry instanceof Expression.Spread it) {
        Value source = evaluate(it.operand(), frame);
        if (source instanceof Value.Entries object) {
          entries.putAll(object.entries());
        } else if (!ConstantOperators.isPrimitive(source)) {
          return null;
        }
      } else if (entry instanceof Expression.Shorthand it) {
        entries.put(it.name().name(), new Value.Entry(it.span(), null, evaluate(it.name(), frame)));
      } else {
        String key =
            keyOf(
                entry instanceof Expression.Assignment it
                    ? it.name()
                    : ((Expression.MethodEntry) entry).method().name(),
                frame);
        if (key == null) {
          return null;
        }
        entries.put(key, entry(entry, new Value.Unknown(node, frame)));
      }
    }
    return functions.own(new Value.Entries(entries));
  }

  private Value.Entry entry(Expression.Entry node, Value.Unknown object) {
    if (node instanceof Expression.Assignment it) {
      return new Value.Entry(it.span(), it.doc(), evaluate(it.value(), object.frame()));
    }
    Member.Method method = ((Expression.MethodEntry) node).method();
    Value function =
        new Value.Closure(Objects.requireNonNull(Routine.of(method)), object.frame(), null);
    return method.role() == Member.Role.GETTER
        ? new Value.Entry(
            node.span(),
            method.modifiers().doc(),
            () -> functions.apply(function, List.of(), object),
            true)
        : new Value.Entry(node.span(), method.modifiers().doc(), function);
  }
}
