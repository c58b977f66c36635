package dev.ts2java.translator.diff;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.translator.diff.shape.PlannedShapes;
import dev.ts2java.translator.diff.wire.Judge;
import dev.ts2java.translator.plan.JavaClass;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares two versions of a model: first their JSON, then their Java. */
public final class Comparison {
  private Comparison() {}

  /** The changes, by path. */
  public static List<Finding> between(Revision before, Revision after) {
    List<TypePair> types = TypePair.between(before.plan(), after.plan());
    Findings findings = new Findings();
    WireComparison.Context context =
        new WireComparison.Context(
            types.stream().map(TypePair::ids).collect(Collectors.toSet()),
            new Wording(before.plan()),
            new Wording(after.plan()),
            new Judge(),
            findings);
    PlannedShapes oldShapes = new PlannedShapes(before.plan(), before.model());
    PlannedShapes newShapes = new PlannedShapes(after.plan(), after.model());
    for (TypePair type : types) {
      JavaClass old = type.before();
      JavaClass current = type.after();
      if (old != null && current != null) {
        new WireComparison(context, type)
            .compare(oldShapes.ofDocument(old), newShapes.ofDocument(current));
      } else {
        findings.at(type.key(), type.site()).wire.add(describe(type));
      }
    }
    new JavaComparison(before, after, types, findings).compare();
    Set<String> generics =
        types.stream()
            .filter(
                it -> Stream.ofNullable(it.after()).anyMatch(type -> !type.variables().isEmpty()))
            .map(TypePair::name)
            .collect(Collectors.toSet());
    return findings.merged(it -> declares(it, types), generics);
  }

  /** An alias of a primitive or of an array is a type too, but has no class. */
  private static String describe(TypePair type) {
    return type.before() == null
        ? "The type is new, or now has a class."
        : "The type is gone, or no longer has a class.";
  }

  /** The type whose name is the last before a property in its file is taken to declare it. */
  private static boolean declares(Finding.Site property, List<TypePair> types) {
    Span at = property.after() == null ? property.before() : property.after();
    String home = "";
    int start = -1;
    for (TypePair type : types) {
      JavaClass declared = property.after() == null ? type.before() : type.after();
      Span name = declared == null ? null : declared.span();
      if (at != null
          && name != null
          && name.file().equals(at.file())
          && name.start() <= at.start()
          && name.start() > start) {
        home = type.name();
        start = name.start();
      }
    }
    return home.equals(property.type());
  }
}
