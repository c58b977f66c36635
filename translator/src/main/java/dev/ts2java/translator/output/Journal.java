package dev.ts2java.translator.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * A file that is in the output folder only while it is being changed. Its lock keeps other
 * processes waiting, and ends with its owner. It lists what is about to be written, so that after a
 * run that was cut short, the next one knows the files that no manifest has.
 */
final class Journal implements Closeable {
  static final String NAME = ".ts2java.lock";

  private static final String HEADER =
      "ts2java is writing these files, or was stopped while it did.\n";

  /** Tells those who waited for a file's lock that the file is no longer in the folder. */
  private static final String REMOVED = "\0";

  private final Path file;
  private final FileChannel channel;
  private final String earlier;
  private boolean unfinished;

  private Journal(Path file, FileChannel channel, String earlier) {
    this.file = file;
    this.channel = channel;
    this.earlier = earlier;
    this.unfinished = !earlier.isEmpty();
  }

  static boolean isIn(Path folder) {
    return Files.exists(folder.resolve(NAME), NOFOLLOW_LINKS);
  }

  /** Waits for any other process. Threads have to take turns before they come here. */
  static Journal open(Path folder) throws IOException {
    Path file = folder.resolve(NAME);
    while (true) {
      FileChannel channel = FileChannel.open(file, CREATE, READ, WRITE, NOFOLLOW_LINKS);
      Journal journal = null;
      try {
        channel.lock();
        String text = new String(Channels.newInputStream(channel).readAllBytes(), UTF_8);
        if (text.startsWith(HEADER) || HEADER.startsWith(text)) {
          journal = isIn(folder) ? new Journal(file, channel, text) : null;
        } else if (!text.equals(REMOVED)) {
          throw new FileAlreadyExistsException(file.toString());
        }
      } finally {
        if (journal == null) {
          channel.close();
        }
      }
      if (journal != null) {
        return journal;
      }
    }
  }

  /** What runs that did not finish set out to write. */
  List<String> unfinishedFiles() {
    return earlier.lines().skip(1).filter(it -> !it.isEmpty()).toList();
  }

  /** Adds to the list, whose last line may be cut short. */
  void begin(List<String> files) throws IOException {
    unfinished = true;
    boolean hasHeader = earlier.startsWith(HEADER);
    channel.position(hasHeader ? channel.size() : 0);
    write((hasHeader ? "\n" : HEADER) + String.join("\n", files) + "\n");
  }

  /** Says that the folder and its manifest agree again. */
  void finish() {
    unfinished = false;
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      if (!unfinished) {
        Files.delete(file);
        channel.truncate(0);
        write(REMOVED);
      }
    }
  }

  private void write(String text) throws IOException {
    ByteBuffer bytes = UTF_8.encode(text);
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }
}
