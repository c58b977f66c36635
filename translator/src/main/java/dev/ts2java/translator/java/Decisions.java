package dev.ts2java.translator.java;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the generator has decided as it went, beyond the plan, for an explanation. */
public final class Decisions {

  /** A method or a constructor, with its parameters; a lambda has none here. */
  public record Routine(
      JavaClass owner, Function function, Signature signature, @Nullable List<Local> parameters) {}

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

  private final Map<Span, Routine> routines = new LinkedHashMap<>();
  private final Map<List<Object>, Holder> holders = new LinkedHashMap<>();
  private final Map<Span, Set<Check>> checks = new LinkedHashMap<>();
  private final List<Span> expressions = new ArrayList<>();

  public void add(Routine routine) {
    Function function = routine.function();
    // A field's getter and setter both have its place and no name, and the getter comes first.
    if (function.name().isEmpty() && routine.parameters() != null) {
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

  /**
   * Adds the checks that the finished code has, and counts the places of those that TypeScript does
   * not have.
   */
  public int addChecks(List<JavaExpr.Place> places) {
    Set<Span> added = new HashSet<>();
    for (JavaExpr.Place it : places) {
      add(it.span(), it.check());
      if (it.added()) {
        added.add(it.span());
      }
    }
    return added.size();
  }

  public void addExpression(Span place) {
    expressions.add(place);
  }

  public void addAll(Decisions later) {
    later.routines.values().forEach(this::add);
    holders.putAll(later.holders);
    later.checks.forEach((place, all) -> all.forEach(it -> add(place, it)));
    expressions.addAll(later.expressions);
  }

  public @Nullable Routine routineAt(Span function) {
    return routines.get(function);
  }

  public Collection<Holder> holders() {
    return Collections.unmodifiableCollection(holders.values());
  }

  /** By the places of their expressions. */
  public Map<Span, Set<Check>> checks() {
    return Collections.unmodifiableMap(checks);
  }

  /** The places of the expressions that have been written. */
  public Set<Span> expressions() {
    return Set.copyOf(expressions);
  }
}
