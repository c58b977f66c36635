package dev.ts2java.frontend.schema.read;

import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Makes one regular expression of the texts and schemas of a template literal. */
final class TemplatePatterns {
  private TemplatePatterns() {}

  static String of(List<Value> parts, Call call) {
    return parts.stream().map(it -> of(it, call)).collect(Collectors.joining("", "^", "$"));
  }

  private static String of(Value part, Call call) {
    if (part instanceof Value.Constant || part instanceof Value.Nothing) {
      return ConstantOperators.text(part).replaceAll("[\\\\^$.*+?()\\[\\]{}|/]", "\\\\$0");
    } else if (part instanceof Schema.Base it) {
      return base(it, call);
    } else if (part instanceof Schema.Compound it && it.kind() == Rule.UNION) {
      return either(it.parts(), call);
    } else if (part instanceof Schema.Step it && it.rule() == Rule.OPTIONAL) {
      return "(?:" + of(it.inner(), call) + ")?";
    } else if (part instanceof Schema.Step it && it.rule() == Rule.NULLABLE) {
      return either(List.of(it.inner(), Value.Nothing.NULL), call);
    } else if (part instanceof Schema.Step it
        && it.rule() == Rule.INTEGER
        && it.inner() instanceof Schema.Base) {
      return "-?\\d+";
    } else if (part instanceof Schema.Named || part instanceof Schema.Described) {
      return of(Objects.requireNonNullElse(((Schema) part).beneath(), call.get(0)), call);
    }
    throw refusal(call);
  }

  private static String base(Schema.Base schema, Call call) {
    return switch (schema.kind()) {
      case STRING -> call.origin.dialect() == Dialect.TYPE_BOX ? ".*" : "[\\s\\S]*";
      case NUMBER ->
          call.origin.dialect() == Dialect.TYPE_BOX ? "(?:0|[1-9]\\d*)" : "-?\\d+(?:\\.\\d+)?";
      case BOOL -> "(?:true|false)";
      case NULL_VALUE -> "null";
      case LITERAL, ONE_OF -> either(schema.arguments(), call);
      default -> throw refusal(call);
    };
  }

  private static String either(List<? extends Value> choices, Call call) {
    return choices.stream().map(it -> of(it, call)).collect(Collectors.joining("|", "(?:", ")"));
  }

  private static SchemaRefusal refusal(Call call) {
    return new SchemaRefusal(
        call.span(),
        "A template literal whose parts have rules of their own",
        "Write it as a string with a regular expression.");
  }
}
