package dev.ts2java.frontend.check;

import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.flow.Growth;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.NodeMap;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Keys;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives variables and parameters their declared types, and checks what they start as. */
final class Bindings {
  private final Checker checker;
  private final Types types;
  private final NodeMap<Node, Type> known = new NodeMap<>();
  private final NodeMap<Node, Type> values = new NodeMap<>();

  Bindings(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  static @Nullable TypeNode annotationOf(@Nullable Node declarer) {
    if (declarer instanceof Declaration.Variable it) {
      return it.type();
    }
    return declarer instanceof Signature.Parameter it
        ? it.type()
        : declarer instanceof Statement.Catch it ? it.type() : null;
  }

  Type typeOf(Binding.Identifier name) {
    return checker.once(known, name, () -> declared(name));
  }

  /** Whether its type is known, and is not being worked out. */
  boolean isSettled(Binding.Identifier name) {
    return known.get(name) != Type.Intrinsic.ANY;
  }

  Type ofValue(Expression value) {
    return checker.once(values, value, () -> types.widening.forConstant(checker.check(value)));
  }

  /** Whether it has no declared type, and so takes the type of what is assigned to it. */
  boolean evolves(Declaration.Variable variable) {
    Expression initializer = variable.initializer();
    Declaration.Variables statement = statementOf(variable);
    return (types.places.areInferred()
            ? types.places.evolves(variable)
            : checker.strictness.noImplicitAny())
        && variable.type() == null
        && variable.binding() instanceof Binding.Identifier
        && !statement.modifiers().has(Modifiers.Keyword.EXPORT)
        && (Forms.isEmptyArray(initializer)
            || (statement.kind() != Declaration.VariableKind.CONST
                && (initializer == null ? loopOf(variable) == null : Forms.isNothing(initializer))))
        && !checker.outline(variable).isAmbient(variable);
  }

  private Declaration.Variables statementOf(Declaration.Variable variable) {
    return (Declaration.Variables) Objects.requireNonNull(checker.parentOf(variable));
  }

  private @Nullable Statement loopOf(Declaration.Variable variable) {
    Statement statement = statementOf(variable);
    return checker.parentOf(statement) instanceof Statement loop
            && Forms.loopTarget(loop) == statement
        ? loop
        : null;
  }

  private Type declared(Binding.Identifier name) {
    Node holder = Objects.requireNonNull(checker.parentOf(name));
    if (holder instanceof Declaration.Variable it && evolves(it)) {
      return Forms.isEmptyArray(it.initializer()) ? Growth.UNFILLED : Type.Intrinsic.ANY;
    }
    Type type = heldBy(holder);
    Node declarer = checker.outline(name).declarerOf(name);
    if (!(declarer instanceof Declaration.Variable variable) || variable.type() != null) {
      return holder instanceof Binding.Element && annotationOf(declarer) == null
          ? types.widening.forMutable(type)
          : type;
    } else if (statementOf(variable).kind() != Declaration.VariableKind.CONST) {
      boolean unset =
          types.places.areInferred()
              && variable.initializer() == null
              && loopOf(variable) == null
              && !checker.outline(name).isAmbient(name);
      return types.places.of(
          name, unset ? Type.Intrinsic.UNDEFINED : types.widening.forMutable(type));
    }
    if (holder == variable
        && variable.initializer() instanceof Expression.Call
        && checker.parentOf(statementOf(variable)) == null) {
      types.constants.note(types.resolve(type), variable);
    }
    boolean makesSymbol =
        variable.initializer() instanceof Expression.Call it
            && Set.of("Symbol", "Symbol.for").contains(it.callee().span().text());
    return makesSymbol ? Keys.symbolAt(name.span()) : types.widening.forConstant(type);
  }

  /** The type of what a variable, a parameter, a catch clause or a part of a pattern binds. */
  Type heldBy(Node holder) {
    TypeNode annotation = annotationOf(holder);
    if (holder instanceof Binding.Element it) {
      return checker.patterns.typeOf(it);
    } else if (holder instanceof Signature.Parameter it) {
      Type type = checker.functions.typeOf(it);
      return it.optional() ? types.unions.orUndefined(type) : type;
    } else if (annotation != null) {
      return checker.evaluate(annotation, holder);
    } else if (holder instanceof Declaration.Variable it) {
      return valueFor(it.binding());
    }
    return checker.strictness.useUnknownInCatchVariables()
        ? Type.Intrinsic.UNKNOWN
        : Type.Intrinsic.ANY;
  }

  /** The type of the value that a binding starts with. */
  Type valueFor(Binding binding) {
    Node holder = Objects.requireNonNull(checker.parentOf(binding));
    if (!(holder instanceof Declaration.Variable variable)) {
      return holder instanceof Binding.Element it ? checker.patterns.startOf(it) : heldBy(holder);
    }
    Expression initializer = variable.initializer();
    TypeNode annotation = variable.type();
    if (initializer == null) {
      Statement loop = loopOf(variable);
      return loop == null ? Type.Intrinsic.ANY : checker.iteration.valueIn(loop);
    }
    return checker.check(
        initializer,
        annotation != null
            ? Context.of(checker.evaluate(annotation, variable))
            : checker.patterns.contextOf(binding, initializer));
  }

  /** A parameter is not undefined where its default is not. */
  Type withDefault(Type declared, Signature.Parameter parameter) {
    Expression initializer = parameter.initializer();
    if (initializer == null || !types.members(declared).contains(Type.Intrinsic.UNDEFINED)) {
      return declared;
    }
    Type fallback =
        checker.once(values, initializer, () -> checker.check(initializer, Context.of(declared)));
    return checker.facts.mayBeUndefined(fallback)
        ? declared
        : types.unions.withoutUndefined(declared);
  }

  /** Checks a variable, a parameter, a catch clause or a part of a pattern. */
  void check(Node holder, Binding binding, @Nullable Expression initializer) {
    Type declared = binding instanceof Binding.Identifier it ? typeOf(it) : heldBy(holder);
    boolean annotated =
        annotationOf(
                holder instanceof Binding.Element
                    ? checker.outline(holder).declarerOf(holder)
                    : holder)
            != null;
    if (initializer != null && (annotated || !(holder instanceof Declaration.Variable))) {
      Type value = checker.check(initializer, Context.of(declared));
      if (annotated && !(declared instanceof Type.UniqueSymbol)) {
        checker.mismatches.require(
            initializer, value, declared, binding.span(), Problem.NOT_ASSIGNABLE);
      }
    } else if (initializer != null && !checker.typings.narrowed.containsKey(initializer)) {
      valueFor(binding);
    }
    for (Node part : Children.of(binding)) {
      if (part instanceof Binding.Element it && !(it.target() instanceof Binding.Hole)) {
        check(it, it.target(), it.initializer());
      }
    }
  }
}
