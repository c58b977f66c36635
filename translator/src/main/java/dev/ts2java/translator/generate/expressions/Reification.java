package dev.ts2java.translator.generate.expressions;

import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.translator.generate.context.Frame;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a generic class make objects of a type argument, as in {@code { ...data, id } as T}, by
 * telling it the argument's class.
 */
public final class Reification extends ExpressionPart {

  public Reification(Frame frame) {
    super(frame);
  }

  private static final JavaType ANY_CLASS = Java.type(Class.class, Java.WILDCARD);

  private Value field(String variable) {
    return Value.of(
            frame.owner.type(),
            new JavaExpr.This(false, frame.literals.isEmpty() ? null : frame.owner.type()))
        .field(ANY_CLASS, "classOf" + variable, JavaExpr.Stability.UNTIL_A_CALL);
  }

  private JavaStmt store(String variable, Value type) {
    return new JavaStmt.Evaluate(
        Value.of(ANY_CLASS, new JavaExpr.Assign(field(variable), "", type, true)));
  }

  private boolean isReified(int definition, String variable) {
    ClassCode code = plan.codeOf(definition);
    return code != null
        && code.variables().stream()
            .anyMatch(
                it ->
                    Spelling.variable(it.name()).equals(variable)
                        && frame.program.facts.types().isReified(definition, it.name()));
  }

  /** A literal as a value of a type variable of the class at hand; null for any other type. */
  public @Nullable Value made(Expr.ObjectOf literal, JavaType type) {
    if (!(type.base() instanceof JavaType.Variable it)
        || frame.constructing
        || !frame.owner.type().arguments().stream().anyMatch(each -> each.base().equals(it))) {
      return null;
    }
    if (!isReified(frame.owner.id(), it.name())) {
      throw Refusal.OBJECT_LITERAL.of(frame.inMessage(type));
    }
    return dynamicValues()
        .unchecked(
            Java.callStatic(
                Effect.READS,
                Value.ANY,
                Dynamic.class,
                "make",
                field(it.name()),
                new ObjectLiterals(frame).dynamic(literal.entries())),
            type);
  }

  /** The variables of a class whose arguments it has to know, each with that in a type of it. */
  private Map<String, JavaType> neededBy(JavaType type) {
    Map<String, JavaType> needed = new TreeMap<>();
    for (JavaType owner = type;
        owner != null && owner.base() instanceof JavaType.Own own;
        owner = plan.baseOf(owner)) {
      plan.bindings(owner)
          .forEach(
              (name, argument) -> {
                if (isReified(own.id(), name)) {
                  needed.put(name, argument);
                }
              });
    }
    return needed;
  }

  private Value classOf(JavaType argument) {
    if (!(plan.formOf(argument) instanceof Form.Data it)
        || it.kind() == Form.Kind.CLASS
        || it.kind() == Form.Kind.SERVICE) {
      throw Refusal.REIFIED_ARGUMENT.of(frame.inMessage(argument));
    }
    return Java.classLiteral(argument);
  }

  /** A new object, which is told the classes that no subclass knows. */
  public Value told(Value made) {
    Value all = made;
    for (Map.Entry<String, JavaType> it : neededBy(made.type()).entrySet()) {
      if (Objects.requireNonNull(neededBy(plan.classOf(made.type()).type()).get(it.getKey())).base()
          instanceof JavaType.Variable) {
        all =
            all.call(
                Effect.OPAQUE, made.type(), "withClassOf" + it.getKey(), classOf(it.getValue()));
        all =
            isReified(plan.classOf(made.type()).id(), it.getKey())
                ? all
                : narrowing().cast(all, made.type());
      }
    }
    return all;
  }

  /** The fields of a class for such classes, or the values of those that it inherits. */
  public List<JavaMember> members() {
    List<JavaMember> all = new ArrayList<>();
    JavaType own = frame.owner.type();
    neededBy(own)
        .forEach(
            (name, argument) -> {
              if (isReified(frame.owner.id(), name)) {
                Local type = Local.temporary("type", ANY_CLASS);
                all.add(
                    new JavaMember.Field(
                        JavaMember.Heading.of(Modifier.PROTECTED, Modifier.TRANSIENT),
                        "classOf" + name,
                        ANY_CLASS,
                        Java.classLiteral(Value.ANY)));
                all.add(
                    new JavaMember.Method(
                        JavaMember.Heading.of(Modifier.PUBLIC)
                            .with(
                                "Tells it the class of the objects that it makes, and returns it."),
                        own,
                        "withClassOf" + name,
                        List.of(type),
                        List.of(
                            store(name, type.read()),
                            new JavaStmt.Return(Value.of(own, new JavaExpr.This(false, null))))));
              } else if (!(argument.base() instanceof JavaType.Variable)) {
                all.add(new JavaMember.Initializer(false, List.of(store(name, classOf(argument)))));
              }
            });
    return all;
  }
}
