package dev.ts2java.translator.cache;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The state of every path that a run has looked at, the missing ones too. While none changes, the
 * run would end as it did. Each is noted before it is read, so that no change slips between.
 */
public final class Footprint {
  private final Stamp ofInputs;
  private final Map<Stamp, Map<Path, String>> stamps = new EnumMap<>(Stamp.class);

  private Footprint(Stamp ofInputs) {
    this.ofInputs = ofInputs;
  }

  /** One to poll: it goes by sizes and times. */
  public static Footprint byTime() {
    return new Footprint(Stamp.TIME);
  }

  /** One to keep: it goes by content, which a tool that preserves times cannot hide. */
  public static Footprint byContent() {
    return new Footprint(Stamp.INPUT);
  }

  /** Notes a file or folder that is about to be read. */
  public synchronized void asked(Path path, boolean listed) {
    Stamp kind = listed ? Stamp.LISTING : ofInputs;
    of(kind).computeIfAbsent(path.toAbsolutePath(), kind::of);
  }

  /**
   * Notes a file as the run has left it. Another run may have written it since.
   *
   * @param content null where there is to be no file
   */
  public synchronized void left(Path path, byte @Nullable [] content) {
    if (ofInputs == Stamp.TIME) {
      asked(path, false);
    } else {
      of(Stamp.OUTPUT).put(path.toAbsolutePath(), Stamp.ofOutput(content));
    }
  }

  public void addAll(Footprint other) {
    other.stamps.forEach((kind, more) -> of(kind).putAll(more));
  }

  /** The paths that were noted as about to be read. */
  public synchronized List<Path> inputs() {
    return List.copyOf(of(ofInputs).keySet());
  }

  public boolean isCurrent() {
    return stamps.entrySet().stream()
        .allMatch(
            kind ->
                kind.getValue().entrySet().stream()
                    .allMatch(it -> it.getValue().equals(kind.getKey().of(it.getKey()))));
  }

  /** Output comes first: a folder that has been cleaned shows at once. */
  public void write(DataOutputStream out) throws IOException {
    for (Stamp kind : saved()) {
      out.writeInt(of(kind).size());
      for (Map.Entry<Path, String> stamp : of(kind).entrySet()) {
        CacheFile.writeText(out, stamp.getKey().toString());
        CacheFile.writeText(out, stamp.getValue());
      }
    }
  }

  /** Whether what {@link #write} has written is current. It stops reading where that is not. */
  public static boolean isCurrent(DataInputStream in) throws IOException {
    try {
      for (Stamp kind : saved()) {
        for (int left = in.readInt(); left > 0; left--) {
          if (!kind.of(Path.of(CacheFile.readText(in))).equals(CacheFile.readText(in))) {
            return false;
          }
        }
      }
      return true;
    } catch (InvalidPathException inThisLocale) {
      return false;
    }
  }

  /** A text that changes with these files, for those that an entry's format depends on. */
  public static String of(Iterable<Path> files) {
    StringBuilder text = new StringBuilder();
    files.forEach(file -> text.append(Stamp.INPUT.of(file)).append('\n'));
    return text.toString();
  }

  private static Stamp[] saved() {
    return new Stamp[] {Stamp.OUTPUT, Stamp.LISTING, Stamp.INPUT};
  }

  private Map<Path, String> of(Stamp kind) {
    return stamps.computeIfAbsent(kind, it -> new HashMap<>());
  }
}
