package dev.ts2java.translator.explain;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.translator.emit.GeneratedCode;
import dev.ts2java.translator.java.Decisions;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds declarations and statements in the text of the generated Java. */
final class Listing {
  /**
   * A range of one line, and the code that is shown for it.
   *
   * @param line counted from 1
   * @param start counted from 0, like {@code end}
   */
  record Excerpt(String file, int line, int start, int end, String code) {}

  private record File(String path, List<String> lines, Map<String, List<Integer>> classes) {}

  /**
   * The place of a declaration is only its name, and its {@code extent} has the initializer too.
   */
  private record Origin(String file, int line, Span statement, Span extent) {}

  private static final Pattern CLASS =
      Pattern.compile("( *)(?:[a-z-]+ )*(?:record|interface|class|enum) ([^\\s(<]+).*");
  private static final Pattern MARKED = Pattern.compile("@(Nullable|MonotonicNonNull) $");
  private static final Pattern PLACE = Pattern.compile("\"[^\"]*:\\d+:\\d+: ");

  private final Map<String, GeneratedCode.Source> sources = new LinkedHashMap<>();
  private final Map<String, File> read = new HashMap<>();
  private final Map<SourceFile, List<Origin>> statements = new HashMap<>();

  private final Collection<Decisions.Holder> fields;

  Listing(GeneratedCode code, Decisions decisions) {
    fields = decisions.holders();
    Map<Span, Span> extents = new HashMap<>();
    fields.forEach(it -> extents.put(startOf(it.span()), it.span()));
    for (GeneratedCode.Source source : code.sources()) {
      sources.put(source.path(), source);
      source
          .origins()
          .forEach(
              (key, span) -> {
                if (key.startsWith("line ")) {
                  statements
                      .computeIfAbsent(span.file(), file -> new ArrayList<>())
                      .add(
                          new Origin(
                              source.path(),
                              Integer.parseInt(key.substring("line ".length())),
                              span,
                              wider(span, extents.getOrDefault(startOf(span), span))));
                }
              });
    }
  }

  private static Span startOf(Span span) {
    return new Span(span.file(), span.start(), span.start());
  }

  private static Span wider(Span first, Span second) {
    return first.contains(second) ? first : second;
  }

  /** A class that no Java names in the end is in the plan, but in no file. */
  boolean has(JavaClass type) {
    return sources.containsKey(pathOf(type));
  }

  String text(String file) {
    return Objects.requireNonNull(sources.get(file)).text();
  }

  /** Where a place is declared; the head of its class, where that only inherits it. */
  Excerpt of(Slot.Target target, Span source, String symbol) {
    File file = file(pathOf(target.owner()));
    List<Integer> lines =
        file.classes()
            .getOrDefault(String.join(".", target.owner().name().simpleNames()), List.of(0));
    String member = target.member();
    Excerpt found =
        member == null
            ? lambda(target, source, symbol)
            : target.holding() == Slot.Holding.PARAMETER || target.holding() == Slot.Holding.RESULT
                ? inMethod(file, lines, target, member)
                : find(file, lines, declaring(member, "[(),; ]"));
    return found != null ? found : whole(file, lines.get(0));
  }

  /** The overload with every parameter is the last. */
  private static @Nullable Excerpt inMethod(
      File file, List<Integer> lines, Slot.Target target, String member) {
    Pattern head = declaring(member.isEmpty() ? target.owner().name().simpleName() : member, "\\(");
    Excerpt found = null;
    for (int i = 0; i < lines.size(); i++) {
      Excerpt method = find(file, List.of(lines.get(i)), head);
      boolean forwards = file.lines().get(lines.get(i)).stripLeading().startsWith("default ");
      if (method != null && (found == null || !forwards)) {
        Excerpt parameter =
            target.holding() == Slot.Holding.RESULT
                ? method
                : find(
                    file,
                    IntStream.rangeClosed(lines.get(i), endOf(file, lines.get(i))).boxed().toList(),
                    declaring(target.name(), "[,)]"));
        found = parameter == null ? found : parameter;
      }
    }
    return found;
  }

  /** A name after a type, or that of a constructor. */
  private static Pattern declaring(String name, String next) {
    return Pattern.compile(
        "(?<=[\\p{L}\\p{N}_$>\\]] |^  )" + Pattern.quote(name) + "(?=" + next + ")");
  }

  private static @Nullable Excerpt find(File file, List<Integer> lines, Pattern wanted) {
    for (int line : lines) {
      String text = file.lines().get(line);
      Matcher match = wanted.matcher(text);
      if (match.find()) {
        return new Excerpt(
            file.path(), line + 1, startOfType(text, match.start()), match.end(), text.strip());
      }
    }
    return null;
  }

  /** Where the type before a name starts, with its annotation about null. */
  private static int startOfType(String text, int name) {
    int start = name - 1;
    for (int depth = 0;
        start > 0 && (depth > 0 || " (".indexOf(text.charAt(start - 1)) < 0);
        start--) {
      depth += text.charAt(start - 1) == '>' ? 1 : text.charAt(start - 1) == '<' ? -1 : 0;
    }
    Matcher marked = MARKED.matcher(text.substring(0, start));
    return text.substring(0, name).isBlank() ? name : marked.find() ? marked.start() : start;
  }

