package dev.ts2java.translator.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.FileFailure;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.translator.cache.Footprint;
import dev.ts2java.translator.emit.GeneratedCode;
import java.io.IOException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Brings a folder up to date with generated code. It looks at everything before it changes
 * anything, so a run that is refused leaves the folder as it was.
 */
public final class OutputFolder {
  private interface Job {
    int run() throws IOException;
  }

  private final Path folder;
  private final Diagnostics diagnostics;
  private final Contents contents;

  /** The path in hand, to be named if the file system fails. */
  private Path current;

  public OutputFolder(GeneratedCode code, Path folder, Diagnostics diagnostics) {
    this.folder = folder.toAbsolutePath().normalize();
    this.diagnostics = diagnostics;
    this.contents = Contents.of(code, this.folder);
    this.current = this.folder;
  }

  /**
   * Writes the code, unless there are errors, and returns how many Java files that has added,
   * changed or removed.
   */
  public int write() {
    return attempt(this::update);
  }

  /** Reports each file that writing would change, and returns how many of them are Java. */
  public int check() {
    return attempt(this::compare);
  }

  /** Notes the files as writing leaves them, as far as this system can name them. */
  public void noteIn(Footprint footprint) {
    footprint.left(folder.resolve(Journal.NAME), null);
    footprint.left(folder.resolve(Manifest.NAME), contents.manifest());
    try {
      contents.sources().forEach((path, content) -> footprint.left(folder.resolve(path), content));
    } catch (InvalidPathException reportedOnWriting) {
      footprint.asked(folder, false);
    }
  }

  private int attempt(Job job) {
    try {
      return job.run();
    } catch (IOException failure) {
      diagnostics.report(Problem.CANNOT_WRITE.at(null, current, FileFailure.reason(failure)));
    } catch (InvalidPathException invalid) {
      diagnostics.report(
          Problem.CANNOT_WRITE.at(
              null, invalid.getInput(), "file names need a UTF-8 locale, such as LC_ALL=C.UTF-8"));
    }
    return 0;
  }

  private int compare() throws IOException {
    Changes changes = changes(List.of());
    changes.refusals.forEach(diagnostics::report);
    for (Path file : changes.written.keySet()) {
      diagnostics.report(
          Problem.OUT_OF_DATE.at(null, file, Files.exists(file) ? "out of date" : "missing"));
    }
    changes.stale.forEach(
        it -> diagnostics.report(Problem.OUT_OF_DATE.at(null, it, "no longer generated")));
    return changes.javaFiles();
  }

  private int update() throws IOException {
    if (diagnostics.hasErrors() || isUpToDate()) {
      return 0;
    }
    current = folder;
    createFolder(folder);
    // A file's lock belongs to the process. This one object is seen by all its class loaders.
    synchronized (("ts2java " + folder.toRealPath()).intern()) {
      try (Journal journal = lock()) {
        Changes changes = changes(journal.unfinishedFiles());
        changes.refusals.forEach(diagnostics::report);
        if (!changes.refusals.isEmpty()) {
          return 0;
        }
        apply(changes, journal);
        return changes.javaFiles();
      }
    }
  }

  /** Asked without the lock, so that a run with nothing to do needs no right to write. */
  private boolean isUpToDate() throws IOException {
    if (!Files.exists(folder.resolve(Manifest.NAME))) {
      return false;
    }
    try {
      Changes changes = changes(List.of());
      return changes.isEmpty() && changes.refusals.isEmpty() && !Journal.isIn(folder);
    } catch (NoSuchFileException removedByAnotherRun) {
      return false;
    }
  }

  private Journal lock() throws IOException {
    try {
      return Journal.open(folder);
    } catch (FileAlreadyExistsException foreign) {
      throw inTheWay(folder.resolve(Journal.NAME), foreign);
    }
  }

  private Changes changes(List<String> unfinished) throws IOException {
    return new Changes(contents, folder, unfinished, path -> current = path);
  }

  private void apply(Changes changes, Journal journal) throws IOException {
    for (Path draft : changes.drafts) {
      remove(draft);
    }
    Set<Path> drafts = new LinkedHashSet<>();
    changes.written.keySet().forEach(file -> drafts.add(file.resolveSibling(Changes.DRAFT)));
    for (Path draft : drafts) {
      if (Files.exists(draft, NOFOLLOW_LINKS)) {
        throw inTheWay(draft, null);
      }
    }
    current = folder;
    journal.begin(
        changes.written.keySet().stream().map(it -> folder.relativize(it).toString()).toList());
    // Removal comes first: where case does not count, User.java and USER.java are one file.
    for (Path file : changes.stale) {
      remove(file);
    }
    Set<Path> folders = new HashSet<>();
    for (Map.Entry<Path, byte[]> file : changes.written.entrySet()) {
      current = file.getKey();
      Path parent = Objects.requireNonNull(current.getParent());
      if (folders.add(parent)) {
        createFolder(parent);
      }
      replace(file.getKey(), file.getValue());
    }
    journal.finish();
  }

  private IOException inTheWay(Path file, @Nullable Throwable cause) {
    current = file;
    return new IOException("a file that is not ours has this name", cause);
  }

  /** Also removes the folders that this leaves empty. */
  private void remove(Path file) throws IOException {
    current = file;
    if (!Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      return;
    }
    Files.delete(file);
    for (Path at = file.getParent(); at != null && !at.equals(folder); at = at.getParent()) {
      if (!Files.isDirectory(at, NOFOLLOW_LINKS)) {
        return;
      }
      try {
        Files.delete(at);
      } catch (DirectoryNotEmptyException inUse) {
        return;
      }
    }
  }

  /** By renaming, so that a run that is cut short leaves no half file without its mark. */
  private static void replace(Path file, byte[] content) throws IOException {

    Path draft = file.resolveSibling(Changes.DRAFT);
    try {
      Files.write(draft, content, StandardOpenOption.CREATE_NEW);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      Files.deleteIfExists(draft);
      throw failure;
    }
  }

  /** The JDK's own method refuses a link to a folder. */
  private static void createFolder(Path path) throws IOException {
    if (!Files.isDirectory(path)) {
      Files.createDirectories(path);
    }
  }
}
