package dev.ts2java.conformance.cases;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One entry of a case's {@code values.txt}.
 *
 * @param comment the lines of comment above it
 * @param outcome what is written back or, for a refusal, the message
 */
record Sample(String comment, String verb, String type, String json, String outcome) {
  private static final Pattern ENTRY =
      Pattern.compile("((?:#.*\n)*)(keep|trim|refuse) (\\S+) (.+)\n(?:  (.+)\n)?");

  static List<Sample> parse(String text) {
    String unread = ENTRY.matcher(text).replaceAll("");
    if (!unread.isEmpty()) {
      throw new IllegalArgumentException("Not an entry of values.txt: " + unread);
    }
    Matcher entries = ENTRY.matcher(text);
    return entries
        .results()
        .map(it -> new Sample(it.group(1), it.group(2), it.group(3), it.group(4), it.group(5)))
        .toList();
  }

  boolean isRefused() {
    return verb.equals("refuse");
  }

  String writtenBack() {
    return verb.equals("keep") ? json : outcome;
  }

  Sample withOutcome(String other) {
    return new Sample(comment, verb, type, json, other);
  }

  String title() {
    return verb + " " + type + " " + json;
  }

  String text() {
    return comment + title() + "\n" + (outcome == null ? "" : "  " + outcome + "\n");
  }
}
