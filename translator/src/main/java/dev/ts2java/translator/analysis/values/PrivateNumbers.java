package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Walker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds the parameters, results and fields that may become ints: those which only the program's own
 * code can use, and whose every use it names.
 */
final class PrivateNumbers extends Walker {
  /** A field or a method of a class and its relatives. */
  record Name(int family, String key) {}

  /** The result of a function, or of all methods of one name. */
  record Result(Object function) {}

  private static final TypeUse NUMBER = TypeUse.of(DataType.Scalar.NUMBER);

  private final Declarations declarations;
  private final Predicate<SourceFile> isOpen;

  /** The functions by their ids, and the methods by their names. */
  private final Map<Object, List<Function>> functions = new HashMap<>();

  private final Set<Name> fields = new HashSet<>();

  /** The fields that serve as indexes or for bits. */
  private final Set<Name> whole = new HashSet<>();

  /** What is used in a way that the analysis does not follow. */
  private final Set<Object> escaped = new HashSet<>();

  /** The classes whose objects {@code Object.assign} may write to. */
  private final Set<Integer> assigned = new HashSet<>();

  /** A file is open where the runtime or Java code may find what is private in it. */
  PrivateNumbers(Declarations declarations, Predicate<SourceFile> isOpen) {
    this.declarations = declarations;
    this.isOpen = isOpen;
    model(declarations.model);
    functions.keySet().removeAll(escaped);
    fields.retainAll(whole);
    fields.removeIf(it -> escaped.contains(it) || assigned.contains(it.family()));
  }

  Map<Object, List<Function>> functions() {
    return functions;
  }

  Set<Name> fields() {
    return fields;
  }

  /** What a callee or a property names; null for anything but a function or a class's member. */
  @Nullable Object nameOf(Expr node) {
    if (node instanceof Expr.Named it) {
      return it.function();
    } else if (!(node instanceof Expr.Property)) {
      return null;
    }
    Expr.Property it = (Expr.Property) node;
    return it.owner() instanceof Expr.ClassName owner
        ? nameOf(owner.definition(), it.name())
        : it.member() instanceof Member.Declared member
            ? nameOf(member.definition(), member.key())
            : null;
  }

  Name nameOf(int definition, String key) {
    return new Name(declarations.familyOf(definition), key);
  }

  @Override
  public void module(ModuleCode module) {
    module.functions().forEach(it -> offer(it.id(), it));
    module.schemas().forEach(it -> escaped.addAll(it.functions().values()));
    super.module(module);
  }

  @Override
  public void classCode(ClassCode code) {
    code.methods().forEach(it -> offer(nameOf(code.definition(), it.name()), it));
    for (ClassCode.Field it : code.fields()) {
      boolean isPlain =
          it.type().equals(NUMBER)
              && it.traits().equals(Set.of(Function.Trait.PRIVATE))
              && it.writes() != ClassCode.Writes.LATE
              && !isOpen.test(it.span().file());
      Name name = nameOf(code.definition(), it.name());
      if (!isPlain || !fields.add(name)) {
        escaped.add(name);
      }
    }
    super.classCode(code);
  }

  private void offer(Object name, Function function) {
    List<Function> all = functions.computeIfAbsent(name, key -> new ArrayList<>());
    all.add(function);
    if (function.is(Function.Trait.PUBLIC)
        || function.is(Function.Trait.GETTER)
        || function.is(Function.Trait.SETTER)
        || function.is(Function.Trait.TAKES_THIS)
        || function.name().startsWith("[")
        || function.parameters().size() != all.get(0).parameters().size()
        || function.parameters().stream().anyMatch(it -> it.optional() || it.rest())
        || isOpen.test(function.span().file())) {
      escaped.add(name);
    }
  }

  @Override
  public void expression(Expr node) {
    if (node instanceof Expr.Call call) {
      call(call);
      return;
    }
    Object name = nameOf(node);
    if (node instanceof Expr.Property it && it.member() instanceof Member.ByAlternative each) {
      for (Member member : each.members()) {
        if (member instanceof Member.Declared own) {
          escaped.add(nameOf(own.definition(), own.key()));
        }
      }
    } else if (name != null
        && !(node instanceof Expr.Property it
            && it.member() instanceof Member.Declared member
            && member.kind() == Member.Kind.FIELD
            && it.owner() instanceof Expr.Self)) {
      escaped.add(name);
    } else if (node instanceof Expr.Index it) {
      wantsInteger(it.key());
    } else if (node instanceof Expr.Binary it && ExpressionRanges.isOnBits(it.operator())) {
      wantsInteger(it.left());
      wantsInteger(it.right());
    } else if (node instanceof Expr.Assign it
        && (ExpressionRanges.isOnBits(it.operator()) || mayBeBits(it.value()))) {
      wantsInteger(it.target());
    }
    super.expression(node);
  }

  private void call(Expr.Call call) {
    Expr callee = call.callee();
    Object name = nameOf(callee);
    if (name == null || call.arguments().stream().anyMatch(Expr.Spread.class::isInstance)) {
      expression(callee);
    } else if (callee instanceof Expr.Property it) {
      expression(it.owner());
    }
    if (callee instanceof Expr.BuiltIn it && it.which() == BuiltIn.OBJECT_ASSIGN) {
      for (Expr argument : call.arguments()) {
        ClassCode code = declarations.classOf(argument.valueType().type());
        assigned.add(code == null ? -1 : declarations.familyOf(code.definition()));
      }
    } else if (callee instanceof Expr.Property it && it.name().matches("char(Code)?At")) {
      call.arguments().forEach(this::wantsInteger);
    }
    call.arguments().forEach(this::expression);
  }

  private boolean mayBeBits(Expr value) {
    return value instanceof Expr.Binary it
        ? ExpressionRanges.isOnBits(it.operator())
        : value instanceof Expr.Call call && nameOf(call.callee()) != null;
  }

  private void wantsInteger(Expr value) {
    if (value instanceof Expr.Increment it) {
      wantsInteger(it.operand());
    } else if (value instanceof Expr.Binary it
        && (it.operator().equals("+") || it.operator().equals("-"))) {
      wantsInteger(it.left());
      wantsInteger(it.right());
    } else if (nameOf(value) instanceof Name it) {
      whole.add(it);
    }
  }
}
