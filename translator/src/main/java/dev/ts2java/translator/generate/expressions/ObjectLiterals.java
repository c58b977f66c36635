package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.Entries;
import dev.ts2java.translator.generate.context.Alternative;
import dev.ts2java.translator.generate.context.Demotions;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes object literals. */
public final class ObjectLiterals extends ExpressionPart {

  public ObjectLiterals(Frame frame) {
    super(frame);
  }

  public Value object(Expr.ObjectOf node, @Nullable JavaType wanted) {
    JavaType type = typeFor(node, wanted);
    Form form = plan.formOf(type);
    boolean spreads = node.entries().stream().anyMatch(it -> it.name() == null && it.key() == null);
    if (isSequence(type)) {
      return new IteratorLiterals(frame).of(node, type);
    } else if (wanted != null
        && plan.formOf(wanted.content()) instanceof Form.Tuple
        && spreads
        && node.entries().size() == 1) {
      return containers()
          .copyOfTuple(expressions().present(node.entries().get(0).value()), wanted.content());
    } else if (type.base() instanceof JavaType.Variable
        || (type.base() == Library.OBJECT && spreads)) {
      return dynamic(node.entries());
    } else if (type.base() == Library.MAP || type.base() == Library.OBJECT) {
      Value table = type.base() == Library.MAP ? table(node, type) : null;
      return table != null
          ? table
          : dictionary(
              node.entries(),
              type.base() == Library.MAP
                  ? type
                  : JavaType.of(Library.MAP, Value.STRING, Value.ANY));
    } else if (!(form instanceof Form.Data data) || data.kind() == Form.Kind.CLASS) {
      return asAnything(node, type);
    } else if (node.entries().stream().anyMatch(it -> it.key() != null)) {
      return withComputedKeys(node, type, data);
    } else {
      boolean behaves =
          node.entries().stream().anyMatch(it -> AnonymousClass.needsObject(it.value()));
      if (behaves && data.kind() == Form.Kind.VALUE) {
        throw Refusal.OBJECT_LITERAL.of(frame.inMessage(type));
      } else if (data.kind() == Form.Kind.SERVICE && (spreads || lacksMethod(node, data))) {
        return asAnything(node, type);
      }
      return data.kind() == Form.Kind.SERVICE || behaves
          ? new AnonymousClass(frame, type, data).of(node)
          : new RecordLiteral(frame, type, data).of(node.entries());
    }
  }

  private static boolean lacksMethod(Expr.ObjectOf node, Form.Data data) {
    return data.methods().stream()
        .anyMatch(it -> node.entries().stream().noneMatch(entry -> it.key().equals(entry.name())));
  }

  /** An object that is put together by its keys. Only an interface can show that as its type. */
  private Value asAnything(Expr.ObjectOf node, JavaType type) {
    if (plan.formOf(type) instanceof Form.Data data
        && data.kind() != Form.Kind.VALUE
        && (data.kind() == Form.Kind.CLASS || !plan.mayBeView(type))
        && !new Demotions(frame).ofType(type, "puts an object of it together by its keys")) {
      throw Refusal.OBJECT_LITERAL.of(frame.inMessage(type));
    }
    return dynamicValues().to(dynamic(node.entries()), type);
  }

  /**
   * As in {@code {...form, [field]: value}}: the object is put together by its keys, and checked.
   */
  private Value withComputedKeys(Expr.ObjectOf node, JavaType type, Form.Data data) {
    if (data.kind() == Form.Kind.SERVICE) {
      return asAnything(node, type);
    }
    if (shapes.othersOf(type) == null
        && node.entries().stream()
            .map(Expr.Entry::key)
            .anyMatch(it -> it != null && it.valueType().type() == DataType.Scalar.STRING)) {
      frame.program.diagnostics.report(
          Problem.KEYS_BESIDE_OBJECT.at(frame.place, frame.inMessage(type)));
    }
    // A function has to be made as the interface that its property has.
    List<JavaType> held =
        data.declared().stream().map(it -> shapes.typeOf(it, type).content()).distinct().toList();
    boolean ofFunctions = held.size() == 1 && shapes.signatureOf(held.get(0)) != null;
    return dynamicValues().to(dynamic(node.entries(), ofFunctions ? held.get(0) : Value.ANY), type);
  }

  /**
   * The type that is wanted, or a member of it, where that holds all of the literal; else its own.
   */
  private JavaType typeFor(Expr.ObjectOf node, @Nullable JavaType wanted) {
    JavaType own = plan.of(node.type());
    if (Value.ANY.equals(wanted)
        && frame.program.facts.types().takesNewKeys(node)
        && node.entries().stream().noneMatch(it -> it.value() instanceof Expr.Lambda)) {
      return Value.ANY;
    }
    List<JavaType> options =
        wanted == null
            ? List.of()
            : Stream.concat(
                    Stream.of(wanted.content()),
                    shapes.membersOf(wanted.content()).stream().map(Alternative::content))
                .toList();
    return options.contains(own)
        ? own
        : options.stream()
            .filter(it -> it.base() == Library.MAP || isSequence(it) || holds(it, node, own))
            .findFirst()
            .orElse(own);
  }

