package dev.ts2java.translator.emit.code;

import dev.ts2java.frontend.ir.Definition;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.translator.emit.GeneratedCode;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.Plan;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Finds the anonymous types that code has in TypeScript, and that no Java names in the end. */
final class UnusedClasses {
  private static final Pattern TEXT =
      Pattern.compile("\"(?:\\\\.|[^\"\\\\]++)*+\"|//[^\\n]*|/\\*(?s:.*?)\\*/");
  private static final Pattern NAME =
      Pattern.compile("(?<![.\\w])\\p{Lu}\\p{javaJavaIdentifierPart}*");
  private static final Pattern SUPERTYPES =
      Pattern.compile("(?<=\\s)implements [^{(]*\\{|(?<=interface )[^{(]* extends [^{(]*\\{");

  private UnusedClasses() {}

  /** To implement a union is no use of it. */
  static List<JavaClass> in(GeneratedCode code, Plan plan, Model model) {
    Map<String, String> texts =
        code.sources().stream()
            .collect(Collectors.toMap(GeneratedCode.Source::path, GeneratedCode.Source::text));
    Map<String, JavaClass> unused = new LinkedHashMap<>();
    Deque<JavaClass> pending = new ArrayDeque<>();
    for (JavaClass it : plan.classes().values()) {
      if (it.name().simpleNames().size() == 1
          && it.id() >= 0
          && !(model.definitions().get(it.id()).place() instanceof Definition.Declared)) {
        unused.put(it.name().simpleName(), it);
      } else if (it.name().simpleNames().size() == 1) {
        pending.add(it);
      }
    }
    while (!pending.isEmpty()) {
      String text = TEXT.matcher(texts.getOrDefault(pathOf(pending.remove()), "")).replaceAll("");
      Set<String> inCode = namesIn(SUPERTYPES.matcher(text).replaceAll(""));
      for (String name : namesIn(text)) {
        JavaClass used = unused.get(name);
        if (used != null && (inCode.contains(name) || !(used.form() instanceof Form.Union))) {
          unused.remove(name);
          pending.add(used);
        }
      }
    }
    return List.copyOf(unused.values());
  }

  static String pathOf(JavaClass type) {
    return type.name().canonical().replace('.', '/') + ".java";
  }

  private static Set<String> namesIn(String text) {
    return NAME.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
  }
}
