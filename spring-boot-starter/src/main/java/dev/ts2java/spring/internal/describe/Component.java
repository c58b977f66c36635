package dev.ts2java.spring.internal.describe;

import dev.ts2java.runtime.json.internal.model.Marks;
import dev.ts2java.runtime.json.internal.model.Models;
import dev.ts2java.runtime.json.internal.model.TypeUse;
import dev.ts2java.runtime.schema.internal.Node;
import org.jspecify.annotations.Nullable;

/**
 * A generated class as a named schema.
 *
 * @param rules the part of another class's schema that reads it here, if one does
 */
public record Component(TypeUse use, @Nullable Node rules) {
  /** Returns a name such as {@code Order.Line} or {@code PageUser}, which others may have too. */
  public String name(boolean qualified) {
    return (qualified ? use.raw().getPackageName() + "." : "")
        + nameOf(use).replaceAll("[^A-Za-z0-9._-]", "_");
  }

  private static String nameOf(TypeUse use) {
    StringBuilder name =
        new StringBuilder(
            Models.isModel(use.raw()) ? Models.name(use.raw()) : use.raw().getSimpleName());
    for (TypeUse argument : use.arguments()) {
      boolean nullable =
          argument.marks().has(Marks.Flag.NULLABLE) && argument.raw() != Object.class;
      name.append(nullable ? "Nullable" : "").append(nameOf(argument).replace(".", ""));
    }
    return name.toString();
  }
}