  private boolean holds(JavaType type, Expr.ObjectOf node, JavaType own) {
    if (!(plan.formOf(type) instanceof Form.Data data) || data.kind() == Form.Kind.CLASS) {
      return false;
    }
    Map<String, Expr> written = new HashMap<>();
    node.entries().forEach(it -> written.put(it.name(), it.value()));
    boolean spreads = written.containsKey(null);
    List<JavaType> options =
        plan.formOf(own) instanceof Form.Union
            ? shapes.membersOf(own).stream().map(Alternative::content).toList()
            : List.of(own);
    Stream<String> keys =
        spreads
            ? options.stream()
                .flatMap(
                    it ->
                        plan.formOf(it) instanceof Form.Data each
                            ? each.declared().stream().map(Form.Accessor::key)
                            : Stream.of())
            : written.keySet().stream();
    return keys.allMatch(it -> shapes.has(type, it))
        && data.declared().stream()
            .allMatch(
                it ->
                    it.role() == Form.Role.OTHERS
                        || fits(
                            it,
                            written.get(it.key()),
                            spreads ? shapes.accessorOf(options.get(0), it.key()) : null));
  }

  private boolean fits(
      Form.Accessor accessor, @Nullable Expr value, Form.@Nullable Accessor spread) {
    Form.Constant constant = accessor.constant();
    if (value == null) {
      return spread == null
          ? accessor.type().state().admitsUndefined()
          : constant == null || spread.constant() == null || constant.equals(spread.constant());
    } else if (value instanceof Expr.Constant it
        && constant == null
        && plan.formOf(accessor.type().content()) instanceof Form.Enumeration form) {
      return form.members().stream().anyMatch(member -> member.value().equals(it.value()));
    }
    return constant == null
        || (value instanceof Expr.Constant it
            ? it.value().equals(constant.value())
            : !(value instanceof Expr.Nothing) || constant.value() == null);
  }

  private static boolean isSequence(JavaType type) {
    return type.base() == Library.ITERATION
        || type.base() == Library.ITERATOR
        || type.base() == Library.ITERABLE;
  }

  /** A spread in generic code, whose properties are only known at run time. */
  public Value dynamic(List<Expr.Entry> entries) {
    return dynamic(entries, Value.ANY);
  }

  private Value dynamic(List<Expr.Entry> entries, JavaType held) {
    frame.warnOfAny();
    JavaType open = JavaType.of(Library.MAP, Value.STRING, held);
    return Java.callStatic(
        JavaType.of(Library.OBJECT),
        Dynamic.class,
        "spread",
        entries.stream()
            .map(
                it ->
                    it.name() == null && it.key() == null
                        ? expressions().to(it.value(), Value.ANY)
                        : dictionary(List.of(it), open))
            .toArray(Value[]::new));
  }

  /** Such an object as a constant map of the JDK; null where it has to be another. */
  private @Nullable Value table(Expr.ObjectOf node, JavaType type) {
    List<Expr> keys = new ArrayList<>();
    for (Expr.Entry entry : node.entries()) {
      String name = entry.name();
      if (name == null || AnonymousClass.needsObject(entry.value())) {
        return null;
      }
      keys.add(new Expr.Constant(node.span(), name, null));
    }
    return keys.isEmpty()
        ? null
        : jdk()
            .mapOf(
                node.span(), keys, node.entries().stream().map(Expr.Entry::value).toList(), type);
  }

  /** An object with an index signature. */
  public Value dictionary(List<Expr.Entry> entries, JavaType type) {
    if (entries.isEmpty()) {
      return containers().instance(type, LinkedHashMap.class, List.of());
    }
    Value all = Java.create(Java.type(Entries.class, type.arguments())).typed(type);
    for (Expr.Entry entry : entries) {
      String name = entry.name();
      Expr key = entry.key();
      if (AnonymousClass.needsObject(entry.value())) {
        throw Refusal.ACCESSOR_IN_DICTIONARY.of();
      } else if (name != null || key != null) {
        Value text =
            key != null
                ? elements().asKey(expressions().present(key))
                : Value.constant(Objects.requireNonNull(name));
        all =
            all.call(
                Effect.OPAQUE,
                type,
                "put",
                text,
                expressions().to(entry.value(), type.arguments().get(1)));
      } else {
        Span span = entry.value().span();
        Expr source =
            new Expr.Binary(
                span,
                entry.value(),
                "||",
                new Expr.ObjectOf(span, List.of(), DataType.Scalar.ANYTHING));
        all = all.call(Effect.OPAQUE, type, "putAll", expressions().to(source, type));
      }
    }
    return all.call(Effect.OPAQUE, type, "toObject");
  }

  /** What a pattern's rest gets. */
  public Value without(Expr.Without node) {
    JavaType type = plan.of(node.type());
    List<Expr.Entry> whole = List.of(new Expr.Entry(null, null, node.operand()));
    if (plan.formOf(type) instanceof Form.Data data && data.kind() != Form.Kind.SERVICE) {
      return new RecordLiteral(frame, type, data).of(whole);
    }
    Value all =
        dictionary(
            whole,
            type.base() == Library.MAP ? type : JavaType.of(Library.MAP, Value.STRING, Value.ANY));
    return frame.prelude.around(
        () -> {
          Value rest = frame.prelude.store("rest", all);
          node.keys()
              .forEach(
                  it ->
                      frame.prelude.add(
                          Java.discard(
                              rest.call(Effect.WRITES, Value.VOID, "remove", Value.constant(it)))));
          return rest;
        });
  }
}
