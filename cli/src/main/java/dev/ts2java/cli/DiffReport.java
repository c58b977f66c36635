package dev.ts2java.cli;

import dev.ts2java.translator.Change;
import dev.ts2java.translator.Change.Break;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The changes between two models, in each format. For people, the gravest come first. */
final class DiffReport {
  /** GitHub takes 65,536 characters in a comment. */
  private static final int COMMENT_SIZE = 60_000;

  private static final int PATHS_SHOWN = 3;

  private enum Group {
    WIRE("Breaks on the wire"),
    UNDECIDED("Undecided"),
    JAVA("Breaks Java callers only"),
    COMPATIBLE("Compatible");

    private final String title;

    Group(String title) {
      this.title = title;
    }

    static Group of(Change change) {
      if (change.breaks().stream().anyMatch(it -> it != Break.JAVA)) {
        return WIRE;
      }
      return !change.undecided().isEmpty()
          ? UNDECIDED
          : change.breaks().isEmpty() ? COMPATIBLE : JAVA;
    }
  }

  private final List<Change> changes;
  private final Map<Group, List<Change>> groups;
  private final PrintWriter out;

  DiffReport(List<Change> changes, PrintWriter out) {
    this.changes = changes;
    this.groups =
        changes.stream()
            .collect(Collectors.groupingBy(Group::of, TreeMap::new, Collectors.toList()));
    this.out = out;
  }

  String summary() {
    if (changes.isEmpty()) {
      return "No changes.";
    }
    List<String> parts = new ArrayList<>();
    for (Break broken : Break.values()) {
      long count = changes.stream().filter(it -> it.breaks().contains(broken)).count();
      if (count > 0) {
        parts.add(count + (count == 1 ? " breaks " : " break ") + named(broken));
      }
    }
    long undecided = changes.stream().filter(it -> !it.undecided().isEmpty()).count();
    if (undecided > 0) {
      parts.add(undecided + (undecided == 1 ? " is undecided" : " are undecided"));
    }
    return (changes.size() == 1 ? "1 change: " : changes.size() + " changes: ")
        + (parts.isEmpty() ? "nothing breaks" : String.join(", ", parts))
        + ".";
  }

  void printText() {
    groups.forEach(
        (group, members) -> {
          out.println(group.title + " (" + members.size() + ")");
          for (Change change : members) {
            out.println(
                "  "
                    + change.path()
                    + change.location().map(at -> "  " + Places.withPosition(at)).orElse(""));
            linesOf(change).forEach(it -> out.println("    " + it));
          }
          out.println();
        });
  }

  void printJson() {
    JsonObject.print(changes.stream().map(DiffReport::jsonOf).toList(), out);
  }

  void printMarkdown() {
    StringBuilder page = new StringBuilder("### Model changes\n\n" + summary() + "\n");
    int shown = 0;
    for (Map.Entry<Group, List<Change>> group : groups.entrySet()) {
      String heading =
          "\n#### %s (%d)\n\n| Path | Change | Breaks |\n|---|---|---|\n"
              .formatted(group.getKey().title, group.getValue().size());
      for (Change change : group.getValue()) {
        String row = heading + rowOf(change);
        if (page.length() + row.length() > COMMENT_SIZE) {
          out.print(
              page
                  + "\n"
                  + (changes.size() - shown)
                  + " more would not fit in a comment. The text format has them all.\n");
          return;
        }
        page.append(row);
        heading = "";
        shown++;
      }
    }
    out.print(page);
  }

  /** What fails the run is an error, any other break or doubt a warning, and the rest a notice. */
  void printAnnotations(Predicate<Change> fails) {
    for (Change change : groups.values().stream().flatMap(List::stream).toList()) {
      String command =
          fails.test(change)
              ? "error"
              : Group.of(change) == Group.COMPATIBLE ? "notice" : "warning";
      GitHubReport.annotate(
          command, change.location(), change.path(), String.join("\n", linesOf(change)), out);
    }
  }

  private static List<String> linesOf(Change change) {
    List<String> lines = new ArrayList<>(List.of(change.description()));
    alsoAt(change).ifPresent(lines::add);
    for (Break broken : change.breaks()) {
      String refuser = broken == Break.OLD_READERS ? ", which refuse " : ", which may send ";
      change
          .witnessExcerpt(broken)
          .ifPresent(it -> lines.add("Breaks " + named(broken) + refuser + it));
    }
    if (!change.undecided().isEmpty()) {
      lines.add(
          "Undecided for "
              + change.undecided().stream()
                  .map(DiffReport::named)
                  .collect(Collectors.joining(" and "))
              + ".");
    }
    return lines;
  }

  private static Optional<String> alsoAt(Change change) {
    List<String> paths = change.alsoAt();
    int shown = Math.min(PATHS_SHOWN, paths.size());
    String more = shown < paths.size() ? " and " + (paths.size() - shown) + " more." : ".";
    return shown == 0
        ? Optional.empty()
        : Optional.of("Also at " + String.join(", ", paths.subList(0, shown)) + more);
  }

  private static String rowOf(Change change) {
    String breaks =
        Stream.concat(
                change.breaks().stream()
                    .map(
                        it ->
                            named(it)
                                + change
                                    .witnessExcerpt(it)
                                    .map(json -> ": " + code(json))
                                    .orElse("")),
                change.undecided().stream().map(it -> named(it) + ": undecided"))
            .collect(Collectors.joining("<br>"));
    String text = change.description() + alsoAt(change).map(it -> " " + it).orElse("");
    return "| "
        + code(change.path())
        + " | "
        + text.replaceAll("[\\\\`*_\\[\\]<>|&~@#$]", "\\\\$0").replaceAll("\\R", " ")
        + " | "
        + breaks
        + " |\n";
  }

  /** A code span ends at as many backticks as it starts with, and in a table at a bare bar. */
  private static String code(String text) {
    String fence = "`";
    while (text.contains(fence)) {
      fence += "`";
    }
    String gap = fence.length() > 1 ? " " : "";
    return fence + gap + text.replace("|", "\\|").replaceAll("\\R", " ") + gap + fence;
  }

  private static JsonObject jsonOf(Change change) {
    JsonObject witnesses = new JsonObject();
    change
        .breaks()
        .forEach(
            it ->
                change
                    .witness(it)
                    .ifPresent(json -> witnesses.with(it.toString(), new JsonObject.Raw(json))));
    Optional<String> first =
        change.breaks().stream().flatMap(it -> change.witness(it).stream()).findFirst();
    return JsonObject.of("path", change.path())
        .with("change", change.description())
        .with("breaks", change.breaks().stream().map(Break::toString).toList())
        .with("witness", first.map(JsonObject.Raw::new).orElse(null))
        .with("witnesses", witnesses)
        .with("undecided", change.undecided().stream().map(Break::toString).toList())
        .with("type", change.type())
        .with("alsoAt", change.alsoAt())
        .with("file", change.location().map(Places::absolute).orElse(null))
        .with("line", change.location().map(it -> it.line()).orElse(null))
        .with("column", change.location().map(it -> it.column()).orElse(null));
  }

  private static String named(Break broken) {
    return broken == Break.JAVA ? "Java callers" : broken.toString().replace('-', ' ');
  }
}
