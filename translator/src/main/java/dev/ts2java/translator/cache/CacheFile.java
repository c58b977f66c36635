package dev.ts2java.translator.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One entry of a cache folder. It begins with its checksum, so one that is damaged, cut short or
 * being written counts as missing. No failure of the file system is an error here.
 */
public final class CacheFile {
  private static final String SUFFIX = ".ts2java-cache";
  private static final Duration KEPT = Duration.ofDays(30);

  /** Reads an entry; null if it is of no use. */
  public interface Reader<T> {
    @Nullable T read(DataInputStream in) throws IOException;
  }

  /** Writes an entry. */
  public interface Writer {
    void write(DataOutputStream out) throws IOException;
  }

  private final Path file;

  public CacheFile(Path file) {
    this.file = file;
  }

  /** The entry of one kind for an output folder. */
  public static CacheFile in(Path cacheFolder, Path outputFolder, String kind) {
    byte[] key = outputFolder.toAbsolutePath().normalize().toString().getBytes(UTF_8);
    return new CacheFile(
        cacheFolder.resolve(Long.toHexString(Checksum.of(key, 0)) + "-" + kind + SUFFIX));
  }

  /** Null unless the entry is whole, and was written under this heading. */
  public <T> @Nullable T read(String heading, Reader<T> reader) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes));
      return in.readLong() == Checksum.of(bytes, Long.BYTES) && readText(in).equals(heading)
          ? reader.read(in)
          : null;
    } catch (IOException missing) {
      return null;
    }
  }

  /**
   * Replaces the entry.
   *
   * @param heading all that the content and its format depend on
   */
  public void write(String heading, Writer writer) {
    try {
      ByteArrayOutputStream buffer = new ByteArrayOutputStream();
      DataOutputStream out = new DataOutputStream(buffer);
      out.writeLong(0);
      writeText(out, heading);
      writer.write(out);
      byte[] bytes = buffer.toByteArray();
      ByteBuffer.wrap(bytes).putLong(Checksum.of(bytes, Long.BYTES));
      if (!Files.exists(file)) {
        makeRoom(file.resolveSibling("."));
      }
      Files.write(file, bytes);
    } catch (IOException | DirectoryIteratorException unsaved) {
      // That only costs the next run its time.
    }
  }

  public static String readText(DataInputStream in) throws IOException {
    return new String(in.readNBytes(in.readInt()), UTF_8);
  }

  public static void writeText(DataOutputStream out, String text) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  /**
   * Output folders come and go, so a new entry takes the place of those that are long unwritten.
   */
  private static void makeRoom(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder.normalize());
    }
    Instant limit = Instant.now().minus(KEPT);
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (entry.toString().endsWith(SUFFIX)
            && Files.getLastModifiedTime(entry).toInstant().isBefore(limit)) {
          Files.deleteIfExists(entry);
        }
      }
    }
  }
}
