package dev.ts2java.translator.diff.wire;

import dev.ts2java.translator.diff.shape.Alternative;
import dev.ts2java.translator.diff.shape.Shape;
import dev.ts2java.translator.diff.shape.Structure;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The way into an object by a name, or into an array of some length by an index. */
public record Step(String name, int index, int length) {
  public static Step to(String name) {
    return new Step(name, -1, 0);
  }

  public static Step to(int index, int length) {
    return new Step("", index, length);
  }

  /** The places of two arrays, each once, at the lengths that both admit. */
  public static List<Step> shared(Structure.Items one, Structure.Items other) {
    Structure.Items.Content first = one.content();
    Structure.Items.Content second = other.content();
    Map<List<Shape>, Step> steps = new LinkedHashMap<>();
    boolean plain = first.first().isEmpty() && second.first().isEmpty();
    List<Step> all = new ArrayList<>();
    for (int length = 1; length <= first.span() + second.span(); length++) {
      for (int i = 0;
          i < length && first.admitsLength(length) && second.admitsLength(length);
          i++) {
        Step step = to(i, length);
        boolean fixed = i < first.first().size() || i < second.first().size();
        boolean isNew =
            steps.putIfAbsent(List.of(first.at(i, length), second.at(i, length)), step) == null;
        int index = i;
        if (isNew || (!plain && fixed && all.stream().noneMatch(it -> it.index == index))) {
          all.add(step);
        }
      }
    }
    return all;
  }

  /** The names that stand for all those which the index signatures of two objects admit. */
  public static List<Step> undeclared(Structure.Properties one, Structure.Properties other) {
    List<Structure.Index> indexes =
        Stream.of(one, other).flatMap(it -> it.content().indexes().stream()).toList();
    List<Alternative> keys =
        indexes.stream().flatMap(it -> it.key().alternatives().stream()).toList();
    Stream<Object> listed =
        keys.stream()
            .flatMap(
                key ->
                    key.structure() instanceof Structure.Literal it
                        ? Stream.ofNullable(it.value())
                        : Stream.empty());
    Stream<Object> probes =
        Probes.strings(keys.stream().flatMap(it -> it.checks().stream()).toList());
    Map<List<Boolean>, Step> steps = new LinkedHashMap<>();
    for (Object probe : indexes.isEmpty() ? List.of() : Stream.concat(listed, probes).toList()) {
      if (probe instanceof String name
          && !one.content().named().containsKey(name)
          && !other.content().named().containsKey(name)) {
        List<Boolean> fits =
            indexes.stream().map(it -> Membership.of(it.key(), name) != Verdict.NO).toList();
        if (fits.contains(true)) {
          steps.putIfAbsent(fits, to(name));
        }
      }
    }
    return List.copyOf(steps.values());
  }
}
