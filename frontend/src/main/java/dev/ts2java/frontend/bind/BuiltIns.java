package dev.ts2java.frontend.bind;

import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.SyntaxParser;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Our own declarations of what JavaScript, TypeScript and the platforms provide. */
public final class BuiltIns {
  /** A resource, which is parsed once, on first use. */
  record Part(String name, Origin origin) {
    SyntaxTree tree() {
      return TREES.computeIfAbsent(this, BuiltIns::parse);
    }
  }

  private static final Map<Part, SyntaxTree> TREES = new ConcurrentHashMap<>();
  private static final Set<SourceFile> FILES = ConcurrentHashMap.newKeySet();

  static final List<Part> LANGUAGE =
      Stream.of(
              parts(Origin.LANGUAGE, "language", "utilities objects symbols errors reflection"),
              parts(Origin.LANGUAGE, "language", "strings regexps numbers dates json binary"),
              parts(
                  Origin.LANGUAGE, "language", "arrays collections iterators promises decorators"),
              parts(Origin.HOST, "language", "host"),
              parts(Origin.OUTLINE, "language", "intl modules"))
          .flatMap(List::stream)
          .toList();

  static final Part SCHEMAS = new Part("schemas", Origin.LANGUAGE);

  static final Part MODEL = new Part("modelled", Origin.MODEL);

  private static final List<Part> BROWSER = parts(Origin.PLATFORM, "platform", "dom events web");
  private static final List<Part> NODE = parts(Origin.PLATFORM, "platform", "node");

  /** The types that a model knows by name. */
  private static final Set<String> MODELLED = words(read("modelled-types.txt"));

  private static final Set<String> MODELLED_MEMBERS = words(read("modelled-members.txt"));

  private BuiltIns() {}

  /**
   * Parses them all. The language comes first, and from its end, so that a run which starts
   * meanwhile meets it half way.
   */
  public static void load() {
    List<Part> all = Stream.of(BROWSER, NODE, LANGUAGE).flatMap(List::stream).toList();
    for (int i = all.size() - 1; i >= 0; i--) {
      all.get(i).tree();
    }
  }

  /**
   * Whether a model knows the built-in type of this name. To a model any other is unknown, unless
   * the program declares it.
   */
  public static boolean isModelled(String name) {
    return MODELLED.contains(name);
  }

  /** Whether a member that this file declares is ours, and is there for the checker alone. */
  public static boolean isForCheckingOnly(String member, SourceFile file) {
    return !MODELLED_MEMBERS.contains(member) && FILES.contains(file);
  }

  /** The platform declarations that nothing in the project takes the place of. */
  static List<Part> platformFor(Program program) {
    boolean hasNodeTypes = program.files().stream().anyMatch(it -> isOfNodeTypes(it.file()));
    return Stream.concat(
            program.platform().isEmpty() ? BROWSER.stream() : Stream.empty(),
            hasNodeTypes ? Stream.empty() : NODE.stream())
        .toList();
  }

  private static boolean isOfNodeTypes(SourceFile file) {
    for (Path folder = file.path().getParent(); folder != null; folder = folder.getParent()) {
      if (folder.endsWith(Path.of("@types", "node"))) {
        return true;
      }
    }
    return false;
  }

  private static List<Part> parts(Origin origin, String folder, String names) {
    return Stream.of(names.split(" ")).map(it -> new Part(folder + "/" + it, origin)).toList();
  }

  /** The words of a list whose comment lines start with {@code #}. */
  static Set<String> words(String text) {
    return Set.copyOf(
        text.lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .flatMap(line -> Stream.of(line.split(" ")))
            .toList());
  }

  static String read(String name) {
    try (InputStream in = Objects.requireNonNull(BuiltIns.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static SyntaxTree parse(Part part) {
    String name = part.name() + ".d.ts";
    // The header of a generated Error or RegExp names built-ins.d.ts, however we split it.
    Path path =
        part.origin() == Origin.LANGUAGE ? Path.of(part.name(), "built-ins.d.ts") : Path.of(name);
    Diagnostics diagnostics = new Diagnostics();
    SourceFile file = new SourceFile(path, read(name));
    SyntaxTree tree = SyntaxParser.parse(file, diagnostics);
    if (diagnostics.hasErrors()) {
      throw new IllegalStateException(name + " does not parse: " + diagnostics.all());
    }
    FILES.add(file);
    return tree;
  }
}
