package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.schema.Frame;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs the program's own functions, as far as they only compute. */
final class FunctionRunner {
  private static final int DEPTH = 100;

  private final ConstantEvaluator evaluator;

  /** The arrays and objects that the constant at hand has made, which alone it may change. */
  private Set<Value> own = newIdentitySet();

  private int depth;

  FunctionRunner(ConstantEvaluator evaluator) {
    this.evaluator = evaluator;
  }

  private static Set<Value> newIdentitySet() {
    return Collections.newSetFromMap(new IdentityHashMap<>());
  }

  /** Evaluates another constant, which cannot change what this one has made. */
  <T> T apart(Supplier<T> work) {
    Set<Value> outer = own;
    own = newIdentitySet();
    try {
      return work.get();
    } finally {
      own = outer;
    }
  }

  Value own(Value made) {
    own.add(made);
    return made;
  }

  void requireOwn(Value changed, Value.Unknown place) {
    if (!own.contains(changed)) {
      throw notPure(place.expression());
    }
  }

  /** What a call gives. One that cannot be run is refused if it was to give a schema. */
  Value apply(Value function, List<Value> arguments, Value.Unknown place) {
    try {
      return run(function, arguments, place);
    } catch (SchemaRefusal refusal) {
      Dialect dialect =
          function instanceof Value.Closure it ? evaluator.uses.dialectBuiltBy(it.routine()) : null;
      return dialect == null ? place : evaluator.refused(dialect, place.expression(), refusal);
    }
  }

  /** The same, but a failure is the caller's. */
  Value run(Value function, List<Value> arguments, Value.Unknown place) {
    if (function instanceof Value.Export it) {
      return evaluator.calls.ofLibrary(
          it, arguments.stream().map(each -> new Call.Given(each, place)).toList(), place);
    }
    if (!(function instanceof Value.Closure closure)
        || closure.routine().async()
        || closure.routine().generator()
        || depth == DEPTH) {
      throw notPure(place.expression());
    }
    Frame frame = new Frame(closure.frame());
    depth++;
    try {
      bindParameters(closure.routine().parameters(), arguments, frame);
      Node body = closure.routine().body();
      Value result =
          body instanceof Expression it
              ? evaluator.evaluate(it, frame)
              : execute((Statement) Objects.requireNonNull(body), frame);
      return result == null ? Value.Nothing.UNDEFINED : result;
    } finally {
      depth--;
    }
  }

  private void bindParameters(
      List<Signature.Parameter> parameters, List<Value> arguments, Frame frame) {
    for (int i = 0; i < parameters.size(); i++) {
      Signature.Parameter parameter = parameters.get(i);
      Value given =
          parameter.rest()
              ? rest(arguments, i)
              : i < arguments.size() ? arguments.get(i) : Value.Nothing.UNDEFINED;
      bind(parameter.binding(), orDefault(given, parameter.initializer(), frame), frame);
    }
  }

  private Value rest(List<Value> all, int start) {
    return own(
        new Value.Items(new ArrayList<>(all.subList(Math.min(start, all.size()), all.size()))));
  }

  private Value orDefault(Value given, @Nullable Expression fallback, Frame frame) {
    return given == Value.Nothing.UNDEFINED && fallback != null
        ? evaluator.evaluate(fallback, frame)
        : given;
  }

  /** Declares the names of a binding, with the parts of a value. */
  void bind(Binding binding, Value value, Frame frame) {
    if (binding instanceof Binding.Identifier it) {
      frame.declare(evaluator.names.outlineOf(it).symbolOf(it), value);
    } else if (binding instanceof Binding.ObjectPattern it) {
      bindProperties(it, value, frame);
    } else if (binding instanceof Binding.ArrayPattern it) {
      if (!(value instanceof Value.Items array)) {
        throw notPure(binding);
      }
      for (int i = 0; i < it.elements().size(); i++) {
        Binding.Element element = it.elements().get(i);
        Value part = element.rest() ? rest(array.items(), i) : part(array, "" + i, element);
        bind(element.target(), orDefault(part, element.initializer(), frame), frame);
      }
    }
  }

  private void bindProperties(Binding.ObjectPattern pattern, Value value, Frame frame) {
    Set<String> taken = new HashSet<>();
    for (Binding.Element element : pattern.elements()) {
      Value part;
      if (element.rest() && value instanceof Value.Entries it) {
        Map<String, Value.Entry> others = new LinkedHashMap<>(it.entries());
        others.keySet().removeAll(taken);
        part = own(new Value.Entries(others));
      } else {
        PropertyName property = element.property();
        String key =
            property != null
                ? evaluator.keyOf(property, frame)
                : element.target() instanceof Binding.Identifier it ? it.name() : null;
        if (key == null || element.rest()) {
          throw notPure(element);
        }
        taken.add(key);
        part = part(value, key, element);
      }
      bind(element.target(), orDefault(part, element.initializer(), frame), frame);
    }
  }

