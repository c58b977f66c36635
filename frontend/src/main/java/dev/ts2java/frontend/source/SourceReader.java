package dev.ts2java.frontend.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.FileFailure;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The one place where bytes become text: UTF-8 or UTF-16, with or without a byte-order mark. */
public final class SourceReader {
  private static final char REPLACEMENT = '\uFFFD';

  private SourceReader() {}

  /** The file's text, or null after reporting why there is none. */
  public static @Nullable SourceFile read(Path path, Diagnostics diagnostics) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(path);
    } catch (IOException failure) {
      diagnostics.report(Problem.CANNOT_READ.at(null, path, FileFailure.reason(failure)));
      return null;
    }
    return decode(bytes, text -> new SourceFile(path, text), diagnostics);
  }

  /** The file that {@code named} makes of the text, or null after reporting why there is none. */
  public static @Nullable SourceFile decode(
      byte[] bytes, Function<String, SourceFile> named, Diagnostics diagnostics) {
    Charset charset = charsetOf(bytes);
    int start = markLength(bytes);
    String text = new String(bytes, start, bytes.length - start, charset);
    SourceFile file = named.apply(text);
    // The lenient decoder is much the faster, and leaves this trace wherever it has guessed.
    if (text.indexOf(REPLACEMENT) >= 0) {
      CharBuffer valid = CharBuffer.allocate(text.length());
      ByteBuffer content = ByteBuffer.wrap(bytes, start, bytes.length - start);
      if (charset.newDecoder().decode(content, valid, true).isError()) {
        int offset = named.apply(valid.flip().toString()).text().length();
        diagnostics.report(Problem.BAD_ENCODING.at(new Span(file, offset, offset + 1), charset));
        return null;
      }
    }
    return file;
  }

  /** Without a mark, UTF-16 shows in the zero byte of its first character. */
  private static Charset charsetOf(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    if (startsWith(bytes, 0xFF, 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
      return UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) || (bytes[0] == 0 && bytes[1] != 0) ? UTF_16BE : UTF_8;
  }

  private static int markLength(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return 3;
    }
    return startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF) ? 2 : 0;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || Byte.toUnsignedInt(bytes[i]) != mark[i]) {
        return false;
      }
    }
    return true;
  }
}
