package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Kind;
import dev.ts2java.runtime.schema.internal.value.JsonTree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A node with its own messages, and the steps that follow it. */
public final class Chain implements Node {
  private final Node base;
  private final Wording wording;
  private final List<Step> steps;

  /** Whether {@code strict()} came last, so that a message is for the undeclared keys. */
  private final boolean focusesOnKeys;

  /** The step that came last, which a dialect may have put before others; or -1. */
  private final int newest;

  private Chain(Node base, Wording wording, List<Step> steps, int newest, boolean focusesOnKeys) {
    this.base = base;
    this.wording = wording;
    this.steps = steps;
    this.newest = newest;
    this.focusesOnKeys = focusesOnKeys;
  }

  public static Chain of(Node base) {
    return new Chain(base, Wording.NONE, List.of(), -1, false);
  }

  /** Returns the base alone where nothing is added to it. */
  public Node simplest() {
    return steps.isEmpty() && wording.equals(Wording.NONE) ? base : this;
  }

  public Wording wording() {
    return wording;
  }

  public List<Step> steps() {
    return steps;
  }

  public <N extends @NonNull Object> N baseAs(Class<N> kind, String method) {
    if (!kind.isInstance(base)) {
      throw new IllegalArgumentException(method + "() does not apply to these rules");
    }
    return kind.cast(base);
  }

  /** Returns whether a length is that of a set or a map. */
  public boolean countsMembers() {
    return (base instanceof SetNode || base instanceof MapNode) && lastReplacing() < 0;
  }

  public Chain withBase(Node other) {
    return new Chain(other, wording, steps, -1, false);
  }

  public Chain withWording(Wording other) {
    return new Chain(base, other, steps, newest, focusesOnKeys);
  }

  public Chain focusedOnKeys() {
    return new Chain(base, wording, steps, -1, true);
  }

  /** Returns this chain with other steps, among which is the one that was just added. */
  public Chain withSteps(List<Step> others, int added) {
    return new Chain(base, wording, List.copyOf(others), added, false);
  }

  public Chain append(Step step) {
    List<Step> more = new ArrayList<>(steps);
    more.add(step);
    return withSteps(more, steps.size());
  }

  public Chain worded(Message message) {
    if (newest >= 0) {
      return changeLast("message", step -> step.worded(message));
    }
    return withWording(
        focusesOnKeys ? wording.withUnknownKeys(message) : wording.withGeneral(message));
  }

  public Chain changeLast(String method, UnaryOperator<Step> change) {
    if (newest < 0) {
      throw new IllegalArgumentException(method + "() must follow a check or a refinement");
    }
    List<Step> changed = new ArrayList<>(steps);
    changed.set(newest, change.apply(steps.get(newest)));
    return withSteps(changed, newest);
  }

  @Override
  public @Nullable Object parse(@Nullable Object value, Run run) {
    int mark = run.mark();
    int first = run.checksOutput() ? lastTransforming() : -1;
    if (first >= 0) {
      // A pipe's own rules see to what its transforms leave.
      return follow(
          value, value, steps.get(first).role() == Step.Role.PIPE ? first : first + 1, mark, run);
    }
    return isCapped(value, mark, run) ? value : follow(value, base.parse(value, run), 0, mark, run);
  }

  private boolean isCapped(@Nullable Object value, int mark, Run run) {
    Step cap = base instanceof ScalarNode ? null : run.dialect().cap(base, steps, value);
    if (cap != null) {
      run.cut(mark);
      cap.action().apply(value, run, false);
      adjust(steps.indexOf(cap), value, mark, run);
      run.change(mark, finding -> finding.raised(Severity.ABORT));
    }
    return cap != null;
  }

  @Override
  public @Nullable Object read(Input in, Run run) {
    if (in.kind() != Kind.ARRAY && in.kind() != Kind.OBJECT) {
      int mark = run.mark();
      Object scalar = JsonTree.read(in);
      return follow(scalar, base.parse(scalar, run), 0, mark, run);
    }
    for (Step step : steps) {
      if (run.dialect().checksInput(step)) {
        return parse(JsonTree.read(in), run);
      }
    }
    int mark = run.mark();
    Object value = base.read(in, run);
    // The size of a stream shows only at its end.
    return isCapped(value, mark, run) ? value : follow(value, value, 0, mark, run);
  }

  private @Nullable Object follow(
      @Nullable Object input, @Nullable Object parsed, int first, int mark, Run run) {
    Dialect dialect = run.dialect();
    if (run.mark() > mark) {
      run.change(
          mark, it -> it.source() == base ? it.worded(dialect.authored(wording, it.fault())) : it);
    }
    Object value = parsed;
    int early = 0;
    for (int index = first; index < steps.size(); index++) {
      Step step = steps.get(index);
      int before = run.mark();
      if (before > mark && !proceeds(step, mark, run)) {
        continue;
      }
      if (dialect.checksInput(step)) {
        step.action().apply(input, run, before > mark);
      } else {
        value = step.action().apply(value, run, before > mark);
      }
      if (run.mark() > before && step.role() != Step.Role.PIPE) {
        adjust(index, value, before, run);
        early = dialect.arrange(this, index, run.since(mark), before - mark, early);
      }
    }
    return value;
  }

  private static boolean proceeds(Step step, int mark, Run run) {
    List<Finding> findings = run.since(mark);
    return run.dialect().proceeds(step.role(), findings)
        || (step.paths() != null && findings.stream().noneMatch(step::isHeldBackBy));
  }

  /** Applies a step's modifiers to what it has found. */
  private void adjust(int index, @Nullable Object value, int mark, Run run) {
    Step step = steps.get(index);
    Dialect dialect = run.dialect();
    boolean isOwn = steps.subList(0, index + 1).stream().noneMatch(it -> it.role().replaces());
    List<Object> path = dialect.forwarded(step.path(), value);
    run.change(
        mark,
        found ->
            found
                .worded(step.message())
                .worded(isOwn ? dialect.inherited(wording, found.fault()) : null)
                .raised(step.aborts() ? Severity.ABORT : Severity.CONTINUE)
                .underAll(path));
  }

  private int lastReplacing() {
    int index = steps.size() - 1;
    while (index >= 0 && !steps.get(index).role().replaces()) {
      index--;
    }
    return index;
  }

  private int lastTransforming() {
    for (int index = steps.size() - 1; index >= 0; index--) {
      Step step = steps.get(index);
      if (step.role() == Step.Role.TRANSFORM
          || (step.argument() instanceof Node next && next.transforms())) {
        return index;
      }
    }
    return -1;
  }

  @Override
  public Node inner() {
    return base;
  }

  @Override
  public Node core() {
    return base.core();
  }

  @Override
  public boolean mayBeLeftOut() {
    int last = lastReplacing();
    return last < 0
        ? base.mayBeLeftOut()
        : steps.get(last).argument() instanceof Node next && next.mayBeLeftOut();
  }

  @Override
  public List<Node> fieldsNamed(String name) {
    List<Node> own = base.fieldsNamed(name);
    int last = lastReplacing();
    return own.isEmpty() && last >= 0 && steps.get(last).argument() instanceof Node next
        ? next.fieldsNamed(name)
        : own;
  }

  @Override
  public boolean transforms() {
    return lastTransforming() >= 0 || base.transforms();
  }
}
