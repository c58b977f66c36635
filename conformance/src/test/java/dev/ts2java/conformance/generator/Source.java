package dev.ts2java.conformance.generator;

import java.util.List;
import java.util.regex.Pattern;

/** Prints a tree as a module, with the helpers that it uses. */
final class Source {
  private static final List<String> HELPERS = Grammar.resource("helpers.ts").lines().toList();
  private static final Pattern DECLARED =
      Pattern.compile("^(?:async )?(?:function|type|class|let) (\\w+).*");

  private Source() {}

  static String of(Tree program) {
    String text = indented(program.text());
    for (int i = HELPERS.size() - 1; i >= 0; i--) {
      String name = DECLARED.matcher(HELPERS.get(i)).replaceFirst("$1");
      if (Pattern.compile("\\b" + name + "\\b").matcher(text).find()) {
        text = HELPERS.get(i) + "\n" + text;
      }
    }
    return text + "export {};\n";
  }

  private static String indented(String text) {
    StringBuilder out = new StringBuilder();
    int depth = 0;
    for (String line : text.lines().map(String::strip).filter(it -> !it.isEmpty()).toList()) {
      depth -= line.startsWith("}") ? 1 : 0;
      out.append("  ".repeat(Math.max(depth, 0))).append(line).append('\n');
      depth += line.endsWith("{") ? 1 : 0;
    }
    return out.toString();
  }
}
