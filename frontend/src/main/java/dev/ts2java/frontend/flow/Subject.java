package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The reference that is being narrowed, and the ways in which a condition can mention it. */
final class Subject {
  /** A property of the subject that tells its members apart; a chain may have skipped it. */
  record Tag(String name, boolean chained) {}

  private final Flows flows;
  private final Types types;
  private final Query query;

  Subject(Flows flows, Query query) {
    this.flows = flows;
    this.types = flows.types;
    this.query = query;
  }

  boolean is(Node node) {
    return query.reference().equals(flows.paths.of(node));
  }

  /** Whether the expression is an optional chain that goes through the subject. */
  boolean guards(Expression chain) {
    Expression link = Forms.withoutParentheses(chain);
    while (types.strictness.strictNullChecks() && Forms.isOptionalChain(link)) {
      link = Objects.requireNonNull(Forms.receiverOf(link));
      if (is(link)) {
        return true;
      }
    }
    return false;
  }

  /** The condition that a constant stands for, where the subject cannot have changed since. */
  @Nullable Expression aliasedBy(Expression condition) {
    Expression value = constantValue(condition);
    return value != null
            && !is(condition)
            && flows.paths.isConstant(query.reference(), query.node())
        ? value
        : null;
  }

  /** A constant that is read before its declaration has ended stands for nothing yet. */
  private @Nullable Expression constantValue(Expression name) {
    Symbol symbol = name instanceof Expression.Identifier it ? flows.paths.symbolOf(it) : null;
    return symbol != null
            && flows.variables.isConst(symbol)
            && flows.variables.declarerOf(symbol) instanceof Declaration.Variable variable
            && variable.type() == null
            && variable.binding() instanceof Binding.Identifier
            && (variable.span().file() != name.span().file()
                || variable.span().end() <= name.span().start()
                || flows.containerOf(variable) != flows.containerOf(name))
        ? variable.initializer()
        : null;
  }

  /** The tag that an expression reads, directly or through a constant. */
  @Nullable Tag tagIn(Expression expression, Type current) {
    Tag tag = accessIn(Forms.withoutParentheses(expression));
    return tag != null
            && (types.properties.isTag(query.declared(), tag.name())
                || types.properties.isTag(current, tag.name()))
        ? tag
        : null;
  }

  private @Nullable Tag accessIn(Expression expression) {
    if (Forms.isAccess(expression)) {
      return is(Objects.requireNonNull(Forms.receiverOf(expression)))
              && flows.paths.keyOf(expression) instanceof String name
          ? new Tag(name, Forms.isOptionalChain(expression))
          : null;
    }
    Expression value = constantValue(expression);
    if (value != null) {
      return Forms.isAccess(value) ? accessIn(value) : null;
    }
    Symbol symbol =
        expression instanceof Expression.Identifier it ? flows.paths.symbolOf(it) : null;
    return symbol == null || flows.variables.declarerOf(symbol) == null
        ? null
        : destructured(symbol);
  }

  /** The members whose tag can be what is left of the tag's type. */
  Type byTag(Type type, Tag tag, UnaryOperator<Type> narrow) {
    boolean skips = tag.chained() && flows.facts.mayBeNullish(type);
    Type all = types.properties.read(skips ? flows.facts.present(type) : type, tag.name());
    if (all == null) {
      return type;
    }
    Type left = narrow.apply(skips ? types.unions.orUndefined(all) : all);
    return flows.facts.keep(
        type,
        member -> {
          Type own =
              Objects.requireNonNullElse(
                  types.properties.read(member, tag.name()), Type.Intrinsic.UNKNOWN);
          return !types.members(own).isEmpty()
              && !types.members(left).isEmpty()
              && flows.refinements.areComparable(left, own);
        });
  }

  /** Narrows the subject where the expression is the subject, or else one of its tags. */
  Type narrow(Type type, Expression expression, UnaryOperator<Type> narrow) {
    if (is(expression)) {
      return narrow.apply(type);
    }
    Tag tag = tagIn(expression, type);
    return tag == null ? type : byTag(type, tag, narrow);
  }

  private @Nullable Tag destructured(Symbol symbol) {
    Binding.Identifier name = Objects.requireNonNull(symbol.variable());
    Paths.Part part = flows.paths.partOf(name);
    if (part == null) {
      return null;
    }
    boolean isProperty =
        flows.variables.isConst(symbol)
            && types.names.outlineOf(name).parentOf(name) instanceof Binding.Element it
            && query.reference().then(part.key()).equals(flows.paths.ofElement(it));
    return isProperty || query.reference().root().equals(part.whole().span())
        ? new Tag(part.key(), false)
        : null;
  }

  /** Whether it is this property of an owner, and is undefined only by being absent. */
  boolean isExactlyOptional(Expression owner, String name) {
    Reference reference = flows.paths.of(owner);
    if (reference == null || !query.reference().equals(reference.then(name))) {
      return false;
    }
    Property property = types.properties.find(types.resolve(flows.operands.typeOf(owner)), name);
    return property != null && types.properties.isExactlyOptional(property);
  }
}
