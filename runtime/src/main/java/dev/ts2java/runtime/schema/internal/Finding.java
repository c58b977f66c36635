package dev.ts2java.runtime.schema.internal;

import dev.ts2java.runtime.schema.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An issue on its way out. Unions drop most, so it has no message yet, and remember some, so it is
 * immutable.
 *
 * @param source the node or step that found it
 * @param halts whether a pipe stopped at it, which enclosing objects and arrays do not notice
 */
public record Finding(
    Fault fault,
    Severity severity,
    @Nullable Object source,
    @Nullable Path path,
    @Nullable Message message,
    boolean halts) {
  /** A name or an index, and the steps inside it. */
  public record Path(Object key, @Nullable Path inner) {}

  public static Finding of(Fault fault, Severity severity, @Nullable Object source) {
    return new Finding(fault, severity, source, null, null, false);
  }

  /** Returns this finding as the enclosing object or array sees it. */
  public Finding under(Object key) {
    return new Finding(fault, severity, source, new Path(key, path), message, false);
  }

  Finding underAll(List<Object> keys) {
    Finding finding = this;
    for (int index = keys.size() - 1; index >= 0; index--) {
      finding = finding.under(keys.get(index));
    }
    return finding;
  }

  /** Returns this finding with another argument. */
  public Finding about(Object argument) {
    Fault changed = new Fault(fault.flaw(), fault.input(), argument);
    return new Finding(changed, severity, source, path, message, halts);
  }

  public Finding halting(boolean halt) {
    return new Finding(fault, severity, source, path, message, halt);
  }

  /** Returns this finding, made at least as severe as {@code least}. */
  public Finding raised(Severity least) {
    return severity.compareTo(least) >= 0
        ? this
        : new Finding(fault, least, source, path, message, halts);
  }

  /** Gives it a message, unless it has one. */
  Finding worded(@Nullable Message words) {
    if (words == null || fault.flaw() == Flaw.UNFIT) {
      return this;
    }
    Message both = message == null ? words : new Message.Either(message, words);
    return new Finding(fault, severity, source, path, both, halts);
  }

  public boolean stops() {
    return halts || severity != Severity.CONTINUE;
  }

  public List<Object> keys() {
    List<Object> keys = new ArrayList<>();
    for (Path step = path; step != null; step = step.inner()) {
      keys.add(step.key());
    }
    return keys;
  }

  Report report(Dialect dialect) {
    Words words =
        fault.flaw() == Flaw.UNFIT
            ? new Words(
                "unrepresentable",
                "Java cannot hold this value: " + fault.text(),
                "Java cannot hold this value")
            : dialect.words(fault);
    Report plain =
        new Report(
            words.code(),
            keys(),
            words.message(),
            words.discreet(),
            Values.released(fault.input()));
    String authored = message == null ? null : message.of(plain);
    return authored == null
        ? plain
        : new Report(plain.code(), plain.path(), authored, authored, plain.input());
  }
}
