package dev.ts2java.translator.generate.data;

import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.translator.java.ClassDecl;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaMember.Heading;
import dev.ts2java.translator.java.JavaMember.Method;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Generates a record from accessors: its components, its null checks and its constants. */
final class Records {
  private Records() {}

  /** A record with a component for each accessor that is no constant. */
  static ClassDecl of(String name, List<Form.Accessor> all, Accessors accessors) {
    List<ClassDecl.Component> components = new ArrayList<>();
    List<JavaMember> members = new ArrayList<>();
    List<Form.Accessor> stored = Form.Accessor.stored(all);
    if (stored.stream().anyMatch(Accessors::needsCheck)) {
      members.add(constructor(stored));
    }
    if (stored.stream().anyMatch(it -> it.role() == Form.Role.UNDECLARED)) {
      members.add(withoutUndeclared(stored));
    }
    for (int i = 0; i < all.size(); i++) {
      Form.Accessor accessor = all.get(i);
      // javac warns of @Deprecated on a component, so such an accessor is written out.
      boolean writtenOut = accessor.constant() != null || accessor.doc().isDeprecated();
      if (writtenOut) {
        members.add(
            accessors.implemented(
                accessor, i, accessor.constant() == null || accessors.overrides(accessor.name())));
      }
      if (accessor.constant() == null) {
        components.add(
            new ClassDecl.Component(
                writtenOut ? Doc.NONE : accessor.doc(),
                writtenOut ? List.of() : JsonAnnotations.of(accessor, i, accessors.plan.options()),
                Accessors.constraintsOf(accessor),
                Local.named(accessor.name(), Accessors.constrainedInside(accessor))));
      }
    }
    return new ClassDecl(
        Heading.of(),
        ClassDecl.Kind.RECORD,
        name,
        null,
        List.of(),
        components,
        null,
        List.of(),
        List.of(),
        members);
  }

  /** The constructor that the record would have if it kept no undeclared properties. */
  private static JavaMember withoutUndeclared(List<Form.Accessor> stored) {
    List<Local> parameters =
        stored.subList(0, stored.size() - 1).stream().map(Accessors::variableOf).toList();
    return new Method(
        Heading.of(Modifier.PUBLIC),
        null,
        "",
        parameters,
        List.of(
            new JavaStmt.Evaluate(
                Value.of(
                    Value.VOID,
                    new JavaExpr.ConstructorCall(
                        false,
                        Stream.concat(
                                parameters.stream().map(Local::read),
                                Stream.of(Accessors.emptyMap()))
                            .toList())))));
  }

  /**
   * With a compact constructor, the Nullness Checker gives the annotations of one component's type
   * arguments to all the others. So there the parameters are written out.
   */
  private static JavaMember constructor(List<Form.Accessor> stored) {
    return stored.size() == 1 || stored.stream().noneMatch(it -> isAnnotatedInside(it.validated()))
        ? new JavaMember.CompactConstructor(
            stored.stream()
                .filter(Accessors::needsCheck)
                .<JavaStmt>map(
                    it ->
                        new JavaStmt.Evaluate(
                            Accessors.nonNull(Accessors.variableOf(it).read(), it)))
                .toList())
        : new Method(
            Heading.of(Modifier.PUBLIC),
            null,
            "",
            stored.stream().map(Accessors::variableOf).toList(),
            stored.stream().map(Accessors::storeChecked).toList());
  }

  private static boolean isAnnotatedInside(JavaType type) {
    return type.arguments().stream().anyMatch(it -> !it.marks().isEmpty() || isAnnotatedInside(it));
  }
}
