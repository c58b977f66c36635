package dev.ts2java.translator.emit;

import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.translator.emit.layout.Lines;
import dev.ts2java.translator.java.ClassDecl;
import dev.ts2java.translator.java.JavaMember;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns a JSDoc comment into Javadoc: paragraphs, lists, code blocks and tags, wrapped to fit. */
final class Javadoc {
  private static final Pattern BULLET = Pattern.compile("\\s*[-*+] +(.*)");
  private static final Pattern STARTS_LINE = Pattern.compile("\\s*(\\d+[.)] |\\||#+ ).*");

  /** Tags that the Java type says already. */
  private static final Set<String> SILENT =
      Set.of(
          Doc.NO_CASCADE,
          "type",
          "asType",
          "TJS-type",
          "integer",
          "readonly",
          "public",
          "override",
          "hidden",
          "inheritdoc",
          "inheritDoc");

  /** Tags that say nothing without a text. */
  private static final Set<String> DESCRIBING = Set.of("param", "returns", "return", "throws");

  private final InlineDoc inline;
  private final int width;
  private final List<String> lines = new ArrayList<>();

  private Javadoc(Scope scope) {
    this.inline = new InlineDoc(scope);
    this.width = Lines.WIDTH - 2 * scope.depth() - " * ".length();
  }

  /**
   * The lines of the comment for a declaration in a scope, without their stars. A record's
   * components are described in its own comment.
   */
  static List<String> linesOf(Doc doc, List<ClassDecl.Component> components, Scope scope) {
    if (doc.equals(Doc.NONE) && components.isEmpty()) {
      return List.of();
    }
    Javadoc comment = new Javadoc(scope);
    comment.describe(doc, "", "");
    List<ClassDecl.Component> described =
        components.stream()
            .filter(
                it ->
                    (!it.doc().text().isEmpty()
                        || it.doc().tags().stream().anyMatch(Javadoc::isShown)))
            .toList();
    if (!comment.lines.isEmpty() && (!described.isEmpty() || doc.isDeprecated())) {
      comment.lines.add("");
    }
    described.forEach(
        it -> comment.describe(it.doc(), "@param " + it.variable().name() + " ", "    "));
    return comment.withDeprecation(doc);
  }

  /** The same for a method, with the tags for its parameters, its result and what it throws. */
  static List<String> linesOf(JavaMember.Method method, Scope scope) {
    Doc doc = method.heading().doc();
    if (doc.tags().isEmpty()) {
      return linesOf(doc, List.of(), scope);
    }
    MethodTags tags = MethodTags.of(doc, method, scope);
    Javadoc comment = new Javadoc(scope);
    comment.describe(tags.rest(), "", "");
    if (!comment.lines.isEmpty() && (!tags.blocks().isEmpty() || doc.isDeprecated())) {
      comment.lines.add("");
    }
    tags.blocks()
        .forEach(
            it -> comment.describe(new Doc(it.getValue(), List.of()), it.getKey() + " ", "    "));
    return comment.withDeprecation(doc);
  }

  private List<String> withDeprecation(Doc doc) {
    doc.tags().stream()
        .filter(tag -> tag.name().equals("deprecated"))
        .findFirst()
        .ifPresent(
            tag ->
                describe(
                    new Doc(
                        tag.text().isEmpty() ? "in its TypeScript source" : tag.text(), List.of()),
                    "@deprecated ",
                    "    "));
    return lines;
  }

  private static boolean isShown(Doc.Tag tag) {
    boolean integerFormat = tag.name().equals("format") && tag.text().matches("int(32|64)");
    boolean isEmpty =
        (tag.text().isEmpty() && DESCRIBING.contains(tag.name()))
            || (isTypeParameter(tag) && !tag.text().contains(" "));
    return !isEmpty
        && !SILENT.contains(tag.name())
        && !tag.name().equals("deprecated")
        && !integerFormat;
  }

  private static boolean isTypeParameter(Doc.Tag tag) {
    return tag.name().equals("template") || tag.name().equals("typeParam");
  }

