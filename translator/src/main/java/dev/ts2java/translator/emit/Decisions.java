package dev.ts2java.translator.emit;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Plan;
import dev.ts2java.translator.plan.Signature;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the emitter of code has decided as it went, beyond the plan. */
public final class Decisions {
  /** What the Java makes sure of at a place, or takes on trust. */
  public enum Check {
    /** That a value is neither null nor undefined. */
    PRESENCE,
    /** That a list, a string or an object has something at an index. */
    ELEMENT,
    /** That the place, which passes a nothing off as a value, is not reached. */
    NOTHING,
    /** That a value is what its type says. */
    TYPE,
    /** That JSON text fits the type that it is read as. */
    JSON,
    /** That a number has no fraction. */
    INTEGER,
    /** That an object can take a write. */
    WRITE,
    /** That an object is of a subclass. */
    SUBCLASS,
    /** That a value is one of an enum's. */
    CONSTANT,
    /** That each property of an object fits another type, once it is read. */
    VIEW,
    /** Nothing: Java cannot see a type variable or a type argument. */
    ERASED
  }

  /** A method or a constructor, with the names of its parameters; a lambda has no names. */
  public record Routine(
      JavaClass owner, Function function, Signature signature, @Nullable List<String> names) {}

  /**
   * A field of a class or a module, or a local variable. Its span takes in its initializer.
   *
   * @param key its name in TypeScript
   */
  public record Holder(
      JavaClass owner, Span span, String key, TypeUse use, String name, JavaType type) {
    public static Holder of(JavaClass owner, Stmt.Declare node, String name, JavaType type) {
      Span own = node.span();
      Expr value = node.value();
      Span whole =
          value == null || value.span().file() != own.file()
              ? own
              : new Span(own.file(), own.start(), Math.max(own.end(), value.span().end()));
      return new Holder(owner, whole, node.variable().name(), node.variable().type(), name, type);
    }
  }

  private final Plan plan;
  private final Map<Span, Routine> routines = new LinkedHashMap<>();
  private final Map<List<Object>, Holder> holders = new LinkedHashMap<>();
  private final Map<Span, Set<Check>> checks = new LinkedHashMap<>();
  private final Set<Span> expressions = new HashSet<>();

  public Decisions(Plan plan) {
    this.plan = plan;
  }

  public void add(Routine routine) {
    Function function = routine.function();
    // A field's getter and setter both have its place and no name, and the getter comes first.
    if (function.name().isEmpty() && routine.names() != null) {
      routines.putIfAbsent(function.span(), routine);
    } else {
      routines.put(function.span(), routine);
    }
  }

  public void add(Holder holder) {
    holders.put(List.of(holder.span(), holder.key()), holder);
  }

  public void add(Span place, Check check) {
    checks.computeIfAbsent(place, key -> EnumSet.noneOf(Check.class)).add(check);
  }

  public void addExpression(Span place) {
    expressions.add(place);
  }

  /** The plan that the code was written against. */
  public Plan plan() {
    return plan;
  }

  public @Nullable Routine routineAt(Span function) {
    return routines.get(function);
  }

  public Collection<Holder> holders() {
    return Collections.unmodifiableCollection(holders.values());
  }

  /** By the places of their expressions. Some were only written on trial, and are in no file. */
  public Map<Span, Set<Check>> checks() {
    return Collections.unmodifiableMap(checks);
  }

  /** The places of the expressions that have been written. */
  public Set<Span> expressions() {
    return Collections.unmodifiableSet(expressions);
  }
}
