package dev.ts2java.translator.emit;

import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.runtime.js.JsError;
import dev.ts2java.translator.java.JavaMember;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Sorts the tags of a method's JSDoc into those of Javadoc, which have to fit the Java method, and
 * the rest.
 *
 * @param blocks the text of each of Javadoc's tags, after its tag and name
 * @param rest the comment without them
 */
record MethodTags(List<Map.Entry<String, String>> blocks, Doc rest) {
  /** JSDoc's type, which may hold braces itself. A link is a part of the text. */
  private static final String TYPE = "(?:\\{(?!@)((?:[^{}]|\\{[^{}]*})*+)}\\s*)?";

  private static final Pattern NAMED =
      Pattern.compile(
          "(?s)"
              + TYPE
              + "(?:\\[([^\\s=\\]]+)[^\\]]*]|(?:\\.\\.\\.)?([^\\s:]+):?)\\s*(?:-\\s+)?(.*)");

  private static final Pattern UNNAMED = Pattern.compile("(?s)" + TYPE + "(?:-\\s+)?(.*)");

  static MethodTags of(Doc doc, JavaMember.Method method, Scope scope) {
    Map<String, String> described = new LinkedHashMap<>();
    method.variables().forEach(it -> described.put("@param <" + it.name() + ">", ""));
    method.parameters().forEach(it -> described.put("@param " + it.name(), ""));
    if (method.result() != null) {
      described.put("@return", "");
    }
    List<Map.Entry<String, String>> thrown = new ArrayList<>();
    List<Doc.Tag> rest = new ArrayList<>();
    for (Doc.Tag tag : doc.tags()) {
      switch (tag.name()) {
        case "param", "arg", "argument", "template", "typeParam" -> parameter(tag, described, rest);
        case "returns", "return" -> add("@return", textOf(tag), "returns", described, rest);
        case "throws", "throw", "exception" -> thrown.addAll(thrown(tag, scope));
        default -> rest.add(tag);
      }
    }
    return new MethodTags(
        Stream.concat(
                described.entrySet().stream().filter(it -> !it.getValue().isEmpty()),
                thrown.stream())
            .toList(),
        new Doc(doc.text(), rest));
  }

  private static String textOf(Doc.Tag tag) {
    Matcher parts = UNNAMED.matcher(tag.text());
    return parts.matches() ? Objects.requireNonNull(parts.group(2)) : tag.text();
  }

  /** What is said of {@code options.retries} goes to {@code options}. */
  private static void parameter(Doc.Tag tag, Map<String, String> described, List<Doc.Tag> rest) {
    Matcher parts = NAMED.matcher(tag.text());
    if (!parts.matches() || Objects.requireNonNull(parts.group(4)).isBlank()) {
      return;
    }
    String path = Objects.requireNonNullElse(parts.group(2), parts.group(3));
    String name = path.replaceFirst("[.\\[].*", "");
    String text = Objects.requireNonNull(parts.group(4));
    String plain = name.replaceAll("[_$]", "");
    String opening =
        Stream.concat(
                Stream.of("@param " + name, "@param <" + name + ">").filter(described::containsKey),
                described.keySet().stream()
                    .filter(
                        it ->
                            it.replace("_", "")
                                .matches("(?i)@param (given)?" + Pattern.quote(plain) + "\\d?")))
            .findFirst()
            .orElse("");
    boolean isOwn = name.equals(path) && !opening.isEmpty();
    add(opening, isOwn ? text : "`" + path + "`: " + text, "parameter", described, rest);
  }

  /** A text that the Java method has no tag for stays, under a label. */
  private static void add(
      String opening,
      String text,
      String label,
      Map<String, String> described,
      List<Doc.Tag> rest) {
    if (text.isBlank()) {
      return;
    } else if (described.containsKey(opening)) {
      described.merge(opening, text, (old, more) -> old.isEmpty() ? more : old + "\n\n" + more);
    } else {
      rest.add(new Doc.Tag(label, text));
    }
  }

  /** Whatever translated code throws is a {@link JsError}, so that name always resolves. */
  private static List<Map.Entry<String, String>> thrown(Doc.Tag given, Scope scope) {
    // TSDoc names the type by a link.
    Doc.Tag tag =
        new Doc.Tag(given.name(), given.text().replaceFirst("^\\{@link +([\\w.]+)}", "{$1}"));
    Matcher parts = UNNAMED.matcher(tag.text());
    String type = parts.matches() ? Objects.requireNonNullElse(parts.group(1), "").strip() : "";
    Class<?> known =
        Stream.of(JsError.class.getClasses())
            .filter(it -> it.getSimpleName().equals(type))
            .findFirst()
            .orElse(JsError.class);
    boolean isSaid = type.isEmpty() || known != JsError.class || type.equals("Error");
    String named = type.matches("[\\w.]+") ? "{@link " + type + "} " : "`" + type + "` ";
    String text = ((isSaid ? "" : named) + textOf(tag)).strip();
    return text.isEmpty() && type.isEmpty()
        ? List.of()
        : List.of(Map.entry("@throws " + scope.name(known), text.isEmpty() ? "on failure" : text));
  }
}
