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
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one place where bytes become text. Unicode shows itself, with or without a byte-order mark.
 * The {@code encoding} of each method is for all other bytes, and is UTF-8 if the user names none.
 */
public final class SourceReader {
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
  private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 12;

  private static final int MEGABYTES = 32;

  private SourceReader() {}

  /** The file's text, or null after reporting why there is none. */
  public static @Nullable SourceFile read(Path path, Charset encoding, Diagnostics diagnostics) {
    if (FileNames.isGarbled(path)) {
      diagnostics.report(Problem.GARBLED_NAME.at(null, path, FileNames.remedy(path.toString())));
      return null;
    }
    byte[] bytes;
    try (InputStream content = Files.newInputStream(path)) {
      bytes = content.readNBytes((MEGABYTES << 20) + 1);
    } catch (IOException failure) {
      diagnostics.report(Problem.CANNOT_READ.at(null, path, FileFailure.reason(failure)));
      return null;
    }
    if (bytes.length > MEGABYTES << 20) {
      diagnostics.report(Problem.FILE_TOO_LARGE.at(null, path, MEGABYTES));
      return null;
    }
    return decode(bytes, encoding, text -> new SourceFile(path, text), diagnostics);
  }

  /** The file that {@code named} makes of the text, or null after reporting why there is none. */
  public static @Nullable SourceFile decode(
      byte[] bytes, Charset encoding, Function<String, SourceFile> named, Diagnostics diagnostics) {
    Charset charset = charsetOf(bytes, encoding);
    int start = markLength(bytes);
    String text = new String(bytes, start, bytes.length - start, charset);
    SourceFile file = named.apply(text);
    // The lenient decoder is much the faster, and leaves this trace wherever it has guessed.
    int fault = text.indexOf('\uFFFD') < 0 ? -1 : firstFault(bytes, start, charset);
    if (fault >= 0) {
      int offset = named.apply(new String(bytes, start, fault - start, charset)).text().length();
      Span place = new Span(file, offset, offset + 1);
      String remedy = remedy(bytes, fault, charset, shownBy(bytes) != null);
      diagnostics.report(Problem.BAD_ENCODING.at(place, charset, remedy));
      return null;
    }
    if (!file.isLibrary() && isAmbiguous(bytes, text, charset, encoding)) {
      diagnostics.report(Problem.AMBIGUOUS_ENCODING.at(new Span(file, 0, 0), encoding));
    }
    return file;
  }

  /** The charset in which these bytes are read, and in which a changed text is to be written. */
  public static Charset charsetOf(byte[] bytes, Charset encoding) {
    Charset shown = shownBy(bytes);
    if (shown != null) {
      return shown;
    }
    return encoding.equals(UTF_8) || firstFault(bytes, 0, UTF_8) < 0 ? UTF_8 : encoding;
  }

  /** The number of bytes of the byte-order mark, which is no part of the text. */
  public static int markLength(byte[] bytes) {
    Charset shown = shownBy(bytes);
    byte[] mark = shown == null ? new byte[0] : "\uFEFF".getBytes(shown);
    return Arrays.equals(mark, Arrays.copyOf(bytes, mark.length)) ? mark.length : 0;
  }

  /** By a mark or, without one, by the zero bytes of the first character. */
  static @Nullable Charset shownBy(byte[] bytes) {
    if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    } else if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return UTF_32BE;
    } else if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return UTF_32LE;
    } else if (bytes.length < 2) {
      return null;
    } else if (startsWith(bytes, 0xFF, 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
      return UTF_16LE;
    }
    return startsWith(bytes, 0xFE, 0xFF) || (bytes[0] == 0 && bytes[1] != 0) ? UTF_16BE : null;
  }

  /** The index of the first byte that the charset does not take, or -1. */
  private static int firstFault(byte[] bytes, int start, Charset charset) {
    ByteBuffer content = ByteBuffer.wrap(bytes, start, bytes.length - start);
    CharBuffer text = CharBuffer.allocate(bytes.length * 2);
    return charset.newDecoder().decode(content, text, true).isError() ? content.position() : -1;
  }

  /** A short text in a two-byte code page can be UTF-8 by chance. In others, it all but cannot. */
  static boolean isAmbiguous(byte[] bytes, String text, Charset read, Charset named) {
    return !read.equals(named)
        && shownBy(bytes) == null
        && (!named.canEncode() || named.newEncoder().maxBytesPerChar() > 1)
        && firstFault(bytes, 0, named) < 0
        && !new String(bytes, named).equals(text);
  }

  /** The word around a byte, from which the user sees whether the usual code page is the one. */
  private static String sample(byte[] bytes, int at) {
    int start = at;
    while (start > Math.max(0, at - SAMPLE_BYTES) && isOfWord(bytes[start - 1])) {
      start--;
    }
    int end = at;
    while (end < Math.min(bytes.length, at + SAMPLE_BYTES) && isOfWord(bytes[end])) {
      end++;
    }
    return new String(bytes, start, end - start, WESTERN);
  }

  private static boolean isOfWord(byte it) {
    return it < 0 || Character.isLetterOrDigit(it);
  }

  static String remedy(byte[] bytes, int fault, Charset charset, boolean shown) {
    if (shown) {
      return "Its first bytes say that it is, so --encoding does not apply. Save it anew";
    } else if (!charset.equals(UTF_8)) {
      return "Pass another --encoding, or save it as UTF-8";
    }
    return "In %s, this reads '%s'. If that is right, pass --encoding %s; if not, name the code page that it is in, or save it as UTF-8"
        .formatted(WESTERN, sample(bytes, fault), WESTERN);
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
