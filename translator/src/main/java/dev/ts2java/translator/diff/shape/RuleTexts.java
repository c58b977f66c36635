package dev.ts2java.translator.diff.shape;

import dev.ts2java.frontend.ir.Argument;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.frontend.ir.SchemaCode;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.print.IrPrinter;
import dev.ts2java.translator.plan.SchemaPlan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Spells rules and the code that they reach, so that two versions can be told apart without running
 * them. Layout, comments and messages are left out.
 */
final class RuleTexts {
  private static final Pattern WORD = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$]*");

  private final SchemaPlan schemas;
  private final Model model;
  private final Map<Integer, Supplier<String>> functions = new HashMap<>();

  /** By name alone, so a namesake in another module counts too. That errs on the safe side. */
  private final Map<String, List<Supplier<String>>> declarations = new HashMap<>();

  private final Set<Integer> underWay = new HashSet<>();

  RuleTexts(SchemaPlan schemas, Model model) {
    this.schemas = schemas;
    this.model = model;
    for (ModuleCode module : model.modules()) {
      module
          .functions()
          .forEach(
              it -> {
                Supplier<String> text = () -> printed(module, List.of(it), List.of(), List.of());
                functions.put(it.id(), () -> text.get().replaceFirst("function [^(<]*", ""));
                declare(it.name(), text);
              });
      for (ClassCode it : module.classes()) {
        declare(
            model.definitions().get(it.definition()).place().name(),
            () -> printed(module, List.of(), List.of(it), List.of()));
      }
      for (Stmt.Declare it : module.variables()) {
        declare(it.variable().name(), () -> printed(module, List.of(), List.of(), List.of(it)));
      }
      module
          .schemas()
          .forEach(it -> declare(it.name(), () -> of(new Argument.Reference(it.id()), it)));
    }
  }

  String of(Argument argument, SchemaCode home) {
    if (argument instanceof Argument.Then it) {
      boolean reports = it.rule().effect() == Rule.Effect.MODIFIES;
      return of(it.before(), home) + (reports ? "" : "." + it.rule() + of(it.arguments(), home));
    } else if (argument instanceof Argument.Start it) {
      return it.dialect() + "." + it.rule() + of(it.arguments(), home);
    } else if (argument instanceof Argument.Items it) {
      return of(it.items(), home);
    } else if (argument instanceof Argument.Entries it) {
      return it.entries().entrySet().stream()
          .map(entry -> entry.getKey() + ": " + of(entry.getValue(), home))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (argument instanceof Argument.Reference it) {
      SchemaCode target = schemas.get(it.schema()).code();
      // Each is spelled out once in a text, which keeps shared and recursive ones small.
      boolean outermost = underWay.isEmpty();
      String text = underWay.add(it.schema()) ? of(target.rules(), target) : target.name();
      if (outermost) {
        underWay.clear();
      }
      return text;
    } else if (argument instanceof Argument.Code it) {
      Integer id = Objects.requireNonNull(home.functions().get(it.key()));
      return withAllThatItNames(Objects.requireNonNull(functions.get(id)).get());
    }
    return argument.toString();
  }

  private String of(List<Argument> arguments, SchemaCode home) {
    return arguments.stream().map(it -> of(it, home)).collect(Collectors.joining(", ", "(", ")"));
  }

  private void declare(String name, Supplier<String> text) {
    declarations.computeIfAbsent(name, key -> new ArrayList<>()).add(text);
  }

  private String withAllThatItNames(String function) {
    List<String> texts = new ArrayList<>(List.of(function));
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < texts.size(); i++) {
      for (String word : WORD.matcher(texts.get(i)).results().map(MatchResult::group).toList()) {
        if (seen.add(word)) {
          declarations.getOrDefault(word, List.of()).forEach(it -> texts.add(it.get()));
        }
      }
    }
    return String.join("\n", texts);
  }

  private String printed(
      ModuleCode module,
      List<dev.ts2java.frontend.ir.Function> functions,
      List<ClassCode> classes,
      List<Stmt> statements) {
    ModuleCode part =
        new ModuleCode(
            module.file(),
            "",
            module.start(),
            List.of(),
            functions,
            classes,
            List.of(),
            List.of(),
            statements);
    return IrPrinter.print(model.withModules(List.of(part)))
        .lines()
        .map(String::strip)
        .filter(it -> !it.isEmpty() && !it.startsWith("//"))
        .collect(Collectors.joining("\n"));
  }
}
