package dev.ts2java.frontend.ir;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A JSDoc comment without its delimiters and stars: Markdown text, then its tags.
 *
 * @param notes the lines of the declaration's other comments, which say nothing to any tool
 */
public record Doc(String text, List<Tag> tags, List<String> notes) {
  /** The tag of a property whose value is not held to the limits of its own properties. */
  public static final String NO_CASCADE = "no-cascade";

  public static final Doc NONE = new Doc("", List.of());

  public Doc(String text, List<Tag> tags) {
    this(text, tags, List.of());
  }

  public Doc withNotes(List<String> more) {
    return more.isEmpty()
        ? this
        : new Doc(text, tags, Stream.concat(notes.stream(), more.stream()).toList());
  }

  /** A block tag; its name has no {@code @}. */
  public record Tag(String name, String text) {}

  private static final String LIMITS =
      "@(minimum|maximum|exclusiveMinimum|exclusiveMaximum|minLength|maxLength|minItems|maxItems|pattern|format)\\b";
  private static final Pattern LIMIT =
      Pattern.compile("(?m)(?<!\\S)" + LIMITS + "[ \\t:]*(.*?)(?=\\s+@[a-z]\\w*(?!\\S)|$)");

  /** The tags of JSON Schema that limit a value, which count in the middle of a line too. */
  public List<Tag> limits() {
    String whole =
        text
            + tags.stream()
                .map(it -> "\n@" + it.name() + " " + it.text())
                .collect(Collectors.joining());
    return LIMIT
        .matcher(whole)
        .results()
        .map(it -> new Tag(it.group(1), it.group(2).strip()))
        .toList();
  }

  public boolean isDeprecated() {
    return !tags.isEmpty() && tags.stream().anyMatch(tag -> tag.name().equals("deprecated"));
  }
}
