package dev.ts2java.translator.cache;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A way to sum up the state of a path in a text, which is empty where there is nothing. */
enum Stamp {
  /** By size and time, which is cheap enough to ask several times a second. */
  TIME,
  /** By the bytes, and by where links lead, since that decides how imports resolve. */
  INPUT,
  /** By the bytes alone. */
  OUTPUT,
  /** By a folder's entries, without what could not be or hold an input, as an editor's backup. */
  LISTING;

  /** No file of this size is read as an input. */
  private static final long TOO_LARGE = 1 << 27;

  private static final Pattern TYPESCRIPT = Pattern.compile("(?s).*\\.[cm]?tsx?");

  String of(Path path) {
    if (!path.toFile().exists()) {
      return "";
    }
    try {
      return switch (this) {
        case TIME -> byTime(Files.readAttributes(path, BasicFileAttributes.class));
        case INPUT -> byContent(path) + " " + path.toRealPath();
        case OUTPUT -> byContent(path);
        case LISTING -> byEntries(path);
      };
    } catch (IOException | UncheckedIOException failure) {
      return "unreadable";
    }
  }

  /** The {@link #OUTPUT} stamp of a file with this content, or of none. */
  static String ofOutput(byte @Nullable [] content) {
    return content == null ? "" : content.length + " " + Long.toHexString(Checksum.of(content, 0));
  }

  private static String byContent(Path path) throws IOException {
    BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
    return file.isRegularFile() && file.size() < TOO_LARGE
        ? ofOutput(Files.readAllBytes(path))
        : byTime(file);
  }

  private static String byTime(BasicFileAttributes file) {
    return file.isDirectory() ? "folder" : file.size() + " " + file.lastModifiedTime();
  }

  private static String byEntries(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(it -> TYPESCRIPT.matcher(it.toString()).matches() || Files.isDirectory(it))
          .map(it -> String.valueOf(it.getFileName()))
          .sorted()
          .collect(Collectors.joining("/"));
    }
  }
}
