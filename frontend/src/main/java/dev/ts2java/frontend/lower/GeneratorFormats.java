package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataType.Scalar;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Type;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a code generator says of a property that its type cannot: the {@code Format:} comments of
 * openapi-typescript, and the {@code Int} of GraphQL Codegen.
 */
final class GeneratorFormats {
  /** A property that is {@code written} so holds what is {@code meant}. */
  private record Format(String description, Type written, DataType meant) {}

  private static final Format GRAPHQL_INT =
      new Format("GraphQL's Int", Type.Intrinsic.NUMBER, Scalar.INT32);

  private static final Map<String, Format> BY_LINE =
      Map.of(
          "Format: int64",
          new Format("'Format: int64'", Type.Intrinsic.NUMBER, Scalar.INTEGER),
          "Format: int32",
          new Format("'Format: int32'", Type.Intrinsic.NUMBER, Scalar.INT32),
          "Format: date-time",
          new Format(
              "'Format: date-time'",
              Type.Intrinsic.STRING,
              new DataType.External("java.time.OffsetDateTime", Scalar.STRING)));

  private final Selection.Schemas schemas;
  private final GraphQlScalars scalars;
  private final UnionSplitter alternatives;
  private final UnreadRules unread;

  GeneratorFormats(
      Selection.Schemas schemas,
      GraphQlScalars scalars,
      UnionSplitter alternatives,
      UnreadRules unread) {
    this.schemas = schemas;
    this.scalars = scalars;
    this.alternatives = alternatives;
    this.unread = unread;
  }

  /** What takes the place of a property's values, if anything. */
  @Nullable DataType of(Property property) {
    if (schemas == Selection.Schemas.OFF) {
      return null;
    }
    Format format =
        "Int".equals(scalars.nameOf(property)) ? GRAPHQL_INT : inComment(property.origin().doc());
    if (format == null
        || !alternatives.valuesOf(property.type()).equals(Set.of(format.written()))) {
      return null;
    } else if (schemas == Selection.Schemas.ON) {
      return format.meant();
    }
    unread.add(format.description(), property.origin().span());
    return null;
  }

  /** The format has a line to itself, after the title and before any tag. A tag counts first. */
  private static @Nullable Format inComment(@Nullable Span comment) {
    if (comment == null || !comment.text().contains("Format: ")) {
      return null;
    }
    Doc doc = JsDoc.read(comment);
    if (JsDoc.numbers(doc, Scalar.NUMBER) != Scalar.NUMBER) {
      return null;
    }
    return doc.text()
        .lines()
        .map(String::strip)
        .filter(BY_LINE::containsKey)
        .findFirst()
        .map(BY_LINE::get)
        .orElse(null);
  }
}
