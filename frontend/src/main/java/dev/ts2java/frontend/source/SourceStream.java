package dev.ts2java.frontend.source;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a stream of any length by the rules of {@link SourceReader}. It cannot see all bytes at
 * once, so UTF-8 or the named code page is chosen by the block that follows the first byte beyond
 * ASCII.
 */
public final class SourceStream extends Reader {
  private static final int BLOCK = 1 << 16;

  /** What stays in the buffer of the bytes that are done with, to show the word around a fault. */
  private static final int LOOK_BACK = 16;

  private final InputStream in;
  private final Charset encoding;
  private final LongConsumer progress;
  private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BLOCK).limit(0);
  private final boolean shown;
  private @Nullable CharsetDecoder chosen;
  private boolean ended;
  private boolean ambiguous;

  /** Thrown once all the text before the first invalid byte has been read. */
  public static final class InvalidBytes extends IOException {
    private static final long serialVersionUID = 1;
    private final String charset;

    private InvalidBytes(Charset charset, String remedy) {
      super(remedy);
      this.charset = charset.name();
    }

    public Diagnostic at(Span place) {
      return Problem.BAD_ENCODING.at(place, charset, String.valueOf(getMessage()));
    }
  }

  /** Reads the first block. {@code progress} hears the size of each, in bytes. */
  public SourceStream(InputStream in, Charset encoding, LongConsumer progress) throws IOException {
    this.in = in;
    this.encoding = encoding;
    this.progress = progress;
    fill();
    byte[] first = Arrays.copyOf(bytes.array(), bytes.limit());
    Charset charset = SourceReader.shownBy(first);
    shown = charset != null;
    chosen = charset == null ? null : charset.newDecoder();
    bytes.position(SourceReader.markLength(first));
  }

  /** Whether it is read as UTF-8, although the named code page might be meant. */
  public boolean isAmbiguous() {
    return ambiguous;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (!chars.hasRemaining() && !decode()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  /** Leaves the stream open, which is for whoever opened it to close. */
  @Override
  public void close() {}

  /** Whether there was more. */
  private boolean decode() throws IOException {
    while (true) {
      CharsetDecoder decoder = chosen == null ? US_ASCII.newDecoder() : chosen;
      CoderResult result = decoder.decode(bytes, chars.clear(), ended);
      if (chars.flip().hasRemaining()) {
        return true;
      } else if (result.isError() && chosen == null) {
        choose();
      } else if (result.isError()) {
        byte[] block = Arrays.copyOf(bytes.array(), bytes.limit());
        throw new InvalidBytes(
            decoder.charset(),
            SourceReader.remedy(block, bytes.position(), decoder.charset(), shown));
      } else if (ended) {
        return false;
      } else {
        fill();
      }
    }
  }

  private void choose() throws IOException {
    fill();
    int end = bytes.limit();
    while (!ended && end > 0 && bytes.get(end - 1) < 0) {
      end--; // The block may end inside a character.
    }
    byte[] block = Arrays.copyOf(bytes.array(), end);
    Charset charset = SourceReader.charsetOf(block, encoding);
    ambiguous = SourceReader.isAmbiguous(block, new String(block, charset), charset, encoding);
    chosen = charset.newDecoder();
  }

  private void fill() throws IOException {
    int kept = Math.min(LOOK_BACK, bytes.position());
    bytes.position(bytes.position() - kept).compact();
    int count = ended ? 0 : in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    ended |= count < bytes.remaining();
    bytes.limit(bytes.position() + count).position(kept);
    progress.accept(count);
  }
}
