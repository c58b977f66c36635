package dev.ts2java.runtime.js;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses JSON text. Programs print its errors, so they are worded as in Node 20. */
final class JsonReader {
  private static final int END = -1;
  private static final int CONTEXT = 10;

  private final String text;
  private int position;

  private JsonReader(String text) {
    this.text = text;
  }

  static @Nullable Object read(String text) {
    JsonReader reader = new JsonReader(text);
    Object value;
    try {
      value = reader.value();
    } catch (StackOverflowError overflow) {
      throw new JsError.RangeError("The JSON is nested too deeply for this thread's stack");
    }
    if (reader.nextToken() != END) {
      throw new JsError.SyntaxError(
          "Unexpected non-whitespace character after JSON at position " + reader.position);
    }
    return value;
  }

  private @Nullable Object value() {
    int c = nextToken();
    return switch (c) {
      case '{' -> object();
      case '[' -> array();
      case '"' -> string();
      case 't' -> word("true", true);
      case 'f' -> word("false", false);
      case 'n' -> word("null", null);
      default -> number();
    };
  }

  private Object object() {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    position++;
    if (takeToken('}')) {
      return object;
    }
    do {
      if (nextToken() != '"') {
        throw error(
            object.isEmpty()
                ? "Expected property name or '}'"
                : "Expected double-quoted property name");
      }
      String key = string();
      if (!takeToken(':')) {
        throw object.isEmpty() ? error("Expected ':' after property name") : unexpected();
      }
      object.put(key, value());
    } while (takeToken(','));
    if (!takeToken('}')) {
      throw error("Expected ',' or '}' after property value");
    }
    return object;
  }

  private Object array() {
    List<@Nullable Object> array = new ArrayList<>();
    position++;
    if (takeToken(']')) {
      return array;
    }
    do {
      array.add(value());
    } while (takeToken(','));
    if (!takeToken(']')) {
      throw error("Expected ',' or ']' after array element");
    }
    return array;
  }

  private String string() {
    StringBuilder string = new StringBuilder();
    position++;
    while (!take('"')) {
      if (peek() < ' ') {
        throw error(
            peek() == END ? "Unterminated string" : "Bad control character in string literal");
      }
      string.append(take('\\') ? escape() : text.charAt(position++));
    }
    return string.toString();
  }

  private char escape() {
    if (take('u')) {
      for (int i = 0; i < 4; i++) {
        if (!HexFormat.isHexDigit(peek())) {
          throw error("Bad Unicode escape");
        }
        position++;
      }
      return (char) HexFormat.fromHexDigits(text, position - 4, position);
    }
    int known = "\"\\/bfnrt".indexOf(peek());
    if (known < 0) {
      throw peek() == END ? unexpected() : error("Bad escaped character");
    }
    position++;
    return "\"\\/\b\f\n\r\t".charAt(known);
  }

  private Object number() {
    int start = position;
    if (!take('-') && !atDigit()) {
      throw unexpected();
    }
    if (!take('0')) {
      digits("No number after minus sign");
    } else if (atDigit()) {
      throw unexpected();
    }
    if (take('.')) {
      digits("Unterminated fractional number");
    }
    if (take('e') || take('E')) {
      if (peek() == '+' || peek() == '-') {
        position++;
      }
      digits("Exponent part is missing a number");
    }
    return Double.parseDouble(text.substring(start, position));
  }

  private void digits(String ifNone) {
    if (!atDigit()) {
      throw error(ifNone);
    }
    while (atDigit()) {
      position++;
    }
  }

  private @Nullable Object word(String word, @Nullable Object value) {
    for (int i = 0; i < word.length(); i++) {
      if (!take(word.charAt(i))) {
        throw unexpected();
      }
    }
    return value;
  }

  private int peek() {
    return position < text.length() ? text.charAt(position) : END;
  }

  private boolean atDigit() {
    return peek() >= '0' && peek() <= '9';
  }

  private boolean take(char expected) {
    boolean found = peek() == expected;
    position += found ? 1 : 0;
    return found;
  }

  private int nextToken() {
    while (peek() == ' ' || peek() == '\n' || peek() == '\r' || peek() == '\t') {
      position++;
    }
    return peek();
  }

  private boolean takeToken(char expected) {
    return nextToken() == expected && take(expected);
  }

  private JsError error(String problem) {
    return new JsError.SyntaxError(problem + " in JSON at position " + position);
  }

  private JsError unexpected() {
    if (peek() == END) {
      return new JsError.SyntaxError("Unexpected end of JSON input");
    }
    if (peek() == '"' || peek() == '-' || atDigit()) {
      return error(peek() == '"' ? "Unexpected string" : "Unexpected number");
    }
    if (Set.of("undefined", "NaN", "Infinity", "[object Object]").contains(text)) {
      return new JsError.SyntaxError('"' + text + "\" is not valid JSON");
    }
    boolean isLong = text.length() > 2 * CONTEXT;
    boolean cutStart = isLong && position >= CONTEXT;
    boolean cutEnd = isLong && position < text.length() - CONTEXT;
    String excerpt =
        text.substring(
            cutStart ? position - CONTEXT : 0, cutEnd ? position + CONTEXT : text.length());
    return new JsError.SyntaxError(
        "Unexpected token '"
            + text.charAt(position)
            + (cutStart ? "', ...\"" : "', \"")
            + excerpt
            + (cutEnd ? "\"..." : "\"")
            + " is not valid JSON");
  }
}
