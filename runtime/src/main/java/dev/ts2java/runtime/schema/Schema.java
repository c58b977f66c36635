package dev.ts2java.runtime.schema;

import dev.ts2java.runtime.json.internal.io.Input;
import dev.ts2java.runtime.json.internal.io.Mismatch;
import dev.ts2java.runtime.json.internal.model.Unchecked;
import dev.ts2java.runtime.schema.internal.Chain;
import dev.ts2java.runtime.schema.internal.Dialect;
import dev.ts2java.runtime.schema.internal.Outcome;
import dev.ts2java.runtime.schema.internal.Parser;
import dev.ts2java.runtime.schema.internal.Report;
import dev.ts2java.runtime.schema.internal.SchemaAccess;
import dev.ts2java.runtime.schema.internal.convert.Target;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rules that give values of a Java type. It is immutable, and safe to share between threads. */
public final class Schema<T extends @Nullable Object> extends Rules {
  static {
    SchemaAccess.describeWith(schema -> ((Schema<?>) schema).parser.root());
    SchemaAccess.readWith((schema, in) -> read((Schema<?>) schema, in));
  }

  private final Parser parser;

  Schema(Dialect dialect, Chain chain, Target type) {
    super(dialect, chain, type);
    this.parser = new Parser(dialect, chain.simplest(), type);
  }

  /**
   * Parses maps, lists, scalars, generated objects or any other stored value.
   *
   * @throws SchemaException with every issue
   */
  public T parse(@Nullable Object value) {
    return Unchecked.<T>cast(valueOf(parser.parse(value)));
  }

  /** The same, with a failure as a result. An exception from a callback is still thrown. */
  public ParseResult<T> safeParse(@Nullable Object value) {
    Outcome outcome = parser.parse(value);
    return outcome.isClean()
        ? ParseResult.<T>of(Unchecked.<T>cast(outcome.value()))
        : ParseResult.<T>failed(failure(outcome));
  }

  /** Returns whether {@link #parse} would succeed. */
  public boolean accepts(@Nullable Object value) {
    return parser.parse(value).isClean();
  }

  /**
   * Returns the issues of a value that Java code built, by the rules that apply to parsed values. A
   * transform and what stands before it are skipped, and no fallback hides an issue.
   */
  public List<Issue> check(T value) {
    return issues(parser.check(value));
  }

  /**
   * Returns a fresh default of a property, as the type of its accessor.
   *
   * @throws IllegalArgumentException if there is no such property, or it has no default
   */
  @SuppressWarnings("TypeParameterUnusedInFormals") // A generated builder knows its own types.
  public <V extends @Nullable Object> V defaultOf(String property) {
    return Unchecked.<V>cast(valueOf(parser.defaultOf(property)));
  }

  static @Nullable Object read(Schema<?> schema, Input in) {
    Outcome outcome = schema.parser.read(in);
    if (outcome.isClean()) {
      return outcome.value();
    }
    List<Report> reports = schema.parser.reports(outcome);
    throw Mismatch.ofAll(
        reports.stream()
            .map(it -> new Mismatch.Line(it.path(), it.message(), it.discreet()))
            .toList(),
        new SchemaException(
            schema.parser.dialect().errorName(), reports.stream().map(Issue::of).toList()));
  }

  private @Nullable Object valueOf(Outcome outcome) {
    if (!outcome.isClean()) {
      throw failure(outcome);
    }
    return outcome.value();
  }

  private List<Issue> issues(Outcome outcome) {
    return parser.reports(outcome).stream().map(Issue::of).toList();
  }

  private SchemaException failure(Outcome outcome) {
    return new SchemaException(parser.dialect().errorName(), issues(outcome));
  }
}
