package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.js.Js;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.io.TokenReader;
import dev.ts2java.runtime.json.internal.io.TooDeep;
import dev.ts2java.runtime.schema.internal.convert.Conversion;
import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The state of one parse. A node takes a {@link #mark} before it runs another, and the findings
 * from there on are that one's. So success allocates no path.
 */
public final class Run {
  private final Dialect dialect;
  private final boolean checksOutput;
  private final Conversion conversion;
  private final List<Finding> findings = new ArrayList<>();
  private int depth;

  /** How many unions and intersections are under way. Outside them, no value is parsed twice. */
  private int forks;

  private @Nullable Map<Object, Map<Node, Outcome>> outcomes;

  Run(Dialect dialect, @Nullable TokenReader tokens, boolean checksOutput) {
    this.dialect = dialect;
    this.checksOutput = checksOutput;
    this.conversion = new Conversion(tokens);
  }

  Dialect dialect() {
    return dialect;
  }

  /** Returns whether the value is one that parsing should have given, and no input. */
  public boolean checksOutput() {
    return checksOutput;
  }

  public Conversion conversion() {
    return conversion;
  }

  public int mark() {
    return findings.size();
  }

  public void add(Finding finding) {
    findings.add(finding);
  }

  /** Adds a finding that leaves the value its type. */
  public void flag(Flaw flaw, @Nullable Object input, @Nullable Object argument) {
    add(Finding.of(new Fault(flaw, input, argument), Severity.CONTINUE, null));
  }

  /** Adds a finding that does not. */
  public void refuse(Node source, Flaw flaw, @Nullable Object input, @Nullable Object argument) {
    add(Finding.of(new Fault(flaw, input, argument), Severity.STOP, source));
  }

  /** Reports a value of the wrong type, and returns it. */
  public @Nullable Object wrongType(Node source, @Nullable Object input) {
    refuse(source, Flaw.TYPE, input, source);
    return input;
  }

  public void unfit(Mismatch failure, @Nullable Object value) {
    for (Mismatch.Line line : failure.lines()) {
      Object input = Values.bare(value);
      for (Object key : line.path()) {
        input = Js.isNothing(input) ? Values.UNDEFINED : Js.get(input, Js.string(key));
      }
      Fault fault = new Fault(Flaw.UNFIT, input, line.problem());
      add(Finding.of(fault, Severity.ABORT, null).underAll(line.path()));
    }
  }

  /** Returns a live view of the findings from a mark on. */
  public List<Finding> since(int mark) {
    return findings.subList(mark, findings.size());
  }

  /** Removes the findings from a mark on, and returns them. */
  public List<Finding> cut(int mark) {
    if (findings.size() == mark) {
      return List.of();
    }
    List<Finding> taken = List.copyOf(since(mark));
    since(mark).clear();
    return taken;
  }

  public void change(int mark, UnaryOperator<Finding> change) {
    for (int index = mark; index < findings.size(); index++) {
      findings.set(index, change.apply(findings.get(index)));
    }
  }

  /** Places the findings from a mark on under a name or an index. */
  public void place(int mark, Object key) {
    if (findings.size() > mark) {
      change(mark, finding -> finding.under(key));
    }
  }

  /** Parses a property or an element. */
  public @Nullable Object inner(Node node, @Nullable Object value, Object key) {
    int mark = mark();
    depth = TooDeep.deeper(depth);
    Object result = node.parse(Values.bare(value), this);
    depth--;
    place(mark, key);
    return result;
  }

  /** Parses a member of a set or a map, whose path may have any length. */
  @Nullable Object member(Node node, @Nullable Object value, List<Object> path) {
    int mark = mark();
    depth = TooDeep.deeper(depth);
    Object result = node.parse(Values.bare(value), this);
    depth--;
    change(mark, finding -> finding.halting(false).underAll(path));
    return Values.released(result);
  }

  /** Parses a bare value, with no effect until the outcome is accepted. */
  public Outcome attempt(Node node, @Nullable Object value) {
    int mark = mark();
    forks++;
    Object result = node.parse(value, this);
    forks--;
    return new Outcome(result, cut(mark));
  }

  public @Nullable Object accept(Outcome outcome) {
    if (!outcome.isClean()) {
      findings.addAll(outcome.findings());
    }
    return outcome.value();
  }

  /** Runs a node that forks at most once for each object, which keeps nested ones linear. */
  public @Nullable Object once(
      Node node, @Nullable Object value, Supplier<@Nullable Object> parse) {
    if (forks == 0 || value == null || !Values.isObject(value)) {
      return parse.get();
    }
    Map<Object, Map<Node, Outcome>> known = outcomes == null ? new IdentityHashMap<>() : outcomes;
    outcomes = known;
    Map<Node, Outcome> byNode = known.computeIfAbsent(value, unused -> new IdentityHashMap<>(2));
    Outcome outcome = byNode.get(node);
    if (outcome == null) {
      int mark = mark();
      outcome = new Outcome(parse.get(), cut(mark));
      byNode.put(node, outcome);
    }
    return accept(outcome);
  }
}
