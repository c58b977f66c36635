package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Check;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes one literal of an object type with methods. */
public final class AnonymousClass extends ExpressionPart {
  private static final JavaMember.Heading OVERRIDE =
      JavaMember.Heading.of(Modifier.PUBLIC).with(JavaMember.Annotation.of(Override.class));

  private final JavaType type;
  private final Form.Data data;
  private final List<JavaMember> parts = new ArrayList<>();
  private final Map<String, Expr> setters = new HashMap<>();

  public AnonymousClass(Frame frame, JavaType type, Form.Data data) {
    super(frame);
    this.type = type;
    this.data = data;
  }

  /** Whether a member of a literal is one that a record could not hold. */
  public static boolean needsObject(Expr member) {
    return Stream.of(Function.Trait.GETTER, Function.Trait.SETTER, Function.Trait.USES_THIS)
        .anyMatch(it -> is(member, it));
  }

  private static boolean is(Expr member, Function.Trait trait) {
    return member instanceof Expr.Lambda it && it.function().is(trait);
  }

  public Value of(Expr.ObjectOf node) {
    if (node.entries().stream().anyMatch(it -> it.name() == null)) {
      throw Refusal.OBJECT_LITERAL.of(frame.inMessage(type));
    }
    return frame.prelude.around(
        () -> {
          Map<String, Expr> given = new LinkedHashMap<>();
          for (Expr.Entry it : node.entries()) {
            String key = Objects.requireNonNull(it.name());
            (is(it.value(), Function.Trait.SETTER) ? setters : given)
                .put(key, captured(key, it.value()));
          }
          Form.Accessor others = shapes.othersOf(type);
          if (others != null) {
            given.put(others.key(), undeclared(given, node.span()));
          }
          frame.literals.push(type);
          try {
            frame.scoped(() -> members(given));
          } finally {
            frame.literals.pop();
          }
          return Value.of(type, new JavaExpr.Anonymous(type, parts));
        });
  }

  /** The entries that an index signature holds, as an object of their own. */
  private Expr undeclared(Map<String, Expr> given, Span span) {
    return new Expr.ObjectOf(
        span,
        given.entrySet().stream()
            .filter(it -> shapes.accessorOf(type, it.getKey()) == null)
            .filter(it -> data.methods().stream().noneMatch(each -> each.key().equals(it.getKey())))
            .map(it -> new Expr.Entry(it.getKey(), null, it.getValue()))
            .toList(),
        DataType.Scalar.ANYTHING);
  }

  /** The class can only read what never changes. */
  private Expr captured(String key, Expr value) {
    Form.Accessor accessor = shapes.accessorOf(type, key);
    return Temporaries.isFixed(value) && !(value instanceof Expr.Self)
        ? value
        : frame.named(
            frame.prelude.store(
                "initial " + key,
                expressions().of(value, accessor == null ? null : shapes.typeOf(accessor, type))));
  }

  private boolean members(Map<String, Expr> given) {
    for (Form.Accessor accessor : data.declared()) {
      property(accessor, given.getOrDefault(accessor.key(), new Expr.Nothing(frame.place, false)));
    }
    for (Form.Method method : data.methods()) {
      Signature signature = plan.signatureOf(method, type);
      Expr function = given.get(method.key());
      if (function == null) {
        throw Refusal.OBJECT_LITERAL.of(frame.inMessage(type));
      }
      JavaMember.Method made =
          lambdas().overriding(lambdas().functionFor(function, signature), signature);
      parts.add(
          made.with(lambdas().described(made.heading(), method.key(), signature), made.body()));
    }
    return true;
  }

  private void property(Form.Accessor accessor, Expr given) {
    JavaType held = shapes.typeOf(accessor, type);
    if (needsObject(given) || setters.containsKey(accessor.key())) {
      computed(accessor, given, held);
      return;
    }
    Value value = expressions().to(given, held);
    Local field = Local.temporary(accessor.name(), held);
    boolean written = data.changes().written().contains(accessor.key());
    parts.add(
        new JavaMember.Field(
            written
                ? JavaMember.Heading.of(Modifier.PRIVATE)
                : JavaMember.Heading.of(Modifier.PRIVATE, Modifier.FINAL),
            List.of(),
            field,
            accessor.key(),
            false,
            value));
    parts.add(
        new JavaMember.Method(
            OVERRIDE,
            held,
            accessor.name(),
            List.of(),
            List.of(new JavaStmt.Return(field.read()))));
    if (written) {
      Local next = Local.temporary("value", held);
      parts.add(
          new JavaMember.Method(
              OVERRIDE,
              null,
              plan.plan().setterOf(type, accessor.name()),
              List.of(next),
              Java.discard(
                  Value.of(held, new JavaExpr.Assign(field.read(), "", next.read(), false)))));
    }
  }

  /**
   * A property with accessors. A function that needs its object is made when it is read, since the
   * object is made by then.
   */
  private void computed(Form.Accessor accessor, Expr given, JavaType held) {
    JavaMember.Method getter =
        lambdas()
            .overriding(
                given instanceof Expr.Lambda it && is(given, Function.Trait.GETTER)
                    ? it.function()
                    : Function.returning(List.of(), given),
                Signature.plain(accessor.name(), List.of(), held));
    parts.add(
        getter.with(
            getter
                .heading()
                .with(JavaMember.Annotation.ofKey(accessor.key(), plan.plan().options())),
            getter.body()));
    Signature setter =
        Signature.plain(plan.plan().setterOf(type, accessor.name()), List.of(held), null);
    if (!data.changes().written().contains(accessor.key())) {
      return;
    } else if (setters.get(accessor.key()) instanceof Expr.Lambda it) {
      method(setter, it.function());
    } else {
      parts.add(
          new JavaMember.Method(
              OVERRIDE,
              null,
              setter.name(),
              List.of(Local.temporary("value", held)),
              List.of(
                  Java.raise(UnsupportedOperationException.class, frame.addedCheck(Check.WRITE)))));
    }
  }

  private void method(Signature signature, Function function) {
    parts.add(lambdas().overriding(function, signature));
  }
}
