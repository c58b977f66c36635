package dev.ts2java.frontend.ir;

import java.util.List;

/** A JSDoc comment without its delimiters and stars: Markdown text, then its tags. */
public record Doc(String text, List<Tag> tags) {
  public static final Doc NONE = new Doc("", List.of());

  /** A block tag; its name has no {@code @}. */
  public record Tag(String name, String text) {}

  public boolean isDeprecated() {
    return tags.stream().anyMatch(tag -> tag.name().equals("deprecated"));
  }
}
