package dev.ts2java.translator;

import dev.ts2java.translator.Change.Break;
import dev.ts2java.translator.output.ChangeList;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The changes between two models, in each format. For people, the gravest come first. */
public final class DiffReport {
  /** How the changes are written. Later releases may add to these. */
  public enum Format {
    /** For a terminal. */
    TEXT,
    /** One array, with an object for each change. */
    JSON,
    /** Tables, cut to the size of a GitHub comment. */
    MARKDOWN,
    /** A workflow command of GitHub Actions for each change. */
    GITHUB;

    /** As the command line spells it. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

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
  private final FailOn failOn;

  /** A report of these changes, in which some count as failures. */
  public DiffReport(List<Change> changes, FailOn failOn) {
    this.changes = List.copyOf(changes);
    this.groups =
        changes.stream()
            .collect(Collectors.groupingBy(Group::of, TreeMap::new, Collectors.toList()));
    this.failOn = failOn;
  }

  /** Whether any change counts as a failure. */
  public boolean fails() {
    return changes.stream().anyMatch(failOn::matches);
  }

  /** Writes the changes, and flushes. */
  public void print(Format format, PrintWriter out) {
    switch (format) {
      case TEXT -> printText(out);
      case JSON -> out.println(ChangeList.json(changes.stream().map(DiffReport::entryOf).toList()));
      case MARKDOWN -> printMarkdown(out);
      case GITHUB -> printAnnotations(out);
    }
    out.flush();
  }

  /** One sentence that counts the changes, and whom they break. */
  public String summary() {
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

  private void printText(PrintWriter out) {
    groups.forEach(
        (group, members) -> {
          out.println(group.title + " (" + members.size() + ")");
          for (Change change : members) {
            out.println(
                "  "
                    + change.path()
                    + change.location().map(at -> "  " + at.shortPlace()).orElse(""));
            linesOf(change).forEach(it -> out.println("    " + it));
          }
          out.println();
        });
  }

  private void printMarkdown(PrintWriter out) {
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
  private void printAnnotations(PrintWriter out) {
    for (Change change : groups.values().stream().flatMap(List::stream).toList()) {
      String command =
          failOn.matches(change)
              ? "error"
              : Group.of(change) == Group.COMPATIBLE ? "notice" : "warning";
      out.println(
          GitHubAnnotation.of(
              command, change.location(), change.path(), String.join("\n", linesOf(change))));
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

  private static ChangeList.Entry entryOf(Change change) {
    Map<String, String> witnesses = new LinkedHashMap<>();
    for (Break broken : change.breaks()) {
      change.witness(broken).ifPresent(json -> witnesses.put(broken.toString(), json));
    }
    return new ChangeList.Entry(
        change.path(),
        change.description(),
        change.breaks().stream().map(Break::toString).toList(),
        witnesses,
        change.undecided().stream().map(Break::toString).toList(),
        change.type(),
        change.alsoAt(),
        change
            .location()
            .map(at -> new ChangeList.Place(at.file(), at.line(), at.column()))
            .orElse(null));
  }

  private static String named(Break broken) {
    return broken == Break.JAVA ? "Java callers" : broken.toString().replace('-', ' ');
  }
}
