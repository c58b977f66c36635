package dev.ts2java.frontend.source;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads JSON as tsc does, with comments and trailing commas. */
public final class JsonReader {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .build();

  private final SourceFile file;
  private final JsonParser parser;

  private JsonReader(SourceFile file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  /** The object in a file, or null after reporting why there is none. */
  public static Json.@Nullable Members read(Path path, Charset encoding, Diagnostics diagnostics) {
    SourceFile file = SourceReader.read(path, encoding, diagnostics);
    if (file == null) {
      return null;
    }
    try (JsonParser parser = FACTORY.createParser(withPlainSpaces(file.text()))) {
      return new JsonReader(file, parser).root(diagnostics);
    } catch (JsonProcessingException malformed) {
      diagnostics.report(Problem.BAD_JSON.at(placeOf(malformed, file), describe(malformed)));
      return null;
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
  }

  private Json.@Nullable Members root(Diagnostics diagnostics) throws IOException {
    if (parser.nextToken() == null) {
      return new Json.Members(new Span(file, 0, 0), Map.of());
    }
    Json root = value();
    if (!(root instanceof Json.Members object)) {
      diagnostics.report(Problem.ROOT_NOT_OBJECT.at(root.span(), file.path().getFileName()));
      return null;
    }
    if (parser.nextToken() != null) {
      diagnostics.report(Problem.BAD_JSON.at(value().span(), "text follows the closing brace"));
      return null;
    }
    return object;
  }

  private Json value() throws IOException {
    int start = (int) parser.currentTokenLocation().getCharOffset();
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Json> members = new LinkedHashMap<>();
      while (parser.nextToken() != JsonToken.END_OBJECT) {
        String name = parser.currentName();
        parser.nextToken();
        members.put(name, value());
      }
      return new Json.Members(spanFrom(start), members);
    }
    if (token == JsonToken.START_ARRAY) {
      List<Json> elements = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        elements.add(value());
      }
      return new Json.Elements(spanFrom(start), elements);
    }
    String text = parser.getText();
    Span word = new Span(file, start, start + text.length());
    return switch (token) {
      case VALUE_STRING -> new Json.Text(spanFrom(start), text);
      case VALUE_TRUE, VALUE_FALSE -> new Json.Flag(word, token == JsonToken.VALUE_TRUE);
      case VALUE_NULL -> new Json.Null(word);
      default -> new Json.Numeral(word);
    };
  }

  private Span spanFrom(int start) {
    return new Span(file, start, (int) parser.currentLocation().getCharOffset());
  }

  /** tsc takes a no-break space for a space; web pages put them into indentation. */
  private static char[] withPlainSpaces(String text) {
    char[] chars = text.toCharArray();
    boolean quoted = false;
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] == '\\') {
        i++;
      } else if (chars[i] == '"' || chars[i] == '\n') {
        quoted = !quoted && chars[i] == '"';
      } else if (chars[i] == '\u00A0' && !quoted) {
        chars[i] = ' ';
      }
    }
    return chars;
  }

  private static Span placeOf(JsonProcessingException malformed, SourceFile file) {
    JsonLocation location = malformed.getLocation();
    int length = file.text().length();
    int offset = location == null ? 0 : (int) Math.max(0, location.getCharOffset());
    return new Span(file, Math.min(offset, length), Math.min(offset + 1, length));
  }

  /** Jackson's messages go on to name its own settings, which are no help here. */
  public static String describe(JsonProcessingException malformed) {
    if (malformed instanceof StreamConstraintsException) {
      return "a value is too long or nested too deeply";
    }
    String message = String.valueOf(malformed.getOriginalMessage());
    if (message.contains("end-of-input")) {
      return "the file ends too early";
    }
    if (message.contains("expecting comma")) {
      return "',' expected";
    }
    if (message.contains("expecting a colon")) {
      return "':' expected";
    }
    if (message.contains("expecting double-quote")) {
      return "a property name in double quotes expected";
    }
    if (message.contains("character escape")) {
      return "a backslash in a string must be doubled";
    }
    return message.contains("close marker") ? "this bracket closes nothing" : "a value expected";
  }
}
