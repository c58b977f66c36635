package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Callable;
import dev.ts2java.frontend.types.Guard;
import dev.ts2java.frontend.types.Keys;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Relation;
import dev.ts2java.frontend.types.Shape;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Union;
import dev.ts2java.frontend.types.Unions;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Narrows one reference by a condition that is known to be true, or false. */
final class Conditions {
  /** tsc follows constants that stand for conditions this deep. */
  private static final int ALIAS_DEPTH = 5;

  private final Flows flows;
  private final Types types;
  private final Facts facts;
  private final Refinements refinements;
  private final Subject subject;
  private int aliases;

  Conditions(Flows flows, Subject subject) {
    this.flows = flows;
    this.types = flows.types;
    this.facts = flows.facts;
    this.refinements = flows.refinements;
    this.subject = subject;
  }

  Type narrow(Type type, Expression condition, boolean outcome) {
    Expression negated = Forms.operandOf("!", condition);
    Expression aliased = aliases < ALIAS_DEPTH ? subject.aliasedBy(condition) : null;
    if (negated != null) {
      return narrow(type, negated, !outcome);
    } else if (aliased != null) {
      aliases++;
      Type narrowed = narrow(type, aliased, outcome);
      aliases--;
      return narrowed;
    } else if (condition instanceof Expression.Parenthesized
        || condition instanceof Expression.NonNull
        || condition instanceof Expression.Satisfies) {
      return narrow(type, (Expression) Children.of(condition).get(0), outcome);
    } else if (condition instanceof Expression.Binary it) {
      return binary(type, it, outcome);
    } else if (condition instanceof Expression.Call it) {
      Callable effects = mentionsSubject(it) ? flows.operands.effectsOf(it) : null;
      Guard guard =
          effects == null || (!outcome && Forms.isOptionalChain(it)) ? null : effects.guard();
      return guard == null || guard.asserts() ? type : byGuard(type, it, guard, outcome);
    }
    return truthiness(type, condition, outcome);
  }

  private boolean mentionsSubject(Expression.Call call) {
    Expression receiver = Forms.receiverOf(Forms.withoutParentheses(call.callee()));
    return (receiver != null && subject.is(receiver))
        || call.arguments().stream()
            .anyMatch(
                it ->
                    subject.is(it)
                        || subject.guards(it)
                        || (Forms.isAccess(it)
                            && subject.is(Objects.requireNonNull(Forms.receiverOf(it)))));
  }

  Type byPresence(Type type, Expression operand, boolean present) {
    Type reached = present && subject.guards(operand) ? facts.present(type) : type;
    return subject.narrow(reached, operand, present ? facts::present : facts::absent);
  }

  private Type truthiness(Type type, Expression value, boolean truthy) {
    Type reached = truthy && subject.guards(value) ? facts.present(type) : type;
    return subject.narrow(reached, value, truthy ? facts::truthy : facts::falsy);
  }

  /** After a call that asserts something, or whose result is a predicate. */
  Type byGuard(Type type, Expression.Call call, Guard guard, boolean holds) {
    Expression argument =
        guard.position() == Guard.THIS
            ? Forms.receiverOf(Forms.withoutParentheses(call.callee()))
            : guard.position() < call.arguments().size()
                ? call.arguments().get(guard.position())
                : null;
    Type proved = guard.type();
    if (argument == null) {
      return type;
    } else if (proved == null) {
      return Forms.isLiteral(argument, false) ? Type.Intrinsic.NEVER : narrow(type, argument, true);
    }
    boolean reached =
        subject.guards(argument)
            && (holds
                ? !facts.mayBeUndefined(proved)
                : types.members(proved).stream().allMatch(Unions::isNullish));
    return subject.narrow(
        reached ? facts.present(type) : type,
        argument,
        it -> refinements.byCandidate(it, proved, false, holds));
  }

  private Type binary(Type type, Expression.Binary node, boolean outcome) {
    Expression left = node.left();
    Expression right = node.right();
    return switch (node.operator()) {
      case "=", "||=", "&&=", "??=" -> truthiness(narrow(type, right, outcome), left, outcome);
      case "===", "==" -> comparison(type, node, outcome);
      case "!==", "!=" -> comparison(type, node, !outcome);
      case "instanceof" -> instance(type, node, outcome);
      case "in" -> presence(type, node, outcome);
      case "," -> narrow(type, right, outcome);
      case "&&", "||" ->
          outcome == node.operator().equals("&&")
              ? narrow(narrow(type, left, outcome), right, outcome)
              : types.unions.of(List.of(narrow(type, left, outcome), narrow(type, right, outcome)));
      default -> type;
    };
  }

  private Type comparison(Type type, Expression.Binary node, boolean equal) {
    boolean loose = node.operator().length() == 2;
    Expression left = Forms.withoutParentheses(node.left());
    Expression right = Forms.withoutParentheses(node.right());
    boolean leftFirst = subject.is(left) || !subject.is(right);
    Type narrowed =
        comparison(type, leftFirst ? left : right, leftFirst ? right : left, loose, equal);
    return subject.is(left) || subject.is(right)
        ? narrowed
        : comparison(narrowed, right, left, loose, equal);
  }