  /**
   * JSDoc's other tags mean other things in Javadoc or nothing, so each becomes a labelled
   * paragraph.
   */
  private void describe(Doc doc, String opening, String indent) {
    List<String> blocks = new ArrayList<>(blocks(doc.text()));
    for (Doc.Tag tag : doc.tags()) {
      if (!isShown(tag)) {
        continue;
      }
      String label =
          isTypeParameter(tag)
              ? "Type parameter"
              : Character.toUpperCase(tag.name().charAt(0)) + tag.name().substring(1);
      if (Set.of("description", "remarks", "summary").contains(tag.name())) {
        blocks.addAll(blocks(tag.text()));
      } else if (tag.name().equals("see") && tag.text().matches("https?://[^\\s{}|]+")) {
        blocks.addAll(blocks("See {@link " + tag.text() + "}"));
      } else if (tag.name().equals("example")
          && tag.text().contains("\n")
          && !tag.text().contains("```")) {
        blocks.addAll(List.of(label + ":", preformatted(tag.text().lines().toList())));
      } else {
        blocks.addAll(
            blocks(
                tag.text().isEmpty()
                    ? label + "."
                    : label + (tag.text().startsWith("```") ? ":\n" : ": ") + tag.text()));
      }
    }
    for (int i = 0; i < blocks.size(); i++) {
      String block = blocks.get(i);
      boolean html = block.startsWith("<pre>") || block.startsWith("<ul>");
      if (i > 0 && indent.isEmpty()) {
        lines.add("");
      }
      String start = i == 0 ? opening : indent + (html ? "" : "<p>");
      for (String line : block.split("\n", -1)) {
        if (block.startsWith("<pre>")) {
          lines.add((start + line).stripTrailing());
        } else {
          wrap(
              start + (line.startsWith("<li>") ? "  " : ""),
              line,
              indent + (line.startsWith("<li>") ? "      " : ""));
        }
        start = block.startsWith("<pre>") ? "" : indent;
      }
    }
  }

  /**
   * The paragraphs, lists and code blocks of Markdown, each as HTML with its forced line breaks.
   */
  private List<String> blocks(String text) {
    List<String> blocks = new ArrayList<>();
    List<String> source = text.lines().toList();
    int next = 0;
    while (next < source.size()) {
      int start = next++;
      if (isFence(source.get(start))) {
        while (next < source.size() && !isFence(source.get(next))) {
          next++;
        }
        List<String> code = source.subList(start + 1, next++);
        if (code.stream().anyMatch(line -> !InlineDoc.escape(line).isBlank())) {
          blocks.add(preformatted(code));
        }
      } else if (!source.get(start).isBlank()) {
        boolean list = BULLET.matcher(source.get(start)).matches();
        while (next < source.size()
            && !source.get(next).isBlank()
            && !isFence(source.get(next))
            && (list || !BULLET.matcher(source.get(next)).matches())) {
          next++;
        }
        blocks.add(
            list ? list(source.subList(start, next)) : paragraph(source.subList(start, next)));
      }
    }
    return blocks;
  }

  private static boolean isFence(String line) {
    return line.stripLeading().startsWith("```") && line.indexOf("```") == line.lastIndexOf("```");
  }

  private String paragraph(List<String> source) {
    return joined(source, line -> STARTS_LINE.matcher(line).matches()).stream()
        .map(inline::render)
        .collect(Collectors.joining("<br>\n"));
  }

  private String list(List<String> source) {
    return joined(source, line -> BULLET.matcher(line).matches()).stream()
        .map(item -> "<li>" + inline.render(item.substring(1).strip()))
        .collect(Collectors.joining("\n", "<ul>\n", "\n</ul>"));
  }

  /** Joins each line to the one before, unless it starts something new. */
  private static List<String> joined(List<String> source, Predicate<String> startsAnew) {
    List<StringBuilder> joined = new ArrayList<>();
    for (String line : source) {
      if (joined.isEmpty() || startsAnew.test(line)) {
        joined.add(new StringBuilder(line.strip()));
      } else {
        joined.get(joined.size() - 1).append(' ').append(line.strip());
      }
    }
    return joined.stream().map(StringBuilder::toString).toList();
  }

  private static String preformatted(List<String> code) {
    return "<pre>\n"
        + code.stream().map(line -> InlineDoc.escape(line) + "\n").collect(Collectors.joining())
        + "</pre>";
  }

  /** No line starts with an at sign or a slash, which could open a tag or end the comment. */
  private void wrap(String start, String text, String indent) {
    StringBuilder line = new StringBuilder(start);
    boolean empty = true;
    for (String word : InlineDoc.words(text)) {
      if (!empty && line.length() + 1 + word.length() > width && !word.startsWith("@")) {
        lines.add(line.toString());
        line = new StringBuilder(indent);
        empty = true;
      }
      line.append(empty ? "" : " ").append(word);
      empty = false;
    }
    lines.add(line.toString().stripTrailing());
  }
}
