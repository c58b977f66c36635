package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Recognizes a type that was inferred from a schema, and so is reached without its alias. */
final class SchemaBrands {
  private static final Pattern OF_VALUE = Pattern.compile("[<=(]\\s*typeof\\s");

  private final Program program;
  private final Types types;

  SchemaBrands(Program program, Types types) {
    this.program = program;
    this.types = types;
  }

  /** Whether a resolved type is a primitive with a mark, such as {@code string & Brand<"Id">}. */
  static boolean isBranded(Type type) {
    return type instanceof Structured.Intersection it
        && it.parts().stream().anyMatch(Primitives::isPrimitive);
  }

  /** Whether an alias is meant wherever its resolved type is: a brand, or a schema's object. */
  boolean identifies(Symbol alias, Type resolved) {
    if (isBranded(resolved)) {
      return !namesOf(resolved).isEmpty();
    }
    return !alias.isBuiltIn()
        && alias.typeDeclaration().node() instanceof Declaration.TypeAlias declaration
        && OF_VALUE.matcher(declaration.span().text()).find()
        && resolved instanceof Structured
        && !(resolved instanceof Structured.Instance);
  }

  /** Whether some file has this text as a string, as it must if that is a brand's name. */
  boolean mayBeName(String name) {
    Pattern quoted = Pattern.compile("(['\"`])" + Pattern.quote(name) + "\\1");
    return program.files().stream().anyMatch(it -> quoted.matcher(it.file().text()).find());
  }

  boolean areSame(Type branded, Type other) {
    return isBranded(other)
        && types.isAssignable(branded, other)
        && types.isAssignable(other, branded);
  }

  /** The names in its marks, the last first: the keys of an object, as in zod, or a literal. */
  List<String> namesOf(Type branded) {
    List<String> names = new ArrayList<>();
    for (Type part : ((Structured.Intersection) branded).parts()) {
      if (!Primitives.isPrimitive(part)) {
        for (Property mark : types.shapeOf(part).properties().values()) {
          Type value = types.resolve(mark.type());
          if (value instanceof Type.Literal literal) {
            names.add(0, literal.value().toString());
          } else if (value instanceof Structured) {
            names.addAll(0, types.shapeOf(value).properties().keySet());
          }
        }
      }
    }
    return names;
  }
}
