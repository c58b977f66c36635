package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Walker;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the code that can run while an object is made, and what it does with {@code this}. */
final class Construction extends Walker {
  /**
   * A method, a getter or the accessor of a field, or else a setter, in all classes that descend
   * from one.
   */
  private record Key(int family, String name, boolean setter) {}

  private record Method(ClassCode owner, Function function) {}

  private final Declarations declarations;
  private final Map<Key, List<Method>> methods = new HashMap<>();
  private final Set<Integer> extended = new HashSet<>();
  private final Set<Key> early = new HashSet<>();
  private final Set<Integer> finalClasses = new HashSet<>();
  private final Set<Span> incomplete = new HashSet<>();
  private final Deque<Method> pending = new ArrayDeque<>();
  private @Nullable ClassCode owner;

  /** Whether the code that is walked comes after all that assigns the fields. */
  private boolean afterFields;

  Construction(Declarations declarations) {
    this.declarations = declarations;
    List<ClassCode> classes =
        declarations.model.modules().stream().flatMap(it -> it.classes().stream()).toList();
    for (ClassCode code : classes) {
      if (code.base() instanceof DataType.Defined it) {
        extended.add(it.definition());
      }
      code.methods().stream()
          .filter(it -> !it.is(Function.Trait.STATIC))
          .forEach(
              it ->
                  methods
                      .computeIfAbsent(
                          keyOf(code.definition(), it.name(), it.is(Function.Trait.SETTER)),
                          key -> new ArrayList<>())
                      .add(new Method(code, it)));
    }
    classes.forEach(this::constructor);
    afterFields = false;
    while (!pending.isEmpty()) {
      Method next = pending.remove();
      owner = next.owner();
      function(next.function());
    }
  }

  boolean isFinalClass(int definition) {
    return finalClasses.contains(definition);
  }

  boolean isComplete(Expr.Self self) {
    return !incomplete.contains(self.span());
  }

  boolean isCalledEarly(int definition, String key, boolean setter) {
    return early.contains(keyOf(definition, key, setter));
  }

  private Key keyOf(int definition, String name, boolean setter) {
    return new Key(declarations.familyOf(definition), name, setter);
  }

  /**
   * The Nullness Checker takes an object of a final class to be made once its fields are assigned.
   */
  private void constructor(ClassCode code) {
    owner = code;
    List<Stmt> body = code.constructor().body();
    int calls = body.size();
    while (calls > 0
        && (body.get(calls - 1) instanceof Stmt.Comment
            || (body.get(calls - 1) instanceof Stmt.Evaluate it
                && it.expression() instanceof Expr.Call))) {
      calls--;
    }
    for (int i = 0; i < body.size(); i++) {
      afterFields = i >= calls && !extended.contains(code.definition());
      statement(body.get(i));
    }
  }

  @Override
  public void expression(Expr node) {
    Expr target =
        node instanceof Expr.Assign it
            ? it.target()
            : node instanceof Expr.Increment it ? it.operand() : null;
    while (target instanceof Expr.OnOne it) {
      target = it.operand();
    }
    if (target instanceof Expr.Property it && isSelf(it.owner())) {
      use(it, true);
      if (node instanceof Expr.Assign plain && plain.operator().isEmpty()) {
        expression(plain.value());
        return;
      }
    }
    if (node instanceof Expr.Property it && isSelf(it.owner())) {
      use(it, false);
    } else if (node instanceof Expr.Call it && it.callee() instanceof Expr.Self) {
      it.arguments().forEach(this::expression);
    } else if (isSelf(node) && afterFields) {
      finalClasses.add(Objects.requireNonNull(owner).definition());
    } else if (isSelf(node)) {
      incomplete.add(node.span());
    } else if (!(node instanceof Expr.Call it
        && it.callee() instanceof Expr.BuiltIn callee
        && callee.which() == BuiltIn.INTRINSIC_CLASS_NAME
        && isSelf(it.arguments().get(0)))) {
      super.expression(node);
    }
  }

  private static boolean isSelf(Expr node) {
    return node instanceof Expr.Self it && it.of() != Expr.Self.Of.LITERAL;
  }

  /** A class uses its own fields without their accessors. */
  private void use(Expr.Property member, boolean writes) {
    ClassCode code = Objects.requireNonNull(owner);
    boolean direct =
        member.owner() instanceof Expr.Self self
            && self.of() == Expr.Self.Of.CLASS
            && code.fields().stream()
                .anyMatch(
                    it ->
                        it.name().equals(member.name())
                            && !it.traits().contains(Function.Trait.STATIC));
    Key key = keyOf(code.definition(), member.name(), writes);
    if (!direct && early.add(key)) {
      pending.addAll(methods.getOrDefault(key, List.of()));
    }
  }
}
