package dev.ts2java.frontend.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the settled types as a TypeScript module. */
final class Declarations {
  private static final Pattern PLAIN_KEY = Pattern.compile("[A-Za-z_$][\\w$]*");
  private static final int WIDTH = 100;

  private final Use root;
  private final String rootName;
  private final Map<Declared, String> names;

  Declarations(Use root, String rootName) {
    this.root = root;
    this.rootName = rootName;
    names = TypeNames.of(root, rootName);
  }

  String text() {
    StringJoiner text = new StringJoiner("\n");
    text.add(
        "// Inferred by ts2java from " + Evidence.count(root.tally().total(), "sample") + ".\n");
    if (!names.containsValue(rootName)) {
      text.add(comment("", Evidence.of(root, 0)) + rootAlias());
    }
    names.forEach(
        (type, name) ->
            text.add(type.members.isEmpty() ? anInterface(type, name) : union(type, name)));
    return text.toString();
  }

  /** The places, such as {@code User.phone}, whose use passes a test. */
  List<String> places(Predicate<Use> test) {
    List<String> places = new ArrayList<>(test.test(root) ? List.of(rootName) : List.of());
    names.forEach(
        (type, name) ->
            type.properties.forEach(
                (key, use) -> {
                  if (test.test(use)) {
                    places.add(name + "." + key(key));
                  }
                }));
    return places;
  }

  /** An alias of a dictionary would get no Java class, but an interface does. */
  private String rootAlias() {
    boolean dictionary = root.tally().of(Kind.OBJECT) == root.tally().total();
    return dictionary
        ? "export interface "
            + rootName
            + " {\n  [key: string]: "
            + content(root.values())
            + ";\n}\n"
        : "export type " + rootName + " = " + content(root) + ";\n";
  }

  private String union(Declared type, String name) {
    List<String> members = type.members.values().stream().map(this::nameOf).toList();
    String head = "export type " + name + " =";
    String line = head + " " + String.join(" | ", members);
    return comment(
            "",
            "from "
                + Evidence.count(type.count, "object")
                + ", whose properties go with `"
                + key(String.valueOf(type.tag)).replace("*/", "*\\/")
                + "`")
        + (line.length() < WIDTH ? line : head + "\n  | " + String.join("\n  | ", members))
        + ";\n";
  }

  private String anInterface(Declared type, String name) {
    StringBuilder text =
        new StringBuilder(comment("", "from " + Evidence.count(type.count, "object")));
    text.append("export interface ").append(name).append(" {\n");
    type.properties.forEach(
        (key, use) -> {
          long absent = type.absent(use);
          String written = key.equals(type.tag) ? quoted(String.valueOf(type.word)) : content(use);
          text.append(comment("  ", Evidence.of(use, absent)));
          text.append("  ")
              .append(key(key))
              .append(absent > 0 ? "?: " : ": ")
              .append(written)
              .append(";\n");
        });
    return text.append("}\n").toString();
  }

  private String content(@Nullable Use use) {
    return String.join(" | ", alternatives(use));
  }

  private List<String> alternatives(@Nullable Use use) {
    if (use == null || use.tally().valueKinds().isEmpty()) {
      return List.of("unknown");
    }
    List<String> all = new ArrayList<>();
    for (Kind kind : use.tally().valueKinds()) {
      all.add(
          kind == Kind.ARRAY
              ? array(use.elements())
              : kind == Kind.OBJECT ? object(use) : kind.noun);
    }
    if (use.tally().has(Kind.NULL)) {
      all.add("null");
    }
    return all;
  }

  private String array(@Nullable Use elements) {
    List<String> all = alternatives(elements);
    return all.size() == 1 ? all.get(0) + "[]" : "(" + String.join(" | ", all) + ")[]";
  }

  private String object(Use use) {
    if (use.declared() != null) {
      return nameOf(use.declared());
    }
    String values = content(use.values());
    return rootName.equals("Record")
        ? "{ [key: string]: " + values + " }"
        : "Record<string, " + values + ">";
  }

  private String nameOf(Declared type) {
    return Objects.requireNonNull(names.get(type));
  }

  private static String comment(String indent, String text) {
    return text.isEmpty() ? "" : indent + "/** " + text + " */\n";
  }

  private static String key(String key) {
    return PLAIN_KEY.matcher(key).matches() ? key : quoted(key);
  }

  /** What cannot be seen or encoded, such as half of a surrogate pair, is escaped. */
  private static String quoted(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            it -> {
              switch (Character.getType(it)) {
                case Character.CONTROL,
                    Character.FORMAT,
                    Character.SURROGATE,
                    Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR ->
                    Character.toString(it)
                        .chars()
                        .forEach(unit -> quoted.append("\\u%04x".formatted(unit)));
                default -> quoted.append(it == '"' || it == '\\' ? "\\" : "").appendCodePoint(it);
              }
            });
    return quoted.append('"').toString();
  }
}