  private Value part(Value whole, String key, Node place) {
    Value part = evaluator.member(whole, key);
    if (part == null) {
      throw notPure(place);
    }
    return part;
  }

  /** What a statement returns; null where it runs to its end. */
  private @Nullable Value execute(Statement statement, Frame frame) {
    if (statement instanceof Statement.Block it) {
      return executeAll(it.statements(), new Frame(frame));
    } else if (statement instanceof Statement.Return it) {
      return it.value() == null ? Value.Nothing.UNDEFINED : evaluator.evaluate(it.value(), frame);
    } else if (statement instanceof Statement.If it) {
      Statement taken =
          ConstantOperators.isTruthy(known(it.condition(), frame)) ? it.then() : it.otherwise();
      return taken == null ? null : execute(taken, frame);
    } else if (statement instanceof Statement.ForOf it && !it.awaits()) {
      return each(it, it.target(), known(it.iterable(), frame), it.body(), frame);
    } else if (statement instanceof Statement.ForIn it) {
      Value keys =
          new PureCalls(this, List.of(known(it.object(), frame)), unknown(it.object(), frame))
              .global("Object.keys");
      return each(it, it.target(), keys, it.body(), frame);
    } else if (statement instanceof Declaration.Variables it) {
      it.variables().forEach(variable -> declare(variable, frame));
    } else if (statement instanceof Statement.Evaluate it) {
      perform(it.expression(), frame);
    } else if (!(statement instanceof Declaration.FunctionDeclaration
        || statement instanceof Declaration.TypeAlias
        || statement instanceof Declaration.Interface
        || statement instanceof Statement.Empty)) {
      throw notPure(statement);
    }
    return null;
  }

  private @Nullable Value executeAll(List<Statement> statements, Frame frame) {
    for (Statement statement : statements) {
      if (statement instanceof Declaration.FunctionDeclaration it && it.body() != null) {
        frame.declare(
            evaluator.names.outlineOf(it).symbolOf(it),
            new Value.Closure(Objects.requireNonNull(Routine.of(it)), frame, null));
      }
    }
    for (Statement statement : statements) {
      Value returned = execute(statement, frame);
      if (returned != null) {
        return returned;
      }
    }
    return null;
  }

  private void declare(Declaration.Variable variable, Frame frame) {
    Expression initializer = variable.initializer();
    if (initializer != null) {
      bind(variable.binding(), evaluator.evaluate(initializer, frame), frame);
    } else if (variable.binding() instanceof Binding.Identifier it) {
      frame.declare(evaluator.names.outlineOf(it).symbolOf(it), Value.Nothing.UNDEFINED);
    }
  }

  private @Nullable Value each(
      Statement loop, Statement target, @Nullable Value source, Statement body, Frame frame) {
    if (!(source instanceof Value.Items array) || !(target instanceof Declaration.Variables it)) {
      throw notPure(loop);
    }
    for (Value item : List.copyOf(array.items())) {
      Frame turn = new Frame(frame);
      bind(it.variables().get(0).binding(), item, turn);
      Value returned = execute(body, turn);
      if (returned != null) {
        return returned;
      }
    }
    return null;
  }

  /** An assignment, or a call whose effect is known. */
  private void perform(Expression expression, Frame frame) {
    if (!(expression instanceof Expression.Binary it && it.operator().equals("="))) {
      known(expression, frame);
      return;
    }
    Value value = evaluator.evaluate(it.right(), frame);
    Expression target = ConstantEvaluator.bare(it.left());
    Symbol variable =
        target instanceof Expression.Identifier name ? evaluator.symbolOf(name) : null;
    if (variable != null && frame.assign(variable, value)) {
      return;
    }
    Expression owner = Forms.isAccess(target) ? Forms.receiverOf(target) : null;
    String key = owner == null ? null : evaluator.keyOf(target, frame);
    if (owner == null || key == null || !(known(owner, frame) instanceof Value.Entries object)) {
      throw notPure(expression);
    }
    requireOwn(object, unknown(expression, frame));
    object.entries().put(key, new Value.Entry(it.span(), null, value));
  }

  private Value known(Expression expression, Frame frame) {
    Value value = evaluator.evaluate(expression, frame);
    if (value instanceof Value.Unknown) {
      throw notPure(expression);
    }
    return value;
  }

  private static Value.Unknown unknown(Expression expression, Frame frame) {
    return new Value.Unknown(expression, frame);
  }

  private static SchemaRefusal notPure(Node node) {
    return new SchemaRefusal(
        node.span(),
        SchemaRefusal.quoted(node.span()) + ", in a function that builds a schema,",
        "Such a function may declare constants, test and loop over what is known without running"
            + " the program, and return.");
  }
}
