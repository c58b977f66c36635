package dev.ts2java.translator.generate.builtins;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Entries;
import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.js.JsMap;
import dev.ts2java.runtime.js.JsMaps;
import dev.ts2java.runtime.js.JsSet;
import dev.ts2java.runtime.js.JsWeakMap;
import dev.ts2java.runtime.js.Undeclared;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.generate.expressions.Comparisons;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the constructors and methods of maps and sets, and the functions of {@code Object}. */
final class CollectionCalls extends BuiltInCall {
  CollectionCalls(Frame frame, Expr.Call node, @Nullable JavaType wanted) {
    super(frame, node, wanted);
  }

  Value method(Value owner, BuiltIn which) {
    String name = which.jsName();
    if (which.isOneOf(BuiltIn.MAP_FOR_EACH, BuiltIn.SET_FOR_EACH)
        && (arguments.size() > 1 || lambdas().arityOf(given(0)) > 2)) {
      throw form();
    }
    boolean map = owner.is(Library.MAP);
    JavaType key = owner.type().arguments().get(0);
    JavaType item = owner.type().arguments().get(map ? 1 : 0);
    return switch (which) {
      case MAP_GET ->
          arguments.size() == 1
              ? elements().entry(owner, argument(0, key))
              : elements().orUndefined(item, JsMaps.class, name, passed(owner, key));
      case MAP_SET -> Java.callStatic(owner.type(), JsMaps.class, name, passed(owner, key, item));
      case MAP_HAS ->
          key.mayBeNull()
              ? Java.callStatic(Value.BOOLEAN, JsMaps.class, name, passed(owner, key))
              : owner.call(Effect.READS, Value.BOOLEAN, "containsKey", passed(null, key));
      case OBJECT_HAS_OWN_PROPERTY -> {
        if (!map) {
          throw unknown(which);
        }
        yield owner.call(
            Effect.READS, Value.BOOLEAN, "containsKey", elements().keyOf(owner, given(0)));
      }
      case MAP_DELETE -> Java.callStatic(Value.BOOLEAN, JsMaps.class, name, passed(owner, key));
      case MAP_KEYS, MAP_VALUES ->
          isIterated() || !jdk().areRegular()
              ? itemsOf(owner, JsMaps.class, which, which == BuiltIn.MAP_KEYS ? key : item)
              : copyOf(owner, which == BuiltIn.MAP_KEYS);
      case MAP_ENTRIES -> iterables().entriesOf(owner);
      case MAP_FOR_EACH ->
          Java.callStatic(
              Value.VOID, JsMaps.class, name, owner, function(0, List.of(item, key), null, false));
      case SET_ADD -> Java.callStatic(owner.type(), JsSet.class, "with", passed(owner, key));
      case SET_HAS ->
          key.mayBeNull()
              ? Java.callStatic(Value.BOOLEAN, JsSet.class, name, passed(owner, key))
              : owner.call(Effect.OPAQUE, Value.BOOLEAN, "contains", argumentAsObject(0, key));
      case SET_DELETE ->
          key.mayBeNull()
              ? Java.callStatic(Value.BOOLEAN, JsSet.class, name, passed(owner, key))
              : owner.call(Effect.WRITES, Value.BOOLEAN, "remove", argumentAsObject(0, key));
      case SET_KEYS, SET_VALUES -> owner;
      case SET_FOR_EACH ->
          lambdas().arityOf(given(0)) < 2
              ? owner.call(Effect.WRITES, Value.VOID, name, function(0, List.of(item), null, false))
              : Java.callStatic(
                  Value.VOID,
                  JsSet.class,
                  name,
                  owner,
                  function(0, List.of(item, item), null, false));
      case SET_ENTRIES ->
          itemsOf(owner, JsSet.class, which, JavaType.of(Library.ENTRY, item, item));
      case MAP_CLEAR, SET_CLEAR -> owner.call(Effect.WRITES, Value.VOID, name);
      default -> throw unknown(which);
    };
  }

