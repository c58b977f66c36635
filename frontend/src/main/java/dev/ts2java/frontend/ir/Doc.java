package dev.ts2java.frontend.ir;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A JSDoc comment without its delimiters and stars: Markdown text, then its tags. */
public record Doc(String text, List<Tag> tags) {
  /** The tag of a property whose value is not held to the limits of its own properties. */
  public static final String NO_CASCADE = "no-cascade";

  public static final Doc NONE = new Doc("", List.of());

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
