package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.TooDeep;
import dev.ts2java.runtime.schema.internal.convert.Target;
import dev.ts2java.runtime.schema.internal.value.Fields;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs a schema's nodes on a whole value, and brings the result to its Java type. */
public record Parser(Dialect dialect, Node root, Target type) {
  public Outcome parse(@Nullable Object value) {
    return bounded(new Run(dialect, null, false), run -> root.parse(Values.bare(value), run), type);
  }

  /** Excess depth is left to the codecs, since the stream cannot be read on from there. */
  public Outcome read(Input in) {
    Run run = new Run(dialect, in.tokens(), false);
    return finish(run, root.read(in, run), type);
  }

  /** Holds a value to the rules for what is parsed. */
  public Outcome check(@Nullable Object value) {
    return bounded(new Run(dialect, null, true), run -> root.parse(Values.bare(value), run), null);
  }

  public Outcome defaultOf(String property) {
    Target target = type.property(property);
    for (Node field : root.fieldsNamed(property)) {
      Preset declared = field.preset();
      if (target != null && declared != null) {
        return bounded(
            new Run(dialect, null, false), run -> defaultOf(field, declared, run), target);
      }
    }
    throw new IllegalArgumentException("There is no property " + property + " with a default");
  }

  /** A default that breaks its own rules is still what a builder starts from. */
  private @Nullable Object defaultOf(Node field, Preset declared, Run run) {
    Object parsed = dialect.missing(root, field, "", run);
    return run.cut(0).isEmpty() && parsed != Fields.ABSENT ? parsed : declared.get();
  }

  public List<Report> reports(Outcome outcome) {
    return outcome.findings().stream().map(finding -> finding.report(dialect)).toList();
  }

  private static Outcome bounded(
      Run run, Function<Run, @Nullable Object> parse, @Nullable Target target) {
    String problem;
    try {
      return finish(run, parse.apply(run), target);
    } catch (TooDeep deep) {
      problem = "nested more than " + TooDeep.LIMIT + " levels deep, or it contains itself";
    } catch (StackOverflowError overflow) {
      problem = "nested too deeply for this thread's stack";
    }
    run.cut(0);
    run.unfit(new Mismatch(problem), Values.UNDEFINED);
    return new Outcome(null, run.cut(0));
  }

  private static Outcome finish(Run run, @Nullable Object value, @Nullable Target target) {
    Object result = value;
    if (run.mark() == 0 && target != null) {
      try {
        result = run.conversion().apply(target, value);
      } catch (Mismatch failure) {
        run.unfit(failure, value);
      }
    }
    return new Outcome(result, run.cut(0));
  }
}