  /** The keys or the values of a map, as a new list. */
  private Value copyOf(Value map, boolean keys) {
    JavaType type = listOf(map.type().arguments().get(keys ? 0 : 1));
    Value all =
        map.call(
            Effect.READS,
            Java.type(Collection.class, type.arguments()),
            keys ? "keySet" : "values");
    // The Nullness Checker would infer that the keys are those of this map.
    return Value.of(
            type,
            new JavaExpr.New(
                Java.type(ArrayList.class, type.arguments()),
                JavaExpr.Inference.FROM_TARGET,
                List.of(all),
                Effect.OPAQUE))
        .fresh();
  }

  Value newWeakMap() {
    if (!arguments.isEmpty()) {
      throw form();
    }
    return containers().instance(result(Library.MAP), JsWeakMap.class, List.of());
  }

  Value newSet(Class<?> own) {
    JavaType type = result(Library.SET);
    Value table =
        arguments.size() == 1 && given(0) instanceof Expr.ArrayOf it
            ? jdk().setOf(node.span(), it.elements(), type)
            : null;
    if (table != null) {
      return table;
    }
    Class<?> kind = jdk().canBeLinked(node.span(), type) ? LinkedHashSet.class : own;
    JavaType list = listOf(type.arguments().get(0));
    Supplier<Value> empty = () -> containers().instance(type, kind, List.of());
    if (arguments.isEmpty() || given(0) instanceof Expr.Nothing) {
      return empty.get();
    }
    Value source = expressions().of(given(0), list);
    UnaryOperator<Value> filled =
        it -> containers().instance(type, kind, List.of(arrays().spread(frame.named(it), list)));
    return source.state() == NullState.PLAIN || source.is(Library.OBJECT)
        ? filled.apply(source)
        : coercions().split(source, type, filled, it -> empty.get());
  }

  /** {@code new Map}, or else {@code Object.fromEntries}. */
  Value fromEntries(boolean isMap) {
    JavaType type = result(Library.MAP);
    if (arguments.isEmpty()) {
      return containers()
          .instance(
              type,
              jdk().canBeLinked(node.span(), type) ? LinkedHashMap.class : JsMap.class,
              List.of());
    }
    Value all = Java.create(Java.type(Entries.class, type.arguments())).typed(type);
    if (given(0) instanceof Expr.ArrayOf pairs
        && pairs.elements().stream()
            .allMatch(it -> it instanceof Expr.ArrayOf pair && pair.elements().size() == 2)) {
      Value table = jdk().mapOf(node.span(), partsOf(pairs, 0), partsOf(pairs, 1), type);
      if (table != null) {
        return table;
      }
      for (Expr pair : pairs.elements()) {
        List<Expr> parts = ((Expr.ArrayOf) pair).elements();
        all =
            all.call(
                Effect.OPAQUE,
                type,
                "put",
                expressions().to(key(parts.get(0), isMap), type.arguments().get(0)),
                expressions().to(parts.get(1), type.arguments().get(1)));
      }
    } else {
      Value source = expressions().present(given(0));
      if (source.type().equals(type)) {
        all = all.call(Effect.OPAQUE, type, "putAll", source);
      } else {
        Value entries = iterables().itemsOf(source);
        all =
            all.call(
                Effect.OPAQUE,
                type,
                "putEach",
                entries,
                part(entries, 0, type, isMap),
                part(entries, 1, type, true));
      }
    }
    return all.call(Effect.OPAQUE, type, isMap ? "toMap" : "toObject");
  }

  private static List<Expr> partsOf(Expr.ArrayOf pairs, int position) {
    return pairs.elements().stream()
        .map(it -> ((Expr.ArrayOf) it).elements().get(position))
        .toList();
  }

  private static Expr key(Expr key, boolean asItIs) {
    return asItIs ? key : new Expr.Template(key.span(), List.of(key));
  }

  private Value part(Value entries, int position, JavaType map, boolean asItIs) {
    Variable entry = frame.program.variable("entry");
    Span span = node.span();
    Expr part =
        key(
            new Expr.Index(
                span,
                new Expr.Read(span, entry),
                new Expr.Constant(span, (double) position, null),
                false),
            asItIs);
    return lambdas()
        .lambda(
            Function.returning(List.of(entry), part),
            Signature.plain("", entries.type().arguments(), map.arguments().get(position)),
            false);
  }

