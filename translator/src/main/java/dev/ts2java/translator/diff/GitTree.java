package dev.ts2java.translator.diff;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The TypeScript and JSON of a commit, in a temporary folder. It only reads the repository.
 * Packages are not in Git, so today's {@code node_modules} are linked in.
 */
public final class GitTree implements AutoCloseable {
  private static final Pattern READ = Pattern.compile("(?s).*\\.(?:[cm]?tsx?|jsonc?)");
  private static final String PACKAGES = "node_modules";
  private static final String LINK = "120000";
  private static final String SUBMODULE = "160000";

  private final Path repository;
  private final Path scratch;
  private final Path copy;

  private GitTree(Path repository, Path scratch) {
    this.repository = repository;
    this.scratch = scratch;
    this.copy = mirrored(repository);
  }

  /**
   * Copies a commit of the repository that holds {@code input}.
   *
   * @throws IOException with a message for the user
   */
  public static GitTree of(String ref, Path input) throws IOException {
    Path real = input.toRealPath();
    Path folder = Files.isDirectory(real) ? real : Objects.requireNonNull(real.getParent());
    String top = git(folder, "rev-parse", "--show-toplevel");
    if (top == null) {
      throw new IOException(
          "'"
              + input
              + "' is in no Git repository that can be read. Name the old and the new version instead.");
    }
    Path repository = Path.of(top.stripTrailing()).toRealPath();
    String commit =
        ref.startsWith("-")
            ? null
            : git(repository, "rev-parse", "--verify", "--quiet", ref + "^{commit}");
    if (commit == null) {
      throw new IOException(
          "the repository has no such branch, tag or commit. In a shallow clone, fetch it first.");
    }
    GitTree tree = new GitTree(repository, Files.createTempDirectory("ts2java-diff").toRealPath());
    try {
      tree.fill(commit.strip());
      return tree;
    } catch (IOException | RuntimeException failure) {
      tree.close();
      throw failure;
    }
  }

  /** Where the copy has an input; a path outside the repository stays as it is. */
  public Path copyOf(Path input) throws IOException {
    Path real = input.toRealPath();
    return real.startsWith(repository) ? mirrored(real) : real;
  }

  /** With each path of the copy as that of the working tree. */
  public String restored(String text) {
    return text.replace(copy.toString(), repository.toString());
  }

  /** The same range of the old text, under the file's path in the working tree. */
  public Span restored(Span span) {
    Path path = span.file().path();
    return path.startsWith(copy)
        ? new Span(
            new SourceFile(repository.resolve(copy.relativize(path)), span.file().text()),
            span.start(),
            span.end())
        : span;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> all = Files.walk(scratch)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  /** The folders above the repository are mirrored too, since packages may lie there. */
  private Path mirrored(Path path) {
    return scratch.resolve(Objects.requireNonNull(path.getRoot()).relativize(path));
  }

  private void fill(String commit) throws IOException {
    String listing = git(repository, "ls-tree", "-r", "-z", commit);
    if (listing == null) {
      throw new IOException("Git cannot list its files.");
    }
    Set<Path> folders = new HashSet<>();
    Map<Path, Path> links = new LinkedHashMap<>();
    Process git = start(repository, "cat-file", "--batch");
    try (InputStream blobs = new BufferedInputStream(git.getInputStream());
        var requests = git.getOutputStream()) {
      for (String entry : listing.split("\0", -1)) {
        String[] fields = entry.split("[ \t]", 4);
        Path path = fields.length < 4 ? repository : repository.resolve(fields[3]).normalize();
        if (path.equals(repository) || !path.startsWith(repository)) {
          continue;
        }
        if (fields[0].equals(SUBMODULE)) {
          links.put(mirrored(path), path);
        } else if (fields[0].equals(LINK) || READ.matcher(fields[3]).matches()) {
          requests.write((fields[2] + "\n").getBytes(StandardCharsets.UTF_8));
          requests.flush();
          byte[] content = blob(blobs, fields[3]);
          if (fields[0].equals(LINK)) {
            Path target =
                path.resolveSibling(new String(content, StandardCharsets.UTF_8)).normalize();
            links.put(mirrored(path), target.startsWith(repository) ? mirrored(target) : target);
          } else {
            Files.createDirectories(mirrored(Objects.requireNonNull(path.getParent())));
            Files.write(mirrored(path), content);
          }
          Stream.iterate(path.getParent(), Objects::nonNull, Path::getParent).forEach(folders::add);
        }
      }
    } finally {
      git.destroy();
    }
    for (Path folder : folders) {
      addPackages(folder.resolve(PACKAGES), links);
    }
    // Links come last, and only in real folders, so that nothing is ever written through one.
    for (Path link : links.keySet()) {
      Files.createDirectories(Objects.requireNonNull(link.getParent()));
    }
    for (Map.Entry<Path, Path> link : links.entrySet()) {
      if (!Files.exists(link.getKey(), LinkOption.NOFOLLOW_LINKS)) {
        Files.createSymbolicLink(link.getKey(), link.getValue());
      }
    }
  }

  /** A package of the repository's own workspaces is taken from the commit too. */
  private void addPackages(Path folder, Map<Path, Path> links) throws IOException {
    if (!Files.isDirectory(folder) || links.containsKey(mirrored(folder))) {
      return;
    }
    try (Stream<Path> entries = Files.list(folder)) {
      for (Path entry : entries.filter(Files::exists).toList()) {
        Path real = entry.toRealPath();
        if (String.valueOf(entry.getFileName()).startsWith("@")) {
          addPackages(entry, links);
        } else {
          boolean isOwn =
              real.startsWith(repository)
                  && !repository.relativize(real).toString().contains(PACKAGES);
          links.put(mirrored(entry), isOwn ? mirrored(real) : real);
        }
      }
    }
  }

  private static byte[] blob(InputStream in, String name) throws IOException {
    StringBuilder header = new StringBuilder();
    for (int next = in.read(); next >= 0 && next != '\n'; next = in.read()) {
      header.append((char) next);
    }
    String[] fields = header.toString().split(" ", -1);
    if (fields.length != 3) {
      throw new IOException("Git cannot give its '" + name + "'.");
    }
    byte[] content = in.readNBytes(Integer.parseInt(fields[2]));
    in.skipNBytes(1);
    return content;
  }

  /** What a command prints; null where it fails. */
  private static @Nullable String git(Path folder, String... arguments) throws IOException {
    Process git = start(folder, arguments);
    try (InputStream out = git.getInputStream()) {
      String printed = new String(out.readAllBytes(), StandardCharsets.UTF_8);
      return git.onExit().join().exitValue() == 0 ? printed : null;
    }
  }

  private static Process start(Path folder, String... arguments) throws IOException {
    ProcessBuilder git =
        new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments)).toList())
            .directory(folder.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    // A hook sets these for the repository's root, and they would be wrong in another folder.
    git.environment().keySet().removeAll(List.of("GIT_DIR", "GIT_WORK_TREE"));
    try {
      return git.start();
    } catch (IOException missing) {
      throw new IOException(
          "'git' cannot be started. Install it, or name the old and the new version instead.",
          missing);
    }
  }
}
