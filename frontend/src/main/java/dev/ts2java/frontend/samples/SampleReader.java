package dev.ts2java.frontend.samples;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Merges the samples of JSON texts into one summary, token by token. */
final class SampleReader {
  private static final long LARGEST_EXACT = 1L << 53;

  private @Nullable Shape summary;
  private final Budget budget = new Budget(0);

  /** How many values have been read, at any depth. */
  private long values;

  /** Null before the first sample. */
  @Nullable Shape summary() {
    return summary;
  }

  /** Reads values to the end of the text, and returns how many samples they were. */
  long read(JsonParser parser) throws IOException {
    long count = 0;
    while (parser.nextToken() != null) {
      if (parser.currentToken() == JsonToken.START_ARRAY) {
        for (; parser.nextToken() != JsonToken.END_ARRAY; count++) {
          addSample(parser);
        }
      } else {
        addSample(parser);
        count++;
      }
    }
    return count;
  }

  private void addSample(JsonParser parser) throws IOException {
    Shape merged = Shape.merge(summary, value(parser, false));
    summary = merged;
    budget.hold(merged, values);
  }

  private Shape value(JsonParser parser, boolean mayBeTag) throws IOException {
    return switch (parser.currentToken()) {
      case START_OBJECT -> object(parser);
      case START_ARRAY -> array(parser);
      case VALUE_STRING -> string(parser, mayBeTag);
      case VALUE_NUMBER_INT -> new Shape(integer(parser), values++);
      case VALUE_NUMBER_FLOAT -> new Shape(fraction(parser), values++);
      case VALUE_NULL -> new Shape(Kind.NULL, values++);
      default -> new Shape(Kind.BOOLEAN, values++);
    };
  }

  private Shape object(JsonParser parser) throws IOException {
    Shape shape = new Shape(Kind.OBJECT, values++);
    Members members = new Members();
    shape.objects = new Variants(members);
    Budget room = new Budget(values);
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = parser.currentName();
      parser.nextToken();
      members.put(key, value(parser, true));
      room.hold(shape, values);
    }
    return shape;
  }

  private Shape array(JsonParser parser) throws IOException {
    Shape shape = new Shape(Kind.ARRAY, values++);
    Budget room = new Budget(values);
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      shape.elements = Shape.merge(shape.elements, value(parser, false));
      room.hold(shape, values);
    }
    return shape;
  }

  private Shape string(JsonParser parser, boolean mayBeTag) throws IOException {
    Shape shape = new Shape(Kind.STRING, values++);
    if (mayBeTag
        && parser.getTextLength() <= Tags.LONGEST_WORD
        && Tags.mayBeWord(
            parser.getTextCharacters(), parser.getTextOffset(), parser.getTextLength())) {
      shape.word = parser.getText();
    }
    return shape;
  }

  private static Kind integer(JsonParser parser) throws IOException {
    return switch (parser.getNumberType()) {
      case INT -> Kind.INTEGER;
      case LONG ->
          -LARGEST_EXACT <= parser.getLongValue() && parser.getLongValue() <= LARGEST_EXACT
              ? Kind.INTEGER
              : Kind.LONG;
      default -> Kind.HUGE;
    };
  }

  private static Kind fraction(JsonParser parser) throws IOException {
    return Double.isInfinite(parser.getDoubleValue()) ? Kind.HUGE : Kind.FRACTION;
  }
}