  /** {@code Object.keys}, {@code values} or {@code entries}. */
  Value listed(BuiltIn which) {
    String name = which.jsName();
    Value given = generics().bounded(expressions().present(given(0)));
    Value owner = given.type().mayBeNull() ? states().asserted(given) : given;
    JavaType item = owner.is(Library.MAP) ? owner.type().arguments().get(1) : Value.ANY;
    JavaType type =
        listOf(
            which == BuiltIn.OBJECT_KEYS
                ? Value.STRING
                : which == BuiltIn.OBJECT_VALUES
                    ? item
                    : JavaType.of(Library.ENTRY, Value.STRING, item));
    Value all =
        Java.callStatic(type, owner.is(Library.MAP) ? JsMaps.class : Js.class, name, owner).fresh();
    return owner.is(Library.MAP)
            || which == BuiltIn.OBJECT_KEYS
            || !(plan.formOf(owner.type()) instanceof Form.Data)
        ? all
        : coercions().to(all, result(Library.LIST));
  }

  /**
   * {@code Object.assign}: a spread where it starts from a literal, and else the assignments that
   * it makes.
   */
  Value assign() {
    TypeUse result = node.result();
    if (given(0) instanceof Expr.ObjectOf start && result != null) {
      Stream<Expr.Entry> spreads =
          arguments.stream().skip(1).map(it -> new Expr.Entry(null, null, it));
      return expressions()
          .of(
              new Expr.ObjectOf(
                  node.span(),
                  Stream.concat(start.entries().stream(), spreads).toList(),
                  result.type()),
              wanted());
    }
    return frame.prelude.around(
        () -> {
          List<Value> all =
              arguments.stream()
                  .map(
                      it ->
                          frame.prelude.store(
                              Temporaries.nameFor(it),
                              it == given(0) ? expressions().present(it) : expressions().of(it)))
                  .toList();
          for (Value source : all.subList(1, all.size())) {
            if (!source.isNothing()) {
              frame.prelude.add(
                  Java.choose(
                      states().isThere(source),
                      () ->
                          frame.prelude.before(() -> copy(states().unwrapped(source), all.get(0))),
                      List::of));
            }
          }
          return all.get(0);
        });
  }

  private List<JavaStmt> copy(Value source, Value target) {
    if (target.is(Library.MAP)) {
      return Java.discard(
          target.call(Effect.WRITES, Value.VOID, "putAll", coercions().to(source, target.type())));
    } else if (!(plan.formOf(source.type()) instanceof Form.Data data)
        || plan.collectionAbove(source.type()) != null) {
      frame.warnOfAny();
      return Java.discard(
          Java.callStatic(
              Effect.WRITES,
              Value.VOID,
              Dynamic.class,
              "assign",
              List.of(target, source, frame.addedCheck())));
    } else {
      Span span = node.span();
      List<Stmt> stores = new ArrayList<>();
      // An instance of a class has no place for undeclared properties.
      boolean ofClass =
          plan.formOf(target.type()) instanceof Form.Data own && own.kind() == Form.Kind.CLASS;
      for (Form.Accessor it : ofClass ? data.declared() : data.accessors()) {
        Stmt store =
            new Stmt.Evaluate(
                span,
                new Expr.Assign(
                    span,
                    new Expr.Property(span, frame.named(target), it.key()),
                    "",
                    it.role() == Form.Role.UNDECLARED
                        ? frame.named(undeclaredOfBoth(target, source, it.type()))
                        : new Expr.Property(span, frame.named(source), it.key())));
        stores.add(
            it.type().state().admitsUndefined()
                ? new Stmt.If(
                    span,
                    new Expr.Binary(
                        span,
                        new Expr.Constant(span, it.key(), null),
                        Comparisons.OWN,
                        frame.named(source)),
                    List.of(store),
                    List.of())
                : store);
      }
      return frame.statements(stores);
    }
  }

  private static Value undeclaredOfBoth(Value target, Value source, JavaType map) {
    return Java.callStatic(
        Effect.READS,
        map,
        Undeclared.class,
        "of",
        List.of(Java.classLiteral(target.type()), target, source));
  }
}
