package dev.ts2java.spring.internal.describe;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The Javadoc of generated code, back in the Markdown that it came from.
 *
 * @param blocks its paragraphs, among which each JSDoc tag is one such as {@code Minimum: 1}
 */
record Comment(List<String> blocks) {
  static final Comment NONE = new Comment(List.of());

  private static final Pattern CODE_BLOCK = Pattern.compile("(?s)<pre>(.*?)</pre>");
  private static final Pattern INLINE_TAG =
      Pattern.compile("\\{@(code|link|linkplain|literal) ((?:[^{}]|\\{[^{}]*})*+)}");
  private static final Pattern LIMIT =
      Pattern.compile("((Exclusive)?M(in|ax)imum|M(in|ax)(Length|Items)|Pattern): ");
  private static final Pattern ENTITY = Pattern.compile("&#(\\d{1,5});");

  static Comment of(String javadoc) {
    List<String> blocks = new ArrayList<>();
    Matcher code = CODE_BLOCK.matcher(javadoc);
    int end = 0;
    for (; code.find(); end = code.end()) {
      addParagraphs(javadoc.substring(end, code.start()), blocks);
      String lines = code.group(1).strip();
      boolean isLiteral = lines.startsWith("{@code");
      lines =
          isLiteral
              ? lines.substring("{@code".length(), lines.length() - 1)
              : unescaped(code.group(1));
      blocks.add("```\n" + lines.replaceAll("^\\s*\\n|\\s+$", "").stripIndent() + "\n```");
    }
    addParagraphs(javadoc.substring(end), blocks);
    return new Comment(blocks);
  }

  /** Returns the text, without the tags that a schema has as keywords. */
  String markdown(Set<String> keywords) {
    return blocks.stream()
        .filter(block -> keywords.stream().noneMatch(it -> block.startsWith(labelOf(it))))
        .collect(Collectors.joining("\n\n"));
  }

  /** Leaves out the limits, which hold for the parsed value and not for what a transform takes. */
  Comment withoutLimits() {
    return new Comment(blocks.stream().filter(it -> !LIMIT.matcher(it).lookingAt()).toList());
  }

  /** Returns the text of a tag. */
  Optional<String> tag(String name) {
    String label = labelOf(name);
    return blocks.stream()
        .filter(block -> block.startsWith(label))
        .map(block -> block.substring(label.length()).replaceAll("^`|`$", ""))
        .findFirst();
  }

  private static String labelOf(String tag) {
    return Character.toUpperCase(tag.charAt(0)) + tag.substring(1) + ": ";
  }

  private static void addParagraphs(String html, List<String> blocks) {
    for (String paragraph : html.replaceAll("\\s+", " ").split("<p>|</?ul>", -1)) {
      String text =
          paragraph
              .replaceAll(" ?<li>", "\n- ")
              .replaceAll(" ?<br> ?", "\n")
              .replaceAll("<a href=\"([^\"]*)\">(.*?)</a>", "[$2]($1)")
              .replaceAll("</?code>", "`")
              .replaceAll("</?b>", "**")
              .replaceAll("</?i>", "*")
              .strip();
      text =
          INLINE_TAG
              .matcher(text)
              .replaceAll(
                  tag ->
                      Matcher.quoteReplacement(
                          tag.group(1).equals("literal")
                              ? tag.group(2)
                              : "`" + tag.group(2) + "`"));
      if (!text.isEmpty()) {
        blocks.add(unescaped(text));
      }
    }
  }

  private static String unescaped(String html) {
    return ENTITY
        .matcher(html)
        .replaceAll(
            it -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(it.group(1)))))
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
  }
}
