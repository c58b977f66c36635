package dev.ts2java.runtime.js;

import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.TokenReader;
import dev.ts2java.runtime.json.internal.io.TokenWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Parsed JSON as the tokens that the codecs read. */
final class TreeTokens implements TokenReader {
  private final List<Token> tokens;
  private int position;

  /** A value or its opening bracket, and with no kind, a name or a closing bracket. */
  private record Token(@Nullable Kind kind, Object scalar, int nesting) {}

  TreeTokens(@Nullable Object tree) {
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
        tokens.add(new Token(null, Js.string(entry.getKey()), 0));
        flatten(entry.getValue(), tokens);
      }
      tokens.add(new Token(null, "}", -1));
    } else if (value instanceof List<?> list) {
      tokens.add(new Token(Kind.ARRAY, "[", 1));
      for (Object item : list) {
        flatten(item, tokens);
      }
      tokens.add(new Token(null, "]", -1));
    } else if (value instanceof Double) {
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
    throw new Mismatch(type + " is not a generated type");
  }
}
