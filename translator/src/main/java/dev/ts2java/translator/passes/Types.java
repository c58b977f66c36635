package dev.ts2java.translator.passes;

import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;

/** What the passes need to know of a Java type. */
final class Types {
  private Types() {}

  /** Whether an expression that can stand for a value of it has that very type. */
  static boolean hasNoSubtypes(JavaType type, CodePlan plan) {
    Form form = plan.formOf(type);
    return type.arguments().isEmpty()
        && (type.unboxed().isPrimitive()
            || type.base() == Library.STRING
            || type.base() == Library.BIG_INTEGER
            || form instanceof Form.Enumeration
            || form instanceof Form.Wrapper
            || form instanceof Form.Tuple
            || (form instanceof Form.Data it && it.kind() == Form.Kind.VALUE));
  }

  static boolean hasVariables(JavaType type) {
    return type.base() instanceof JavaType.Variable
        || type.arguments().stream().anyMatch(Types::hasVariables);
  }

  /** Whether it has an annotation at any depth, which the Nullness Checker may fail to infer. */
  static boolean isAnnotated(JavaType type) {
    return !type.marks().isEmpty()
        || type.base() == Library.VOID
        || type.arguments().stream().anyMatch(Types::isAnnotated);
  }
}
