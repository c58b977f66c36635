package dev.ts2java.translator;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ts2java.frontend.source.Disk;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The state of every path that a run has looked at, the missing ones too. While none changes, the
 * run would end as it did. Each is noted before it is read, so that no change slips between.
 */
final class Footprint implements Disk.Observer {
  private static final String FILE = "file ";
  private static final String LISTING = "list ";
  private static final String OPTIONS = "options";
  private static final Pattern TYPESCRIPT = Pattern.compile("(?s).*\\.[cm]?tsx?");

  private final Map<String, String> stamps = new HashMap<>();

  @Override
  public synchronized void asked(Path path, boolean listed) {
    stamps.computeIfAbsent((listed ? LISTING : FILE) + path.toAbsolutePath(), Footprint::stampOf);
  }

  void addAll(Footprint other) {
    stamps.putAll(other.stamps);
  }

  boolean isCurrent() {
    return stamps.entrySet().stream().allMatch(it -> it.getValue().equals(stampOf(it.getKey())));
  }

  /** Whether a file holds a footprint that is current, of a run with these options. */
  static boolean isCurrent(Path saved, String options) {
    Properties properties = new Properties();
    try (Reader in = Files.newBufferedReader(saved, UTF_8)) {
      properties.load(in);
    } catch (IOException | IllegalArgumentException noFootprint) {
      return false;
    }
    return options.equals(properties.remove(OPTIONS))
        && properties.stringPropertyNames().stream()
            .allMatch(key -> stampOf(key).equals(properties.get(key)));
  }

  /** By renaming, since half a footprint would pass for current too often. */
  void save(Path file, String options) throws IOException {
    Properties properties = new Properties();
    properties.putAll(stamps);
    properties.setProperty(OPTIONS, options);
    Path draft =
        Files.createTempFile(
            Files.createDirectories(Disk.folderOf(file.toAbsolutePath())), "ts2java", ".tmp");
    try {
      try (Writer out = Files.newBufferedWriter(draft, UTF_8)) {
        properties.store(out, "What the last run of ts2java depended on. It is safe to remove.");
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static String stampOf(String key) {
    try {
      if (key.startsWith(LISTING)) {
        return listingOf(Path.of(key.substring(LISTING.length())));
      }
      BasicFileAttributes file =
          Files.readAttributes(Path.of(key.replaceFirst(FILE, "")), BasicFileAttributes.class);
      return file.isDirectory() ? "folder" : file.size() + " " + file.lastModifiedTime();
    } catch (IOException | UncheckedIOException | InvalidPathException missing) {
      return "";
    }
  }

  /** Without what could not be or hold an input, such as an editor's backup. */
  private static String listingOf(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(it -> TYPESCRIPT.matcher(it.toString()).matches() || Files.isDirectory(it))
          .map(it -> String.valueOf(it.getFileName()))
          .sorted()
          .collect(Collectors.joining("/"));
    }
  }
}
