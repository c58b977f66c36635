package dev.ts2java.runtime.schema.internal.dialect;

import dev.ts2java.runtime.json.internal.codec.Lazy;
import dev.ts2java.runtime.schema.internal.Flaw;
import dev.ts2java.runtime.schema.internal.Node;
import dev.ts2java.runtime.schema.internal.Outcome;
import dev.ts2java.runtime.schema.internal.Run;
import dev.ts2java.runtime.schema.internal.UnionNode;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** valibot's variant, which tries each object whose discriminators take their values. */
final class VariantNode implements Node {
  private final String key;
  private final UnionNode options;
  private final Lazy<List<Candidate>> candidates;

  /** An object, with the keys of all the variants around it and its schemas for them. */
  private record Candidate(Node node, List<String> keys, List<Node> fields) {}

  VariantNode(String key, List<Node> options) {
    this.key = key;
    this.options = new UnionNode(options, false);
    this.candidates = new Lazy<>(() -> flatten(options, List.of(key)));
  }

  private static List<Candidate> flatten(List<Node> options, List<String> keys) {
    List<Candidate> all = new ArrayList<>();
    for (Node option : options) {
      if (option.core() instanceof VariantNode nested) {
        all.addAll(
            flatten(
                nested.options.options(),
                Stream.concat(keys.stream(), Stream.of(nested.key)).distinct().toList()));
        continue;
      }
      List<Node> fields =
          keys.stream().flatMap(name -> option.fieldsNamed(name).stream().limit(1)).toList();
      if (fields.size() < keys.size()) {
        throw new IllegalArgumentException("An option of a variant lacks one of " + keys);
      }
      all.add(new Candidate(option, keys, fields));
    }
    return all;
  }

  @Override
  public List<Node> options() {
    return options.options();
  }

  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    if (value == null || !Values.isObject(value)) {
      return run.wrongType(this, value);
    }
    return run.once(this, value, () -> choose(value, Values.properties(value), run));
  }

  private @Nullable Object choose(Object value, Map<?, ?> properties, Run run) {
    Outcome best = null;
    for (Candidate candidate : candidates.get()) {
      if (fittingKeys(candidate, properties, run) == candidate.keys().size()) {
        Outcome outcome = run.attempt(candidate.node(), value);
        if (best == null || (!best.isTyped() && outcome.isTyped())) {
          best = outcome;
        }
        if (best.isClean()) {
          break;
        }
      }
    }
    if (best != null) {
      return run.accept(best);
    }
    blame(properties, run);
    return value;
  }

  private static int fittingKeys(Candidate candidate, Map<?, ?> properties, Run run) {
    int count = 0;
    for (; count < candidate.keys().size(); count++) {
      String name = candidate.keys().get(count);
      Node field = candidate.fields().get(count);
      if (properties.containsKey(name)
          ? !run.attempt(field, Values.property(properties, name)).isClean()
          : Valibot.optionalIn(field) == null) {
        break;
      }
    }
    return count;
  }

  /** Blames the innermost discriminator that was reached, and among equals, one that is there. */
  private void blame(Map<?, ?> properties, Run run) {
    String blamed = key;
    int depth = 0;
    List<String> expected = new ArrayList<>();
    for (Candidate candidate : candidates.get()) {
      int reached = fittingKeys(candidate, properties, run);
      String name = candidate.keys().get(reached);
      boolean isMoreTelling = properties.containsKey(name) && !properties.containsKey(blamed);
      if (!name.equals(blamed) && (reached > depth || (reached == depth && isMoreTelling))) {
        blamed = name;
        depth = reached;
        expected.clear();
      }
      if (name.equals(blamed)) {
        expected.add(Valibot.expects(candidate.fields().get(reached)));
      }
    }
    int mark = run.mark();
    run.refuse(this, Flaw.DISCRIMINATOR, Values.property(properties, blamed), expected);
    run.place(mark, blamed);
  }

  @Override
  public String kind() {
    return "variant";
  }

  @Override
  public List<Node> fieldsNamed(String name) {
    return options.fieldsNamed(name);
  }

  @Override
  public boolean transforms() {
    return options.transforms();
  }
}
