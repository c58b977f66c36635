package dev.ts2java.translator.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Builds a record from accessors: its components, its null checks and its constants. */
final class Records {
  private static final Pattern IMPORTED =
      Pattern.compile("\\b(java\\.util|java\\.lang|dev\\.ts2java\\.runtime)\\.");

  private Records() {}

  /**
   * A record with a component for each accessor that is no constant.
   *
   * @param overridden the names of the accessors that a supertype has too
   */
  static TypeSpec.Builder record(
      String name, List<Form.Accessor> accessors, Set<String> overridden, Scope scope) {
    TypeSpec.Builder spec = TypeSpec.recordBuilder(name);
    MethodSpec.Builder header = MethodSpec.constructorBuilder();

    List<MethodSpec> methods = new ArrayList<>();
    for (int i = 0; i < accessors.size(); i++) {
      Form.Accessor accessor = accessors.get(i);
      // javac warns of @Deprecated on a component, so such an accessor is written out.
      boolean writtenOut = accessor.constant() != null || accessor.doc().isDeprecated();
      if (writtenOut) {
        methods.add(
            accessor(
                accessor,
                i,
                accessor.constant() == null || overridden.contains(accessor.name()),
                scope));
      }
      if (accessor.constant() == null) {
        header.addParameter(
            ParameterSpec.builder(scope.type(Marks.ofComponent(accessor)), accessor.name())
                .addAnnotations(writtenOut ? List.of() : Marks.of(accessor, i, scope))
                .addAnnotations(Marks.constraints(accessor, scope))
                .build());
      }
    }
    spec.recordConstructor(header.build());
    List<Form.Accessor> stored = Form.Accessor.stored(accessors);
    if (stored.stream().anyMatch(Records::needsCheck)) {
      spec.addMethod(constructor(stored, scope));
    }
    if (stored.stream().anyMatch(it -> it.role() == Form.Role.UNDECLARED)) {
      spec.addMethod(withoutUndeclared(stored, scope));
    }
    return spec.addMethods(methods);
  }

  /** The constructor that the record would have if it kept no undeclared properties. */
  private static MethodSpec withoutUndeclared(List<Form.Accessor> stored, Scope scope) {
    MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PUBLIC);
    List<CodeBlock> arguments = new ArrayList<>();
    for (Form.Accessor accessor : stored.subList(0, stored.size() - 1)) {
      constructor.addParameter(scope.type(accessor.type().bare()), accessor.name());
      arguments.add(CodeBlock.of("$L", accessor.name()));
    }
    arguments.add(CodeBlock.of("$L()", scope.staticMember(Collections.class, "emptyMap")));
    return constructor
        .addCode("this($L);\n", arguments(arguments, Headers.WIDTH - 2 * scope.depth() - 10))
        .build();
  }

  static boolean needsCheck(Form.Accessor accessor) {
    return !accessor.type().isPrimitive() && !accessor.type().mayBeNull();
  }

  /**
   * With a compact constructor, the Nullness Checker gives the annotations of one component's type
   * arguments to all the others. So there the parameters are written out.
   */
  private static MethodSpec constructor(List<Form.Accessor> stored, Scope scope) {
    boolean compact =
        stored.size() == 1 || stored.stream().noneMatch(it -> isAnnotatedInside(it.validated()));
    MethodSpec.Builder constructor =
        compact ? MethodSpec.compactConstructorBuilder() : MethodSpec.constructorBuilder();
    for (Form.Accessor accessor : stored) {
      String name = accessor.name();
      if (!compact) {
        constructor
            .addParameter(scope.type(accessor.type().bare()), name)
            .addStatement(
                "this.$L =$W$L",
                name,
                needsCheck(accessor) ? requireNonNull(name, accessor, scope) : name);
      } else if (needsCheck(accessor)) {
        constructor.addStatement("$L", requireNonNull(name, accessor, scope));
      }
    }
    return constructor.addModifiers(Modifier.PUBLIC).build();
  }

  private static boolean isAnnotatedInside(JavaType type) {
    return type.arguments().stream().anyMatch(it -> !it.marks().isEmpty() || isAnnotatedInside(it));
  }

  static CodeBlock requireNonNull(String expression, Form.Accessor accessor, Scope scope) {
    return CodeBlock.of(
        "$L($L, $L)",
        scope.staticMember(Objects.class, "requireNonNull"),
        expression,
        Literals.quote(accessor.name()));
  }

  /** An accessor with its body; {@code position} is its place among the properties. */
  static MethodSpec accessor(Form.Accessor accessor, int position, boolean overrides, Scope scope) {
    Form.Constant constant = accessor.constant();
    CodeBlock value =
        constant == null
            ? CodeBlock.of("$L", accessor.name())
            : constant(constant.value(), accessor.type(), scope);
    return Methods.accessor(accessor, overrides, scope)
        .addAnnotations(Marks.of(accessor, position, scope))
        .addStatement("return $L", value)
        .build();
  }

  private static CodeBlock constant(@Nullable Object value, JavaType type, Scope scope) {
    if (value == null || !(type.base() instanceof JavaType.Own)) {
      return value == null ? CodeBlock.of("null") : Literals.of(value, type);
    }
    JavaClass owner = scope.file().index.classOf(type);
    Form.Member member =
        ((Form.Enumeration) owner.form())
            .members().stream().filter(it -> it.value().equals(value)).findFirst().orElseThrow();
    if (member.doc().isDeprecated()) {
      scope.file().noteDeprecatedUse();
    }
    return scope.staticMember(owner.name(), member.name());
  }

  /** Arguments on the line of their call where they fit, and else one on each line. */
  static CodeBlock arguments(List<CodeBlock> arguments, int room) {
    int length = 0;
    for (int i = 0; i < arguments.size() && length <= room; i++) {
      String text = arguments.get(i).toString();
      boolean qualified = text.contains("java.");
      length += (qualified ? IMPORTED.matcher(text).replaceAll("") : text).length() + 2;
    }
    return length <= room
        ? CodeBlock.join(arguments, ", ")
        : CodeBlock.of("\n$>$>$L$<$<", CodeBlock.join(arguments, ",\n"));
  }
}
