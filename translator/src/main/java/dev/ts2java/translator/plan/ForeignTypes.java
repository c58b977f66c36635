package dev.ts2java.translator.plan;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataType.Scalar;
import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Mentions;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.translator.plan.JavaType.Flag;
import java.util.Locale;

/** Plans the uses of classes that the user has put in the place of TypeScript types. */
final class ForeignTypes {
  private ForeignTypes() {}

  static JavaType of(DataType.External external) {
    JavaName name = JavaName.parse(external.name());
    JavaType type = JavaType.of(new JavaType.Foreign(name, external.written()));
    if (!name.packageName().startsWith("java.")) {
      return type.with(Flag.FOREIGN);
    }
    return external.written() == Scalar.STRING && isNumber(name) ? type.with(Flag.QUOTED) : type;
  }

  static boolean isNumber(JavaName name) {
    Class<?> known = name.inJdk();
    return known != null && Number.class.isAssignableFrom(known);
  }

  /** Reports the classes of the JDK that could not be read from the JSON that the type has. */
  static void check(Definition definition, Diagnostics diagnostics) {
    Mentions.in(definition.body())
        .map(TypeUse::type)
        .filter(DataType.External.class::isInstance)
        .map(DataType.External.class::cast)
        .filter(it -> !fits(it))
        .forEach(
            it ->
                diagnostics.report(
                    Problem.CANNOT_APPLY.at(
                        definition.span(),
                        "mappings",
                        it.name(),
                        "it would stand for a "
                            + it.written().name().toLowerCase(Locale.ROOT)
                            + " here, and is none in JSON. Map to a class of your own, which your mapper can read.")));
  }

  private static boolean fits(DataType.External external) {
    JavaName name = JavaName.parse(external.name());
    boolean isBoolean = external.name().equals(Boolean.class.getName());
    return !name.packageName().startsWith("java.")
        || external.written() == Scalar.ANYTHING
        || (isBoolean == (external.written() == Scalar.BOOLEAN)
            && (external.written() != Scalar.NUMBER || isNumber(name)));
  }
}
