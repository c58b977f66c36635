package dev.ts2java.translator.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.ts2java.runtime.Nullish;
import dev.ts2java.translator.plan.Conversion;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.NullState;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Writes a conversion as one expression. */
final class ConversionEmitter {
  private static final CodeBlock THIS = CodeBlock.of("this");

  private final Scope scope;
  private int locals;

  ConversionEmitter(Scope scope) {
    this.scope = scope;
  }

  /** The conversion of the object whose method this is. */
  CodeBlock apply(Conversion conversion) {
    return apply(conversion, THIS);
  }

  private CodeBlock apply(Conversion conversion, CodeBlock source) {
    if (conversion instanceof Conversion.Call it) {
      if (it.deprecated()) {
        scope.file().noteDeprecatedUse();
      }
      return apply(
          it.then(),
          source.equals(THIS)
              ? CodeBlock.of("$L()", it.method())
              : CodeBlock.of("$L.$L()", source, it.method()));
    } else if (conversion instanceof Conversion.Inherited it) {
      return CodeBlock.of(
          "$T.super.$L()", scope.name(scope.file().index.classOf(it.parent()).name()), it.method());
    } else if (conversion instanceof Conversion.Cast it) {
      return CodeBlock.of("($T) $L", scope.type(it.target()), source);
    } else if (conversion instanceof Conversion.ToEnum it) {
      return CodeBlock.of(
          "$L($L)",
          scope.staticMember(scope.file().index.plan().get(it.target()).name(), "fromValue"),
          apply(it.value(), source));
    } else if (conversion instanceof Conversion.Construct it) {
      JavaClass target = scope.file().index.classOf(it.target());
      boolean isInterface =
          target.form() instanceof Form.Data data && data.kind() == Form.Kind.INTERFACE;
      ClassName made =
          scope.name(isInterface ? target.name().nested(JavaClass.IMPLEMENTATION) : target.name());
      CodeBlock arguments =
          Records.arguments(
              it.arguments().stream().map(argument -> apply(argument, source)).toList(),
              Headers.WIDTH - 2 * scope.depth() - made.toString().length() - 20);
      // The Nullness Checker cannot always infer the arguments of a diamond.
      TypeName[] typeArguments =
          it.target().arguments().stream().map(scope::type).toArray(TypeName[]::new);
      return CodeBlock.of(
          "new $T($L)",
          typeArguments.length == 0 ? made : ParameterizedTypeName.get(made, typeArguments),
          arguments);
    } else if (conversion instanceof Conversion.EachItem it) {
      return it.item() == Conversion.SAME
          ? CodeBlock.of(
              "$L($L)", scope.staticMember(Collections.class, "unmodifiableList"), source)
          : CodeBlock.of("$L.stream()$L.toList()", source, map(it.targetItem(), it.item()));
    } else if (conversion instanceof Conversion.Match it) {
      return match(it.cases(), source);
    } else if (conversion instanceof Conversion.Restate it) {
      return restate(it, source);
    }
    return conversion instanceof Conversion.Nothing it
        ? nothing(it.target(), it.absent(), scope)
        : source;
  }

  static CodeBlock nothing(NullState state, boolean absent, Scope scope) {
    return switch (state) {
      case OPTIONAL -> CodeBlock.of("$T.empty()", scope.name(Optional.class));
      case NULLISH ->
          CodeBlock.of("$T.$L()", scope.name(Nullish.class), absent ? "absent" : "ofNull");
      case PLAIN, NULLABLE, NULLABLE_OPTIONAL -> CodeBlock.of("null");
    };
  }

  private CodeBlock restate(Conversion.Restate conversion, CodeBlock source) {
    NullState to = conversion.target().state();
    Conversion content = conversion.content();
    if (conversion.from() == NullState.PLAIN) {
      CodeBlock value = content == null ? source : apply(content, source);
      return to == NullState.OPTIONAL || to == NullState.NULLISH
          ? CodeBlock.of(
              "$T.of($L)",
              scope.name(to == NullState.OPTIONAL ? Optional.class : Nullish.class),
              value)
          : value;
    }
    CodeBlock mapping =
        content == null ? CodeBlock.of("") : map(conversion.target().content(), content);
    if (conversion.from() == NullState.NULLISH || to == NullState.OPTIONAL) {
      return CodeBlock.of("$L$L", source, mapping);
    } else if (conversion.from() == NullState.NULLABLE && to == NullState.NULLISH) {
      return CodeBlock.of("$T.ofNullable($L)$L", scope.name(Nullish.class), source, mapping);
    }
    CodeBlock optional =
        conversion.from() == NullState.OPTIONAL
            ? CodeBlock.of("$L$L", source, mapping)
            : CodeBlock.of("$T.ofNullable($L)$L", scope.name(Optional.class), source, mapping);
    return to == NullState.NULLISH
        ? CodeBlock.of("$T.ofOptional($L)", scope.name(Nullish.class), optional)
        : CodeBlock.of("$L.orElse(null)", optional);
  }

  private CodeBlock match(List<Conversion.Case> cases, CodeBlock source) {
    String name = nextName();
    CodeBlock.Builder code = CodeBlock.builder();
    for (Conversion.Case it : cases.subList(0, cases.size() - 1)) {
      code.add(
          "$L instanceof $T $L\n$>$>? $L\n: $<$<",
          source,
          scope.type(it.member()),
          name,
          apply(it.conversion(), CodeBlock.of("$L", name)));
    }
    Conversion.Case last = cases.get(cases.size() - 1);
    code.add(
        apply(last.conversion(), CodeBlock.of("(($T) $L)", scope.type(last.member()), source)));
    locals--;
    return code.build();
  }

  /** A variable's name, distinct from those of the lambdas and patterns around it. */
  private String nextName() {
    return ++locals == 1 ? "value" : "value" + locals;
  }

  /** The result type is written out, since inference would pick a subtype of it. */
  private CodeBlock map(JavaType result, Conversion conversion) {
    String name = nextName();
    CodeBlock body = apply(conversion, CodeBlock.of("$L", name));
    locals--;
    return CodeBlock.of(".<$T>map($L -> $L)", scope.type(result), name, body);
  }
}
