package dev.ts2java.translator.diff;

import dev.ts2java.frontend.ir.Model;
import dev.ts2java.frontend.ir.Rule;
import dev.ts2java.runtime.js.Json;
import dev.ts2java.translator.diff.shape.Alternative;
import dev.ts2java.translator.diff.shape.Check;
import dev.ts2java.translator.diff.shape.Shape;
import dev.ts2java.translator.diff.shape.Structure;
import dev.ts2java.translator.diff.wire.Tags;
import dev.ts2java.translator.plan.Plan;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes shapes in words, by the names that one version gives its types. */
final class Wording {
  private static final int LISTED = 8;

  private final Map<Integer, String> names = new HashMap<>();

  Wording(Plan plan) {
    for (Model.Named it : plan.names()) {
      if (it.name().endsWith(plan.get(it.definition()).name().simpleName())) {
        names.put(it.definition(), it.name());
      }
    }
    plan.names().forEach(it -> names.putIfAbsent(it.definition(), it.name()));
  }

  /** As in {@code "a", "b" or null}. */
  String of(List<Alternative> alternatives) {
    return of(alternatives, 2);
  }

  private String of(List<Alternative> alternatives, int depth) {
    List<String> all =
        alternatives.stream()
            .sorted(Comparator.comparing(Alternative::isNull))
            .map(it -> of(it, depth))
            .distinct()
            .collect(Collectors.toCollection(ArrayList::new));
    if (all.containsAll(List.of("false", "true"))) {
      all.set(all.indexOf("false"), "a boolean");
      all.remove("true");
    }
    return all.isEmpty() ? "nothing" : listed(all, "or");
  }

  static String listed(List<String> all, String conjunction) {
    int last = all.size() - 1;
    return all.size() > LISTED + 1
        ? String.join(", ", all.subList(0, LISTED))
            + " "
            + conjunction
            + " "
            + (all.size() - LISTED)
            + " more"
        : last == 0
            ? all.get(0)
            : String.join(", ", all.subList(0, last)) + " " + conjunction + " " + all.get(last);
  }

  private String of(Alternative alternative, int depth) {
    Structure structure = alternative.structure();
    List<Alternative.Origin> origins = alternative.origins();
    String name = origins.isEmpty() ? null : names.get(origins.get(origins.size() - 1).id());
    if (name != null && alternative.hasParts()) {
      return name;
    }
    String plain;
    if (structure instanceof Structure.Literal it) {
      plain = Json.stringify(it.value());
    } else if (structure instanceof Structure.Properties) {
      plain =
          "an object"
              + Tags.of(alternative).entrySet().stream()
                  .limit(1)
                  .map(it -> " whose " + tag(it))
                  .collect(Collectors.joining());
    } else if (structure instanceof Structure.Items it) {
      Shape rest = it.content().rest();
      plain =
          rest == null || !it.content().first().isEmpty()
              ? "a tuple"
              : depth == 0
                  ? "an array"
                  : "an array (each item " + of(rest.alternatives(), depth - 1) + ")";
    } else if (structure instanceof Structure.Variable it) {
      plain = "type argument " + (it.position() + 1);
    } else if (structure instanceof Structure.Unknown) {
      plain = "a value under rules that cannot be compared";
    } else {
      plain =
          structure == Structure.Scalar.STRING
              ? "a string"
              : structure == Structure.Scalar.NUMBER ? "a number" : "any value";
    }
    return alternative.checks().isEmpty() || alternative.isNull()
        ? plain
        : plain + " (" + ofChecks(alternative.checks()) + ")";
  }

  static String tag(Map.Entry<String, Object> tag) {
    return tag.getKey() + " is " + Json.stringify(tag.getValue());
  }

  static String lengthOf(Structure.Items items) {
    Structure.Items.Content content = items.content();
    int most = content.first().size();
    return content.rest() != null
        ? content.least() + " or more"
        : content.least() == most ? String.valueOf(most) : content.least() + " to " + most;
  }

  /** What has become of the checks on one kind of value. */
  static String ofChange(List<Check> before, List<Check> after) {
    List<Check> gone = before.stream().filter(it -> !after.contains(it)).toList();
    List<Check> come = after.stream().filter(it -> !before.contains(it)).toList();
    if (gone.isEmpty() && come.isEmpty()) {
      return "Its rules run in another order.";
    } else if (gone.isEmpty() || come.isEmpty()) {
      return gone.isEmpty()
          ? "It has gained a rule: " + ofChecks(come) + "."
          : "It has lost a rule: " + ofChecks(gone) + ".";
    }
    return ofChecks(gone).equals(ofChecks(come))
        ? "A rule has changed: " + ofChecks(come) + "."
        : "Its rules had " + ofChecks(gone) + ", and now have " + ofChecks(come) + ".";
  }

  private static String ofChecks(List<Check> checks) {
    return checks.stream().map(Wording::of).distinct().collect(Collectors.joining(", "));
  }

  private static String of(Check check) {
    if (check instanceof Check.Template it) {
      return "pattern " + Json.stringify(it.pattern());
    } else if (check instanceof Check.ReadAs it) {
      return "read as " + it.type().getSimpleName();
    } else if (check instanceof Check.Data it) {
      return Stream.concat(Stream.of(it.rule()), it.arguments().stream())
          .map(
              part ->
                  part instanceof Rule rule
                      ? word(rule)
                      : part instanceof BigInteger ? part.toString() : Json.stringify(part))
          .collect(Collectors.joining(" "));
    }
    Rule rule = ((Check.Code) check).rule();
    return rule == Rule.REFINE || rule == Rule.SUPER_REFINE
        ? "a refinement"
        : "the code of " + word(rule);
  }

  private static String word(Rule rule) {
    return rule.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
