package dev.ts2java.runtime.json.internal.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Parsed JSON as the tokens that the codecs read. */
public final class TreeTokens implements TokenReader {
  private final List<Token> tokens;
  private final @Nullable TokenReader parser;
  private int position;

  /** A value or its opening bracket, and with no kind, a name or a closing bracket. */
  private record Token(@Nullable Kind kind, Object scalar, int nesting) {}

  /** Takes the parser that the tree came from, if any, to read classes that are not generated. */
  public TreeTokens(@Nullable Object tree, @Nullable TokenReader parser) {
    this.parser = parser;
    List<Token> all = new ArrayList<>();
    flatten(tree, all);
    this.tokens = all;
  }

  private static void flatten(@Nullable Object value, List<Token> tokens) {
    if (value == null) {
      tokens.add(new Token(Kind.NULL, "null", 0));
    } else if (value instanceof Map<?, ?> map) {
      tokens.add(new Token(Kind.OBJECT, "{", 1));
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        tokens.add(new Token(null, String.valueOf(entry.getKey()), 0));
        flatten(entry.getValue(), tokens);
      }
      tokens.add(new Token(null, "}", -1));
    } else if (value instanceof List<?> list) {
      tokens.add(new Token(Kind.ARRAY, "[", 1));
      for (Object item : list) {
        flatten(item, tokens);
      }
      tokens.add(new Token(null, "]", -1));
    } else if (value instanceof Number) {
      tokens.add(new Token(Kind.NUMBER, value, 0));
    } else {
      tokens.add(new Token(value instanceof String ? Kind.STRING : Kind.BOOLEAN, value, 0));
    }
  }

  @Override
  public void advance() {
    position++;
  }

  @Override
  public @Nullable Kind kind() {
    return tokens.get(position).kind();
  }

  @Override
  public boolean atEnd() {
    return tokens.get(position).nesting() < 0;
  }

  @Override
  public Object scalar() {
    return tokens.get(position).scalar();
  }

  @Override
  public void skipChildren() {
    int depth = tokens.get(position).nesting();
    while (depth > 0) {
      depth += tokens.get(++position).nesting();
    }
  }

  @Override
  public @Nullable Object readForeign(Object type, Consumer<TokenWriter> json) {
    if (parser == null) {
      throw new Mismatch(type + " is not a generated type");
    }
    return parser.readForeign(type, json);
  }
}
