package dev.ts2java.translator.verify;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.ts2java.translator.cache.CacheFile;
import dev.ts2java.translator.cache.Checksum;
import dev.ts2java.translator.emit.GeneratedCode.Source;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * The files of the last verification that passed, to tell which need another. javac and the Checker
 * judge a file by its own text, by the members of the classes that it {@linkplain Uses uses}, and
 * by the {@linkplain Headers headers} of any class.
 */
final class Ledger {
  /** A checksum that no text is taken to have. */
  private static final long UNKNOWN = 0;

  private record Entry(long checksum, Map<String, String> headers, Set<String> uses) {}

  private static final Entry NONE = new Entry(UNKNOWN, Map.of(), Set.of());

  private final Map<String, Entry> entries = new HashMap<>();

  /**
   * Takes these files in the place of those that it has, and returns the paths of those to verify.
   */
  Set<String> update(List<Source> sources) throws IOException {
    Map<String, Entry> before = new HashMap<>(entries);
    Set<String> paths = sources.stream().map(Source::path).collect(toSet());
    List<Source> changed =
        sources.stream().filter(it -> entry(it.path()).checksum() != checksum(it)).toList();
    List<Map<String, String>> headers =
        Headers.of(changed.stream().map(it -> new SourceText(it.path(), it.text())).toList());
    entries.keySet().retainAll(paths);
    for (int i = 0; i < changed.size(); i++) {
      Source source = changed.get(i);
      entries.put(source.path(), new Entry(checksum(source), headers.get(i), new HashSet<>()));
    }
    Set<String> outdated = changed.stream().map(Source::path).collect(toSet());
    Set<String> affected =
        reachesAll(before, outdated) ? paths : affected(before, outdated, sources);
    affected.forEach(path -> entry(path).uses().clear());
    return affected;
  }

  /** Notes classes that a file which is being verified uses. */
  void uses(String path, Collection<String> classes) {
    entry(path).uses().addAll(classes);
  }

  /** Has a file verified again next time, so that its warning is said again. */
  void doubt(String path) {
    entries.computeIfPresent(path, (key, it) -> new Entry(UNKNOWN, it.headers(), it.uses()));
  }

  /** Whether a package's defaults, a header or the meaning of a name of java.lang has changed. */
  private boolean reachesAll(Map<String, Entry> before, Set<String> changed) {
    Map<String, String> old = headers(before);
    return changed.stream().anyMatch(Ledger::isPackageInfo)
        || before.keySet().stream().anyMatch(it -> isPackageInfo(it) && !entries.containsKey(it))
        || headers(entries).entrySet().stream()
            .anyMatch(
                it ->
                    old.containsKey(it.getKey())
                        ? !it.getValue().equals(old.get(it.getKey()))
                        : isInJavaLang(Headers.simpleName(it.getKey())));
  }

  private Set<String> affected(Map<String, Entry> before, Set<String> changed, List<Source> all) {
    Set<String> gone = new HashSet<>(headers(before).keySet());
    gone.removeAll(headers(entries).keySet());
    Set<String> altered = new HashSet<>(gone);
    changed.forEach(path -> altered.addAll(entry(path).headers().keySet()));
    return all.stream()
        .filter(
            it ->
                changed.contains(it.path())
                    || !Collections.disjoint(altered, entry(it.path()).uses())
                    || gone.stream().anyMatch(name -> it.text().contains(Headers.simpleName(name))))
        .map(Source::path)
        .collect(toSet());
  }

  private Entry entry(String path) {
    return entries.getOrDefault(path, NONE);
  }

  private static Map<String, String> headers(Map<String, Entry> entries) {
    Map<String, String> all = new HashMap<>();
    entries.values().forEach(entry -> all.putAll(entry.headers()));
    return all;
  }

  private static long checksum(Source source) {
    return Checksum.of(source.text().getBytes(UTF_8), 0);
  }

  static boolean isPackageInfo(String path) {
    return path.endsWith("package-info.java");
  }

  private static boolean isInJavaLang(String simpleName) {
    return Object.class.getResource(simpleName + ".class") != null;
  }

  /** An empty one where there is none. */
  static Ledger read(CacheFile file, String heading) {
    return Objects.requireNonNullElseGet(file.read(heading, Ledger::read), Ledger::new);
  }

  private static Ledger read(DataInputStream in) throws IOException {
    Ledger ledger = new Ledger();
    for (int files = in.readInt(); files > 0; files--) {
      String path = CacheFile.readText(in);
      Entry entry = new Entry(in.readLong(), new HashMap<>(), new HashSet<>());
      for (int left = in.readInt(); left > 0; left--) {
        entry.headers().put(CacheFile.readText(in), CacheFile.readText(in));
      }
      for (int left = in.readInt(); left > 0; left--) {
        entry.uses().add(CacheFile.readText(in));
      }
      ledger.entries.put(path, entry);
    }
    return ledger;
  }

  void write(DataOutputStream out) throws IOException {
    out.writeInt(entries.size());
    for (Map.Entry<String, Entry> file : entries.entrySet()) {
      Entry entry = file.getValue();
      CacheFile.writeText(out, file.getKey());
      out.writeLong(entry.checksum());
      out.writeInt(entry.headers().size());
      for (Map.Entry<String, String> header : entry.headers().entrySet()) {
        CacheFile.writeText(out, header.getKey());
        CacheFile.writeText(out, header.getValue());
      }
      out.writeInt(entry.uses().size());
      for (String name : entry.uses()) {
        CacheFile.writeText(out, name);
      }
    }
  }
}
