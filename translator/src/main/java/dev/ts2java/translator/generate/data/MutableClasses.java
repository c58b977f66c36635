package dev.ts2java.translator.generate.data;

import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.runtime.js.Dynamic;
import dev.ts2java.runtime.js.KeepsKeys;
import dev.ts2java.runtime.js.KeyOrder;
import dev.ts2java.translator.java.ClassDecl;
import dev.ts2java.translator.java.Effect;
import dev.ts2java.translator.java.Java;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaMember.Annotation;
import dev.ts2java.translator.java.JavaMember.Field;
import dev.ts2java.translator.java.JavaMember.Heading;
import dev.ts2java.translator.java.JavaMember.Method;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.checkerframework.dataflow.qual.Pure;

/**
 * Generates a final class with a record's accessors, for an object type or a tuple that code
 * changes.
 */
final class MutableClasses {
  private static final JavaType KEYS = JavaType.of(Library.SET, Value.STRING);

  private MutableClasses() {}

  /** Only a property that may be absent can be added later. */
  private static List<JavaStmt> notingOrder(Form.Accessor accessor) {
    return accessor.role() == Form.Role.PROPERTY && accessor.type().state().admitsUndefined()
        ? Java.discard(
            Java.callStatic(
                Effect.WRITES,
                Value.VOID,
                KeyOrder.class,
                "adding",
                List.of(Accessors.self(), Value.constant(accessor.key()))))
        : List.of();
  }

  /** An object that a cast has made passes each write on to the one that it was made of. */
  private static List<JavaStmt> passingOn(Form.Accessor accessor) {
    return Java.discard(
        Java.callStatic(
            Effect.WRITES,
            Value.VOID,
            Dynamic.class,
            "written",
            List.of(Accessors.self(), Value.constant(accessor.key()))));
  }

  static ClassDecl of(
      String name, List<Form.Accessor> all, Form.Changes changes, Accessors accessors) {
    List<Form.Accessor> stored = Form.Accessor.stored(all);
    Local keys = Local.named("assignedKeys", KEYS);
    List<JavaMember> members =
        new ArrayList<>(
            List.of(
                new Method(
                    Heading.of(Modifier.PUBLIC),
                    null,
                    "",
                    stored.stream().map(Accessors::variableOf).toList(),
                    stored.stream().map(Accessors::storeChecked).toList())));
    stored.forEach(it -> members.add(Accessors.field(it, !changes.written().contains(it.key()))));
    for (int i = 0; i < all.size(); i++) {
      Form.Accessor accessor = all.get(i);
      Method getter = accessors.implemented(accessor, i, accessors.overrides(accessor.name()));
      members.add(getter.with(getter.heading().with(Annotation.of(Pure.class)), getter.body()));
      if (accessor.constant() == null && changes.written().contains(accessor.key())) {
        boolean mayLack = changes.keepsKeys() && accessor.type().state().admitsUndefined();
        members.add(
            accessors.setter(
                accessor,
                Heading.of(Modifier.PUBLIC),
                Java.concat(
                    Java.concat(
                        changes.keepsOrder() ? notingOrder(accessor) : List.of(),
                        Java.concat(
                            List.of(Accessors.storeChecked(accessor)),
                            changes.mayBeCopy() ? passingOn(accessor) : List.of())),
                    mayLack
                        ? Java.discard(
                            keys.read()
                                .call(
                                    Effect.WRITES,
                                    Value.VOID,
                                    "add",
                                    Value.constant(accessor.key())))
                        : List.of())));
      }
    }
    if (changes.keepsKeys()) {
      members.add(
          new Field(
              Heading.of(Modifier.PRIVATE, Modifier.FINAL, Modifier.TRANSIENT),
              keys.name(),
              KEYS,
              Java.diamond(Java.type(HashSet.class, Value.STRING), List.of())));
      members.add(
          Accessors.returning(
              Accessors.heading(Doc.NONE, true), KEYS, keys.name(), List.of(), keys.read()));
    }
    return ClassDecl.of(ClassDecl.Kind.CLASS, name, members)
        .with(Heading.of(Modifier.FINAL))
        .with(List.of(), changes.keepsKeys() ? List.of(Java.type(KeepsKeys.class)) : List.of());
  }
}
