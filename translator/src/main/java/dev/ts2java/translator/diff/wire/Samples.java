package dev.ts2java.translator.diff.wire;

import dev.ts2java.translator.diff.shape.Alternative;
import dev.ts2java.translator.diff.shape.Check;
import dev.ts2java.translator.diff.shape.Shape;
import dev.ts2java.translator.diff.shape.Structure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes small values of a shape. There is none where a type has no JSON, such as a function. */
final class Samples {
  private static final List<Object> ANY = List.of("a", 0.0, false, List.of(), Map.of(), "1", 1.0);

  private final Map<Alternative, Sample> known = new HashMap<>();
  private final Set<Alternative> underWay = new HashSet<>();

  /** Those without a value, as long as the ones that are under way have none. */
  private final Set<Alternative> failed = new HashSet<>();

  Optional<Sample> of(Shape shape) {
    return shape.written().stream()
        .sorted(Comparator.comparingInt(Samples::rank))
        .flatMap(it -> of(it).stream())
        .findFirst();
  }

  /** The smallest first, and those that need no guess before those that do. */
  private static int rank(Alternative it) {
    return it.structure() instanceof Structure.Unknown || !it.checks().isEmpty()
        ? 3
        : it.structure() instanceof Structure.Properties ? 2 : it.isNull() ? 0 : 1;
  }

  /** Where no value that is tried passes the checks, it is one that does not. */
  Optional<Sample> of(Alternative alternative) {
    Sample sample = known.get(alternative);
    if (sample != null || failed.contains(alternative) || !underWay.add(alternative)) {
      return Optional.ofNullable(sample);
    }
    Optional<Sample> found =
        tried(alternative, List.of())
            .filter(it -> CheckRunner.run(alternative.checks(), it.value()) != Verdict.NO)
            .findFirst()
            .or(() -> tried(alternative, List.of()).findFirst());
    underWay.remove(alternative);
    if (found.isPresent()) {
      known.put(alternative, found.get());
      failed.clear();
    } else if (!underWay.isEmpty()) {
      failed.add(alternative);
    } else {
      failed.clear();
    }
    return found;
  }

  /** Values of a structure, among them those at the limits of its own checks and of others. */
  Stream<Sample> tried(Alternative alternative, List<Check> others) {
    List<Check> checks = Stream.concat(alternative.checks().stream(), others.stream()).toList();
    Structure structure = alternative.structure();
    if (structure instanceof Structure.Literal it) {
      return Stream.of(new Sample(it.value()));
    } else if (structure instanceof Structure.Properties it) {
      return Stream.concat(Stream.of(0), sizes(checks)).flatMap(size -> object(it, size).stream());
    } else if (structure instanceof Structure.Items it) {
      return Stream.concat(Stream.of(it.content().least()), sizes(checks))
          .filter(it.content()::admitsLength)
          .flatMap(size -> array(it, size, -1, new Sample(null)).stream());
    }
    Stream<Object> values =
        structure == Structure.Scalar.STRING
            ? Probes.strings(checks)
            : structure == Structure.Scalar.NUMBER
                ? Probes.numbers(checks)
                : Stream.of(ANY.stream(), Probes.numbers(checks), Probes.strings(checks))
                    .flatMap(it -> it);
    return values.map(Sample::new);
  }

  private static Stream<Integer> sizes(List<Check> checks) {
    return checks.isEmpty()
        ? Stream.empty()
        : Stream.concat(Stream.of(1, 2), Probes.sizes(checks).stream());
  }

  /** The required properties, and further ones until it has {@code size}. */
  Optional<Sample> object(Structure.Properties shape, int size) {
    Optional<Map<String, @Nullable Object>> required = required(shape, "");
    required.ifPresent(
        object ->
            Stream.concat(
                    shape.content().named().keySet().stream(),
                    IntStream.range(0, shape.content().indexes().isEmpty() ? 0 : size)
                        .mapToObj(i -> "a" + i))
                .takeWhile(name -> object.size() < size)
                .filter(name -> !object.containsKey(name))
                .forEach(
                    name ->
                        of(Membership.written(shape, name))
                            .ifPresent(it -> object.put(name, it.value()))));
    return required.map(Sample::new);
  }

  /** An object that has a value under a name, or with null for that, lacks the name. */
  Optional<Sample> object(Structure.Properties shape, String name, @Nullable Sample part) {
    return required(shape, name)
        .map(
            object -> {
              if (part == null) {
                object.remove(name);
              } else {
                object.put(name, part.value());
              }
              return new Sample(object);
            });
  }

  private Optional<Map<String, @Nullable Object>> required(
      Structure.Properties shape, String givenLater) {
    Map<String, @Nullable Object> object = new LinkedHashMap<>();
    for (Map.Entry<String, Structure.Property> it : shape.content().named().entrySet()) {
      if (!it.getValue().shape().optional()) {
        Optional<Sample> value = of(it.getValue().shape());
        if (value.isEmpty() && (givenLater.isEmpty() || !it.getKey().equals(givenLater))) {
          return Optional.empty();
        }
        object.put(it.getKey(), value.map(Sample::value).orElse(null));
      }
    }
    return Optional.of(object);
  }

  /** An array of a length, with a value at an index unless that is negative. */
  Optional<Sample> array(Structure.Items shape, int length, int index, Sample part) {
    List<@Nullable Object> array = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      Optional<Sample> item = i == index ? Optional.of(part) : of(shape.content().at(i, length));
      if (item.isEmpty()) {
        return Optional.empty();
      }
      array.add(item.get().value());
    }
    return Optional.of(new Sample(array));
  }

  /** An object or an array with a part at a name or an index, as long as its checks want it. */
  Optional<Sample> around(Alternative whole, Step step, @Nullable Sample part) {
    if (whole.structure() instanceof Structure.Properties it) {
      return object(it, step.name(), part);
    }
    Structure.Items items = (Structure.Items) whole.structure();
    List<Sample> arrays =
        Stream.concat(Stream.of(step.length()), Probes.sizes(whole.checks()).stream())
            .filter(it -> it >= step.length() && items.content().admitsLength(it))
            .flatMap(it -> array(items, it, step.index(), Objects.requireNonNull(part)).stream())
            .toList();
    return arrays.stream()
        .filter(it -> CheckRunner.run(whole.checks(), it.value()) != Verdict.NO)
        .findFirst()
        .or(() -> arrays.stream().findFirst());
  }
}
