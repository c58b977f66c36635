package dev.ts2java.frontend.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.FileFailure;
import dev.ts2java.frontend.diagnostics.Problem;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The file system as one run sees it: each question is asked once. Not thread-safe. */
public final class Disk {
  static final String NODE_MODULES = "node_modules";

  private final Diagnostics diagnostics;
  private final Observer observer;
  private final Charset encoding;
  private final Map<Path, Boolean> files = new HashMap<>();
  private final Map<Path, Boolean> folders = new HashMap<>();
  private final Map<Path, List<Path>> listings = new HashMap<>();
  private final Map<Path, Path> realPaths = new HashMap<>();
  private final Map<Path, Optional<PackageJson>> packages = new HashMap<>();

  /** Hears of each question before the file system does. */
  public interface Observer {
    Observer NONE = (path, listed) -> {};

    void asked(Path path, boolean listed);

    /** A file at such a path is not read for that. */
    default void askedIfFolder(Path path) {
      asked(path, false);
    }
  }

  public Disk(Diagnostics diagnostics) {
    this(diagnostics, Observer.NONE, UTF_8);
  }

  public Disk(Diagnostics diagnostics, Observer observer, Charset encoding) {
    this.diagnostics = diagnostics;
    this.observer = observer;
    this.encoding = encoding;
  }

  /**
   * A path as written in a file, with either kind of slash, taken from a folder.
   *
   * @throws InvalidPathException if no file can have such a name
   */
  static Path join(Path folder, String written) {
    return folder.resolve(written.replace('\\', '/')).normalize();
  }

  public static Path folderOf(Path file) {
    Path folder = file.getParent();
    return folder == null ? file : folder;
  }

  /** A folder and those above it, nearest first. */
  static List<Path> upFrom(Path folder) {
    List<Path> chain = new ArrayList<>();
    for (Path at = folder; at != null; at = at.getParent()) {
      chain.add(at);
    }
    return chain;
  }

  static boolean isInstalled(Path path) {
    return upFrom(path).stream().anyMatch(at -> Extensions.nameOf(at).equals(NODE_MODULES));
  }

  boolean isFile(Path path) {
    observer.asked(path, false);
    return files.computeIfAbsent(path, Files::isRegularFile);
  }

  boolean isFolder(Path path) {
    observer.askedIfFolder(path);
    return folders.computeIfAbsent(path, Files::isDirectory);
  }

  /** A folder's entries by name; none if it is no folder. */
  List<Path> entries(Path folder) {
    return isFolder(folder) ? listings.computeIfAbsent(folder, this::list) : List.of();
  }

  /** The path with its symbolic links followed; itself if it leads nowhere. */
  public Path real(Path path) {
    observer.asked(path, false);
    return realPaths.computeIfAbsent(
        path,
        link -> {
          try {
            return link.toRealPath();
          } catch (IOException broken) {
            return link;
          }
        });
  }

  /** The object in a file, or null after reporting why there is none. */
  Json.@Nullable Members json(Path file, Diagnostics problems) {
    return JsonReader.read(file, encoding, problems);
  }

  /** The package.json in this very folder. */
  @Nullable PackageJson packageIn(Path folder) {
    return packages.computeIfAbsent(folder, this::readPackage).orElse(null);
  }

  /** The nearest package.json in this folder or above. */
  @Nullable PackageJson packageAround(Path folder) {
    for (Path at : upFrom(folder)) {
      PackageJson found = packageIn(at);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private List<Path> list(Path folder) {
    observer.asked(folder, true);
    List<Path> entries = new ArrayList<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder)) {
      stream.forEach(entries::add);
    } catch (IOException | DirectoryIteratorException failure) {
      IOException cause =
          failure instanceof IOException direct ? direct : new IOException(failure.getMessage());
      diagnostics.report(Problem.CANNOT_LIST.at(null, folder, FileFailure.reason(cause)));
    }
    entries.sort(Comparator.comparing(Extensions::nameOf));
    return entries;
  }

  /** tsc goes on without a package.json that it cannot read, so that is only a warning. */
  private Optional<PackageJson> readPackage(Path folder) {
    Path path = folder.resolve("package.json");
    if (!isFile(path)) {
      return Optional.empty();
    }
    Diagnostics problems = new Diagnostics();
    Json.Members content = json(path, problems);
    for (Diagnostic problem : problems.all()) {
      diagnostics.report(Problem.PACKAGE_JSON_IGNORED.at(problem.span(), problem.message()));
    }
    return Optional.ofNullable(content).map(found -> new PackageJson(folder, found));
  }
}
