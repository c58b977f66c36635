package dev.ts2java.translator.explain;

import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Flag;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Plan;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes planned types and declarations as Java, with the annotations that are about null. */
final class JavaText {
  private final Plan plan;

  JavaText(Plan plan) {
    this.plan = plan;
  }

  /** A class goes by its simple name, as it does beside its uses. */
  String type(@Nullable JavaType type) {
    if (type == null) {
      return "void";
    }
    String arguments =
        type.arguments().isEmpty()
            ? ""
            : type.arguments().stream().map(this::type).collect(Collectors.joining(", ", "<", ">"));
    boolean array = type.base() instanceof Library it && it.type().isArray();
    String mark =
        type.has(Flag.NULLABLE) ? "@Nullable " : type.has(Flag.NON_NULL) ? "@NonNull " : "";
    return array && !mark.isEmpty()
        ? name(type).replace("[]", " " + mark + "[]")
        : mark + name(type) + arguments;
  }

  String name(JavaType type) {
    if (type.base() instanceof JavaType.Own it) {
      return plan.get(it.id()).name().simpleName();
    } else if (type.base() instanceof JavaType.Foreign it) {
      return it.name().simpleName();
    }
    return type.base() instanceof Library it
        ? it.type().getSimpleName()
        : ((JavaType.Variable) type.base()).name();
  }

  String type(Slot slot, Slot.Target target) {
    String type = type(target.type());
    return slot.rule() == Rule.LATE_FIELD
        ? type.replaceFirst("@Nullable", "@MonotonicNonNull")
        : type;
  }

  String declaration(Slot slot, Slot.Target target) {
    return type(slot, target)
        + " "
        + target.name()
        + switch (target.holding()) {
          case ACCESSOR -> "()";
          case RESULT -> "(...)";
          case FIELD, PARAMETER -> "";
        };
  }
}
