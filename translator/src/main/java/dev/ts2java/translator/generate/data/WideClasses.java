package dev.ts2java.translator.generate.data;

import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.translator.java.ClassDecl;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaMember.Heading;
import dev.ts2java.translator.java.JavaMember.Method;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;

/**
 * Generates a final class that acts as a record would, for more values than a constructor takes.
 */
final class WideClasses {
  private static final JavaType VALUES = JavaType.of(Library.MAP, Value.STRING, Value.ANY);

  private WideClasses() {}

  static ClassDecl of(
      String name, JavaType self, List<Form.Accessor> all, Accessors accessors, Builders builders) {
    List<Form.Accessor> stored = Form.Accessor.stored(all);
    Local builder = Local.named("builder", builders.builderType());
    List<JavaMember> members = new ArrayList<>();
    stored.forEach(it -> members.add(Accessors.field(it, true)));
    members.add(
        new Method(
            Heading.of(Modifier.PRIVATE),
            null,
            "",
            List.of(builder),
            stored.stream()
                .map(
                    it ->
                        Accessors.store(
                            it,
                            builders.built(
                                builder
                                    .read()
                                    .field(it.type(), it.name(), JavaExpr.Stability.UNTIL_A_CALL),
                                it)))
                .toList()));
    for (int i = 0; i < all.size(); i++) {
      members.add(accessors.implemented(all.get(i), i, accessors.overrides(all.get(i).name())));
    }
    members.addAll(
        identity(
            name,
            new JavaType(
                self.base(),
                self.arguments().stream().map(it -> Java.WILDCARD).toList(),
                List.of()),
            stored));
    return ClassDecl.of(ClassDecl.Kind.CLASS, name, members).with(Heading.of(Modifier.FINAL));
  }

  private static List<Method> identity(String name, JavaType any, List<Form.Accessor> stored) {
    Local source = Local.named("source", any);
    Local values = Local.named("values", VALUES);
    Local other = Local.named("other", Value.ANY);
    Local that = Local.named("that", any);
    List<JavaStmt> collecting =
        new ArrayList<>(
            List.of(
                new JavaStmt.Declare(
                    values,
                    Java.diamond(Java.type(LinkedHashMap.class, VALUES.arguments()), List.of()))));
    stored.forEach(
        it ->
            collecting.add(
                new JavaStmt.Evaluate(
                    values
                        .read()
                        .call(
                            Effect.WRITES,
                            Value.VOID,
                            "put",
                            Value.constant(it.name()),
                            source
                                .read()
                                .field(it.type(), it.name(), JavaExpr.Stability.ALWAYS)))));
    collecting.add(new JavaStmt.Return(values.read()));
    UnaryOperator<Value> valuesOf =
        it ->
            Value.of(any, new JavaExpr.ClassRef(Java.raw(any), true))
                .call(Effect.READS, VALUES, "valuesOf", it);
    Value own = valuesOf.apply(Accessors.self());
    Heading overriding = Accessors.heading(Doc.NONE, true);
    return List.of(
        Accessors.returning(
            overriding,
            Value.BOOLEAN,
            "equals",
            List.of(other),
            Java.and(
                Value.of(Value.BOOLEAN, new JavaExpr.InstanceOf(other.read(), any, that)),
                () ->
                    own.call(Effect.READS, Value.BOOLEAN, "equals", valuesOf.apply(that.read())))),
        Accessors.returning(
            overriding,
            Value.INT32,
            "hashCode",
            List.of(),
            own.call(Effect.READS, Value.INT32, "hashCode")),
        Accessors.returning(
            overriding,
            Value.STRING,
            "toString",
            List.of(),
            Java.binary(Value.STRING, Value.constant(name), "+", own)),
        // It takes a parameter, so that no accessor can clash with it.
        new Method(
            Heading.of(Modifier.PRIVATE, Modifier.STATIC),
            VALUES,
            "valuesOf",
            List.of(source),
            collecting));
  }
}
