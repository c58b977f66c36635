package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.ClassDecl;
import dev.ts2java.translator.java.CodeClass;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaMember;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Local;
import dev.ts2java.translator.java.TreeRewriter;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.Plan;
import dev.ts2java.translator.plan.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Names local variables, so that none hides another or a static field. Those of the source choose
 * first, and a name that is taken gets a number.
 */
public final class NameLocals extends TreeRewriter {
  /** A variable, and the stretch of the method in which it is in scope. */
  private static final class Extent {
    final Local local;
    final int start;
    int end;

    Extent(Local local, int start) {
      this.local = local;
      this.start = start;
    }
  }

  /** The names of temporaries that say less than their classes do. */
  private static final Set<String> VAGUE = Set.of("value", "result", "item", "found", "it");

  private final List<Extent> extents = new ArrayList<>();
  private final Deque<Extent> open = new ArrayDeque<>();

  private NameLocals() {}

  /**
   * Names those of one class. A module's code names its own fields without the class before them.
   */
  public static CodeClass in(CodeClass type, Plan plan) {
    Set<String> fields =
        type.id() >= 0
            ? Set.of()
            : type.members().stream()
                .flatMap(
                    it ->
                        it instanceof JavaMember.Field field
                            ? Stream.of(field.variable().name())
                            : Stream.empty())
                .collect(Collectors.toSet());
    for (JavaMember member : type.members()) {
      NameLocals locals = new NameLocals();
      locals.scoped(
          List.of(),
          () ->
              member instanceof JavaMember.Field ? member.rewrite(locals) : locals.member(member));
      // A record names every static field with its class.
      locals.choose(member instanceof ClassDecl ? Set.of() : fields, plan);
    }
    return type;
  }

  private void choose(Set<String> fields, Plan plan) {
    Map<String, List<Extent>> taken = new HashMap<>();
    for (Extent it :
        extents.stream().sorted(Comparator.comparing(each -> !each.local.isInSource())).toList()) {
      boolean isVague =
          !it.local.isInSource()
              && VAGUE.contains(it.local.name())
              && it.local.type().content().base() instanceof JavaType.Own;
      String wanted =
          it.local.isUnnamed() || isVague
              ? nameOf(it.local.type().content(), plan)
              : it.local.name();
      String name = wanted;
      for (int i = 2;
          fields.contains(name)
              || taken.getOrDefault(name, List.of()).stream()
                  .anyMatch(other -> other.start < it.end && it.start < other.end);
          i++) {
        name = wanted + i;
      }
      it.local.rename(name);
      taken.computeIfAbsent(name, key -> new ArrayList<>()).add(it);
    }
  }

  private static String nameOf(JavaType type, Plan plan) {
    if (type.base() == Library.LIST) {
      JavaType item = type.arguments().get(0).content();
      return item.base() instanceof JavaType.Own
          ? Spelling.inCode(
              nameOf(item, plan)
                      .replaceFirst("(?<=[^aeiou])y$", "ie")
                      .replaceFirst("(?<=[sx]|[cs]h)$", "e")
                  + "s")
          : item.base() == Library.STRING ? "texts" : "items";
    }
    String name =
        type.base() instanceof JavaType.Own it
            ? plan.get(it.id()).name().simpleName()
            : type.base() == Library.STRING
                ? "text"
                : type.base() instanceof Library it
                        && !it.type().isArray()
                        && !type.unboxed().isPrimitive()
                    ? it.type().getSimpleName()
                    : "value";
    String own = Spelling.inCode(name.replaceFirst("^Of(?=[A-Z])", "as"));
    // A name in capitals, such as URL, would hide its class.
    return Character.isUpperCase(own.charAt(0))
        ? Spelling.inCode(own.toLowerCase(Locale.ROOT))
        : own;
  }

  private static List<Local> declaredBy(List<Value> labels) {
    return !labels.isEmpty() && labels.get(0).code() instanceof JavaExpr.Pattern it
        ? it.variables()
        : List.of();
  }

  private void declare(Local local) {
    Extent extent = new Extent(local, extents.size());
    extents.add(extent);
    open.push(extent);
  }

  private <T> T scoped(List<Local> declared, Supplier<T> work) {
    int outer = open.size();
    declared.forEach(this::declare);
    T result = work.get();
    while (open.size() > outer) {
      open.pop().end = extents.size();
    }
    return result;
  }

  @Override
  public List<JavaStmt> block(List<JavaStmt> statements) {
    return scoped(List.of(), () -> super.block(statements));
  }

  @Override
  public List<JavaStmt> function(List<Local> parameters, List<JavaStmt> body) {
    return scoped(parameters, () -> block(body));
  }

  @Override
  public JavaExpr sequence(JavaExpr.Sequence node) {
    return scoped(
        List.of(),
        () -> new JavaExpr.Sequence(super.block(node.statements()), value(node.value())));
  }

  @Override
  public JavaMember member(JavaMember member) {
    return scoped(
        member instanceof ClassDecl it
            ? it.components().stream().map(ClassDecl.Component::variable).toList()
            : List.of(),
        () -> super.member(member));
  }

  @Override
  public Value value(Value value) {
    if (value.code() instanceof JavaExpr.Anonymous it) {
      return scoped(
          it.members().stream()
              .flatMap(
                  each ->
                      each instanceof JavaMember.Field field
                          ? Stream.of(field.variable())
                          : Stream.empty())
              .toList(),
          () -> super.value(value));
    } else if (value.code() instanceof JavaExpr.InstanceOf it && it.binding() != null) {
      // Its scope is Java's to decide, and ends with its block at the latest.
      declare(Objects.requireNonNull(it.binding()));
    } else if (value.code() instanceof JavaExpr.Select it) {
      value(it.subject());
      it.arms().forEach(arm -> scoped(declaredBy(arm.labels()), () -> value(arm.value())));
      return value;
    }
    return super.value(value);
  }

  @Override
  public JavaStmt statement(JavaStmt statement) {
    if (statement instanceof JavaStmt.Declare it) {
      declare(it.local());
    } else if (statement instanceof JavaStmt.Loop it && it.counter() != null) {
      return scoped(
          List.of(Objects.requireNonNull(it.counter()).local()), () -> super.statement(statement));
    } else if (statement instanceof JavaStmt.Switch it) {
      value(it.subject());
      it.cases().forEach(each -> function(declaredBy(each.labels()), each.body()));
      return statement;
    } else if (statement instanceof JavaStmt.ForEach it) {
      value(it.items());
      function(List.of(it.item()), it.body());
      return statement;
    } else if (statement instanceof JavaStmt.Try it) {
      JavaStmt.Declare resource = it.resource();
      JavaStmt.Catch handler = it.handler();
      scoped(
          List.of(),
          () ->
              block(
                  resource == null
                      ? it.body()
                      : Stream.concat(Stream.of(resource), it.body().stream()).toList()));
      if (handler != null) {
        function(List.of(handler.thrown()), handler.body());
      }
      block(it.finalizer());
      return statement;
    }
    return super.statement(statement);
  }
}