  private Type comparison(
      Type type, Expression side, Expression other, boolean loose, boolean equal) {
    Expression inspected = Forms.operandOf("typeof", side);
    Object literal = other instanceof Expression.Literal it ? it.value() : null;
    if (inspected != null && literal instanceof String kind) {
      boolean reached = subject.guards(inspected) && equal == !kind.equals("undefined");
      return subject.narrow(
          reached ? facts.present(type) : type,
          inspected,
          it -> refinements.byTypeof(it, kind, equal));
    } else if (equal
        && side instanceof Expression.Access it
        && it.name().text().equals("constructor")
        && subject.is(it.object())) {
      Type made = instanceOf(flows.operands.typeOf(other));
      Type kept = facts.keep(type, member -> types.fits(member, made, Relation.SUBTYPE));
      return types.members(kept).isEmpty() ? type : kept;
    } else if (literal instanceof Boolean value
        && !subject.is(side)
        && !Forms.isAccess(side)
        && subject.tagIn(side, type) == null) {
      return narrow(type, side, equal == value);
    }
    boolean reached =
        subject.guards(side) && provesPresence(flows.operands.typeOf(other), loose, equal);
    return subject.narrow(
        reached ? facts.present(type) : type,
        side,
        it ->
            types.resolve(it) == Type.Intrinsic.ANY
                ? it
                : refinements.byEquality(it, flows.operands.typeOf(other), loose, equal));
  }

  /** Whether a chain that does or does not equal such a value cannot have been cut short. */
  private boolean provesPresence(Type other, boolean loose, boolean equal) {
    Predicate<Type> skipped =
        it -> it == Type.Intrinsic.UNDEFINED || (loose && it == Type.Intrinsic.NULL);
    List<Type> values = types.members(other);
    return equal
        ? values.stream()
            .noneMatch(skipped.or(it -> it == Type.Intrinsic.ANY || it == Type.Intrinsic.UNKNOWN))
        : values.stream().allMatch(skipped);
  }

  private Type instance(Type type, Expression.Binary node, boolean outcome) {
    if (!subject.is(node.left())) {
      return outcome && subject.guards(node.left()) ? facts.present(type) : type;
    }
    Type constructor = flows.operands.typeOf(node.right());
    Type proved = provedBy(constructor);
    if (proved != null) {
      return refinements.byCandidate(type, proved, false, outcome);
    }
    Type instance = types.unions.map(constructor, this::instanceOf);
    if (types.resolve(instance) == Type.Intrinsic.ANY) {
      // Of a class that is not known, nothing but its name can be trusted.
      return outcome && types.resolve(constructor) == Type.Intrinsic.ANY
          ? Type.Intrinsic.ANY
          : type;
    }
    return outcome || !(types.resolve(instance) instanceof Union)
        ? refinements.byCandidate(type, instance, true, outcome)
        : type;
  }

  /** What a class's own {@code Symbol.hasInstance} proves, if it is a predicate. */
  private @Nullable Type provedBy(Type constructor) {
    Property test =
        types.shapeOf(constructor).properties().get(Keys.symbolNamed("hasInstance").key());
    CallSignature signature = test == null ? null : types.signatures.soleSignatureOf(test.type());
    return signature == null ? null : types.signatures.erased(signature).guarded();
  }

  /** What has a private name: the instances of the class that declares it, or that class itself. */
  private Type holderOf(Expression.Identifier name) {
    Outline outline = types.names.outlineOf(name);
    for (Node outer = outline.parentOf(name); outer != null; outer = outline.parentOf(outer)) {
      if (outer instanceof Declaration.ClassDeclaration) {
        Type statics = types.values.typeOf(outline.symbolOf(outer));
        for (Type holder : List.of(instanceOf(statics), statics)) {
          if (types.properties.find(holder, name.name()) != null) {
            return holder;
          }
        }
      }
    }
    return Type.Intrinsic.ANY;
  }

  private Type instanceOf(Type constructor) {
    Shape shape = types.shapeOf(constructor);
    Property prototype = shape.properties().get("prototype");
    if (prototype != null && types.resolve(prototype.type()) != Type.Intrinsic.ANY) {
      return prototype.type();
    }
    return shape.constructs().isEmpty()
        ? Type.Intrinsic.ANY
        : types.unions.of(
            shape.constructs().stream().map(it -> types.signatures.erased(it).result()).toList());
  }

  private Type presence(Type type, Expression.Binary node, boolean outcome) {
    if (subject.is(node.right())) {
      return node.left() instanceof Expression.Identifier it && it.name().startsWith("#")
          ? refinements.byCandidate(type, holderOf(it), true, outcome)
          : refinements.byPresence(type, flows.operands.typeOf(node.left()), outcome);
    }
    boolean isTheProperty =
        node.left() instanceof Expression.Literal key
            && subject.isExactlyOptional(node.right(), Primitives.text(key.value()));
    return isTheProperty && outcome ? facts.defined(type) : type;
  }
}
