package dev.ts2java.translator.diff.wire;

import dev.ts2java.translator.diff.shape.Alternative;
import dev.ts2java.translator.diff.shape.Shape;
import dev.ts2java.translator.diff.shape.Structure;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Says whether a shape admits a JSON value, as its generated class would. */
public final class Membership {
  private Membership() {}

  public static Verdict of(Shape shape, @Nullable Object value) {
    if (shape.checksDropped() && value instanceof Map<?, ?> object) {
      return ofUnion(shape, object);
    }
    Verdict verdict = Verdict.NO;
    for (Alternative alternative : shape.alternatives()) {
      verdict = verdict.or(of(alternative, value));
      if (verdict == Verdict.YES) {
        break;
      }
    }
    return verdict;
  }

  static Verdict of(Alternative alternative, @Nullable Object value) {
    Verdict verdict = of(alternative.structure(), value);
    return verdict == Verdict.NO
        ? verdict
        : verdict.and(CheckRunner.run(alternative.checks(), value));
  }

  /** What a writer may put under a name. */
  public static Shape written(Structure.Properties object, String name) {
    Structure.Property property = object.content().named().get(name);
    if (property != null) {
      return property.shape();
    }
    return object.content().indexes().stream()
        .filter(it -> of(it.key(), name) != Verdict.NO)
        .map(it -> it.value().optional(true))
        .findFirst()
        .orElse(Shape.ABSENT);
  }

  /** What a reader takes under a name. */
  public static Shape read(Structure.Properties object, String name) {
    return drops(object, name) && !object.content().closed()
        ? Shape.ANYTHING.optional(true)
        : written(object, name);
  }

  /** Whether an object neither declares a name nor has an index signature for it. */
  public static boolean drops(Structure.Properties object, String name) {
    return !object.content().named().containsKey(name)
        && object.content().indexes().stream().allMatch(it -> of(it.key(), name) == Verdict.NO);
  }

  private static Verdict of(Structure structure, @Nullable Object value) {
    if (structure instanceof Structure.Literal it) {
      return Verdict.of(Objects.equals(it.value(), value));
    } else if (structure instanceof Structure.Properties it) {
      return value instanceof Map<?, ?> object ? ofObject(it, object) : Verdict.NO;
    } else if (structure instanceof Structure.Items it) {
      return value instanceof List<?> array ? ofArray(it.content(), array) : Verdict.NO;
    } else if (structure instanceof Structure.Unknown) {
      return Verdict.UNKNOWN;
    }
    return Verdict.of(
        structure == Structure.Scalar.STRING
            ? value instanceof String
            : structure == Structure.Scalar.NUMBER ? value instanceof Double : value != null);
  }

  private static Verdict ofObject(Structure.Properties shape, Map<?, ?> object) {
    Verdict verdict = Verdict.YES;
    for (Map.Entry<String, Structure.Property> it : shape.content().named().entrySet()) {
      Shape property = it.getValue().shape();
      if (!property.optional() && !object.containsKey(it.getKey())) {
        if (property.alternatives().stream().noneMatch(Membership::mayAdmitAbsence)) {
          return Verdict.NO;
        }
        verdict = Verdict.UNKNOWN;
      }
    }
    for (Map.Entry<?, ?> entry : object.entrySet()) {
      verdict = verdict.and(of(read(shape, String.valueOf(entry.getKey())), entry.getValue()));
      if (verdict == Verdict.NO) {
        break;
      }
    }
    return verdict;
  }

  /** The libraries differ on whether a property that takes any value may be left out. */
  private static boolean mayAdmitAbsence(Alternative alternative) {
    return alternative.structure() instanceof Structure.Unknown
        || (alternative.structure() == Structure.Scalar.ANY && !alternative.checks().isEmpty());
  }

  private static Verdict ofArray(Structure.Items.Content shape, List<?> array) {
    Verdict verdict = Verdict.of(shape.admitsLength(array.size()));
    for (int i = 0; i < array.size() && verdict != Verdict.NO; i++) {
      verdict = verdict.and(of(shape.at(i, array.size()), array.get(i)));
    }
    return verdict;
  }

  /** Which member is read decides what is dropped, so it is unknown where they disagree. */
  private static Verdict ofUnion(Shape union, Map<?, ?> object) {
    List<Structure.Properties> candidates = Tags.candidates(union, object);
    boolean open = candidates.stream().anyMatch(it -> !it.content().indexes().isEmpty());
    Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
    for (Alternative alternative : union.alternatives()) {
      Structure structure = alternative.structure();
      if (structure instanceof Structure.Properties it && !candidates.contains(it)) {
        continue;
      }
      Verdict verdict = of(alternative, object);
      if (verdict != Verdict.NO && !open && structure instanceof Structure.Properties member) {
        List<String> dropped =
            object.keySet().stream().map(String::valueOf).filter(it -> drops(member, it)).toList();
        if (dropped.isEmpty() && verdict == Verdict.YES) {
          return verdict;
        }
        for (String name : dropped) {
          verdict = verdict.and(ofDropped(name, object.get(name), candidates));
        }
        verdicts.add(verdict);
      } else if (verdict != Verdict.NO) {
        return verdict;
      }
    }
    return verdicts.size() > 1 ? Verdict.UNKNOWN : verdicts.stream().findAny().orElse(Verdict.NO);
  }

  private static Verdict ofDropped(
      String name, @Nullable Object value, List<Structure.Properties> candidates) {
    return candidates.stream()
        .filter(it -> declares(it, name))
        .map(it -> of(written(it, name), value))
        .reduce(Verdict::or)
        .orElse(Verdict.YES);
  }

  /** A property that is only forbidden is not declared. */
  static boolean declares(Structure.Properties object, String name) {
    Structure.Property property = object.content().named().get(name);
    return property != null && !property.shape().equals(Shape.ABSENT);
  }
}
