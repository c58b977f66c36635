package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.List;

/**
 * The type of what a schema gives.
 *
 * @param values the type apart from the null and the undefined that the next two add
 * @param open whether {@code values} may hide more of those, as an alias or a function's result can
 * @param omissible whether a property of this type may be left out, whatever its values are
 */
record OutputType(
    TypeNode values, boolean nullable, boolean optional, boolean open, boolean omissible) {
  static OutputType of(TypeNode values) {
    return new OutputType(values, false, false, false, false);
  }

  static OutputType opaque(TypeNode values) {
    return new OutputType(values, false, false, true, false);
  }

  OutputType orNull() {
    return new OutputType(values, true, optional, open, omissible);
  }

  OutputType orUndefined() {
    return new OutputType(values, nullable, true, open, true);
  }

  OutputType omissibleIf(boolean condition) {
    return new OutputType(values, nullable, optional, open, omissible || condition);
  }

  OutputType withoutNull() {
    return new OutputType(without("NotNull"), false, optional, open, omissible);
  }

  OutputType withoutUndefined() {
    return new OutputType(without("Defined"), nullable, false, open, false);
  }

  private TypeNode without(String filter) {
    return open ? Syntax.provided(values.span(), filter, values) : values;
  }

  /** The same null state for other values. */
  OutputType with(TypeNode other) {
    return new OutputType(other, nullable, optional, open, omissible);
  }

  TypeNode node() {
    Span span = values.span();
    List<TypeNode> members = new ArrayList<>(List.of(values));
    if (nullable) {
      members.add(Syntax.word(span, TypeNode.Word.NULL));
    }
    if (optional) {
      members.add(Syntax.word(span, TypeNode.Word.UNDEFINED));
    }
    return Syntax.union(span, members);
  }

  /** What any of several schemas gives. */
  static OutputType union(Span span, List<OutputType> members) {
    return new OutputType(
        Syntax.union(
            span,
            members.stream()
                .map(OutputType::values)
                .filter(
                    it ->
                        !(it instanceof TypeNode.Keyword word
                            && word.word() == TypeNode.Word.NEVER))
                .toList()),
        members.stream().anyMatch(OutputType::nullable),
        members.stream().anyMatch(OutputType::optional),
        members.stream().anyMatch(OutputType::open),
        members.stream().anyMatch(OutputType::omissible));
  }
}