  /** The check that names a place when it fails; null where the Java has none. */
  @Nullable Excerpt checkAt(Span place, List<JavaClass> candidates) {
    String named = ":" + place.line() + ":" + place.column() + ": ";
    for (JavaClass type : candidates) {
      File file = file(pathOf(type));
      for (int line = 0; line < file.lines().size(); line++) {
        if (file.lines().get(line).contains(named)
            && PLACE.matcher(file.lines().get(line)).find()) {
          return statement(file, line, endOf(file, line));
        }
      }
    }
    return null;
  }

  /** The Java for the innermost statement around some code, with what is computed before it. */
  @Nullable Excerpt statementAround(Span code) {
    Origin origin =
        statements.getOrDefault(code.file(), List.of()).stream()
            .filter(it -> it.extent().contains(code))
            .min(
                Comparator.comparingInt((Origin it) -> it.extent().end() - it.extent().start())
                    .thenComparingInt(Origin::line))
            .orElse(null);
    if (origin == null) {
      return fieldAround(code);
    }
    File file = file(origin.file());
    Map<String, Span> origins = Objects.requireNonNull(sources.get(origin.file())).origins();
    int first = origin.line() - 1;
    int last = endOf(file, first);
    while (file.lines().get(last).endsWith(";")
        && origin.statement().equals(origins.get(GeneratedCode.Source.line(last + 2L)))
        && whole(file, last + 1).start() == whole(file, first).start()) {
      last = endOf(file, last + 1);
    }
    return statement(file, first, last);
  }

  /** The initializer of a field is in no statement. */
  private @Nullable Excerpt fieldAround(Span code) {
    return fields.stream()
        .filter(it -> it.span().contains(code) && has(it.owner()))
        .findFirst()
        .map(it -> declarationOf(it.owner(), it.name()))
        .orElse(null);
  }

  /** The first statement or field in a class's file that gives a name a value. */
  private @Nullable Excerpt declarationOf(JavaClass owner, String name) {
    File file = file(pathOf(owner));
    Excerpt found =
        find(file, IntStream.range(0, file.lines().size()).boxed().toList(), declaring(name, " ="));
    return found == null ? null : statement(file, found.line() - 1, endOf(file, found.line() - 1));
  }

  /** A function that Java has as a lambda may have been moved up to its first use. */
  private @Nullable Excerpt lambda(Slot.Target target, Span source, String symbol) {
    String name = Spelling.inCode(symbol.replaceFirst("(?s)(?:.*\\.)?([^.]*)\\.[^.]*", "$1"));
    Excerpt around = statementAround(source);
    Excerpt named =
        around != null && around.code().contains(name) ? null : declarationOf(target.owner(), name);
    return named != null ? named : around;
  }

  private static Excerpt whole(File file, int line) {
    String text = file.lines().get(line);
    return new Excerpt(
        file.path(),
        line + 1,
        text.length() - text.stripLeading().length(),
        text.length(),
        text.strip());
  }

  /** A line, shown with those that it is broken from and into. */
  private static Excerpt statement(File file, int line, int last) {
    int first = line;
    while (first > 0 && !ends(file.lines().get(first - 1))) {
      first--;
    }
    String code =
        file.lines().subList(first, last + 1).stream()
            .map(String::strip)
            .reduce(
                (left, right) ->
                    left + (left.endsWith("(") || right.startsWith(".") ? "" : " ") + right)
            .orElseThrow();
    Excerpt at = whole(file, line);
    return new Excerpt(at.file(), at.line(), at.start(), at.end(), code);
  }

  private static int endOf(File file, int line) {
    int last = line;
    while (last < file.lines().size() - 1 && !ends(file.lines().get(last))) {
      last++;
    }
    return last;
  }

  private static boolean ends(String line) {
    return line.isBlank() || isComment(line) || ";{}".indexOf(line.charAt(line.length() - 1)) >= 0;
  }

  private static boolean isComment(String line) {
    return line.stripLeading().startsWith("*") || line.stripLeading().startsWith("/");
  }

  private File file(String path) {
    return read.computeIfAbsent(path, key -> outline(key, text(key).lines().toList()));
  }

  /** The lines of each class that can declare a member: its head, and those one level inside it. */
  private static File outline(String path, List<String> lines) {
    Map<String, List<Integer>> classes = new HashMap<>();
    List<String> open = new ArrayList<>();
    boolean inHead = false;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (line.isBlank() || isComment(line)) {
        continue;
      }
      int depth = (line.length() - line.stripLeading().length()) / 2;
      Matcher head = CLASS.matcher(line);
      boolean opens = !inHead && depth <= open.size() && head.matches();
      if (!inHead && depth < open.size()) {
        open.subList(depth, open.size()).clear();
      }
      if (opens) {
        open.add(head.group(2));
      }
      if (!open.isEmpty() && (opens || inHead || depth == open.size())) {
        classes.computeIfAbsent(String.join(".", open), key -> new ArrayList<>()).add(i);
      }
      inHead = (opens || inHead) && !ends(line);
    }
    return new File(path, lines, classes);
  }

  private static String pathOf(JavaClass type) {
    return type.name().outer(1).canonical().replace('.', '/') + ".java";
  }
}
