package dev.ts2java.frontend.ir;

import dev.ts2java.frontend.diagnostics.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a definition holds. */
public sealed interface Body {
  /**
   * An object type, with its inherited members.
   *
   * @param forbidden properties that cannot be present
   */
  record ObjectBody(
      List<Field> fields,
      List<DataType.Dictionary> indexes,
      List<String> forbidden,
      List<Method> methods,
      List<Supertype> supertypes)
      implements Body {}

  /** A property that holds a value. */
  record Field(String name, TypeUse type, Doc doc, Span span) {}

  /** One signature of a required method. */
  record Method(String name, FunctionBody signature, Doc doc) {}

  /** A named type that this one fits; {@code declared} by {@code extends} or {@code implements}. */
  record Supertype(DataType.Defined type, boolean declared) {}

  /** Two or more alternatives, none of them null or undefined. */
  record UnionBody(List<DataType> members) implements Body {}

  /** A set of literals; {@code open} where any other value of their kind is allowed too. */
  record EnumBody(List<Constant> constants, boolean open) implements Body {}

  /** A String, Double or Boolean, with the name that the author gave it, if any. */
  record Constant(@Nullable String name, Object value, Doc doc) {}

  /** A tuple. */
  record TupleBody(List<Item> items) implements Body {}

  /** An element of a tuple, or a parameter. The type of a rest item is that of each value. */
  record Item(@Nullable String name, TypeUse type, boolean optional, boolean rest) {}

  /** A function type; it has no result where it returns {@code void}. */
  record FunctionBody(List<String> variables, List<Item> parameters, @Nullable TypeUse result)
      implements Body {}

  /** A list or a map that contains itself. */
  record RecursiveBody(DataType content) implements Body {}
}
