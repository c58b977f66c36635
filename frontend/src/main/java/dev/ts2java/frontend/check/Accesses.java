package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.flow.Query;
import dev.ts2java.frontend.flow.Reference;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Keys;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Gives the types of {@code a.b} and {@code a[b]}. */
final class Accesses {
  private final Checker checker;
  private final Types types;

  Accesses(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
  }

  Type property(Expression.Access node) {
    return checker.chains.link(
        node,
        owner -> {
          Type known = ofLooseOwner(node);
          return known != null
              ? known
              : accessed(node, owner, new Type.Literal(node.name().text()), node.name().span());
        });
  }

  /**
   * Any name may be read from {@code globalThis}, and each symbol of {@code Symbol} has its name.
   */
  private @Nullable Type ofLooseOwner(Expression.Access node) {
    Symbol symbol =
        node.object() instanceof Expression.Identifier it ? checker.flows.paths.symbolOf(it) : null;
    String name = node.name().text();
    if (symbol == null) {
      return null;
    } else if (symbol.name().equals("globalThis")) {
      Symbol global = types.names.export(symbol, name, Meaning.VALUE);
      return global == null ? undeclaredGlobal(node) : global(node, global);
    }
    boolean isSymbol =
        symbol.isBuiltIn()
            && types.properties.read(types.values.typeOf(symbol), name)
                instanceof Type.UniqueSymbol;
    return isSymbol ? Keys.wellKnown(Names.qualifiedName(node)) : null;
  }

  private Type undeclaredGlobal(Expression.Access node) {
    if (checker.outline(node).expectsError(node)) {
      checker.report(
          Problem.UNDECLARED_MEMBER.at(
              node.name().span(), node.name().text(), "typeof globalThis"));
    }
    return Type.Intrinsic.ANY;
  }

  private Type global(Expression.Access node, Symbol global) {
    Type declared = types.values.typeOf(global);
    Reference reference = checker.flows.paths.of(node);
    return reference == null
            || global.variable() == null
            || checker.outline(node).writerOf(node) != null
        ? declared
        : checker.flows.typeAt(node, Query.of(reference, node, declared));
  }

  Type element(Expression.Element node) {
    return checker.chains.link(
        node,
        owner -> {
          Type key = checker.check(node.index());
          if (checker.isAny(owner) && types.isGeneric(key)) {
            key = Type.Intrinsic.ANY;
          } else if (isPositionIn(owner, node.index())) {
            key = Type.Intrinsic.NUMBER;
          } else if (types.isGeneric(key) && isTakenAtConstraint(node, owner, key)) {
            key = checker.facts.present(key);
          }
          return checker.nulls.isKey(node.index(), key)
              ? accessed(node, owner, key, node.index().span())
              : Type.Intrinsic.ANY;
        });
  }

  /**
   * A receiver that may be one of several types is read at its constraint, and tsc then checks no
   * key.
   */
  private boolean isTakenAtConstraint(Expression.Element node, Type owner, Type key) {
    return types.members(key).stream().anyMatch(Unions::isNullish)
        && checker.parentOf(node) instanceof Expression link
        && Forms.receiverOf(link) == node
        && types
                .constraints
                .casesOf(
                    new Type.Deferred(
                        Type.Operator.INDEX, List.of(owner, checker.facts.present(key))))
                .size()
            > 1;
  }

  /** The key of a {@code for … in} loop is a string, but may index an array. */
  private boolean isPositionIn(Type owner, Expression index) {
    Symbol symbol =
        index instanceof Expression.Identifier it ? checker.flows.paths.symbolOf(it) : null;
    Node statement =
        symbol == null || checker.flows.variables.declarerOf(symbol) == null
            ? null
            : checker.flows.variables.statementOf(symbol);
    return statement != null
        && checker.parentOf(statement) instanceof Statement.ForIn
        && !types.isGeneric(owner)
        && (types.shapeOf(owner).index(Type.Intrinsic.NUMBER) != null
            || Structured.OfValue.Kind.ENUM.made(types.resolve(owner)));
  }

  private Type accessed(Expression node, Type owner, Type key, Span place) {
    Node writer = checker.outline(node).writerOf(node);
    boolean replaced = Assignments.replaces(writer);
    if (writer instanceof Expression.Binary && Forms.isOptionalChain(node)) {
      checker.report(Problem.CHAIN_ASSIGNED.at(node.span()));
    }
    Lookups.Found found = checker.lookups.find(owner, key, new Lookups.Use(node, place, replaced));
    Property property = found.property();
    checker.typings.declared.put(node, found.type());
    if (property != null) {
      checker.typings.properties.put(node, property);
      checkVisible(node, property, place);
      if (writer != null
          && property.is(Property.Trait.READONLY)
          && checker.construction.constructorOf(node) == null) {
        checker.report(Problem.READONLY_ASSIGNED.at(place, property.name()));
        return Type.Intrinsic.ANY;
      }
    }
    Reference reference = checker.flows.paths.of(node);
    if (replaced
        || checker.isAny(owner)
        || reference == null
        || isFunctionOfModule(reference, found.type())
        || (property != null
            && property.is(Property.Trait.METHOD)
            && !property.is(Property.Trait.OPTIONAL))) {
      return found.type();
    }
    Query query = Query.of(reference, node, found.type());
    Problem early = property == null ? null : checker.construction.earlyRead(node, property, query);
    if (property != null && early != null) {
      checker.report(early.at(place, property.name()));
      return found.type();
    }
    Type type = checker.flows.typeAt(node, query);
    if (checker.parentOf(node) instanceof Expression.NonNull
        && checker.facts.present(type) == Type.Intrinsic.NEVER) {
      return found.type();
    }
    return writer == null ? type : types.widening.base(type);
  }

  /** No test narrows {@code z.string}, and a file of schemas would walk its flow for each. */
  private boolean isFunctionOfModule(Reference reference, Type type) {
    return reference.root() instanceof Symbol root
        && root.variable() == null
        && type instanceof Structured.OfValue
        && types.shapeOf(type).isCallable();
  }

  /** A private member is for its class. Which subclass may see a protected one is not checked. */
  private void checkVisible(Expression node, Property property, Span place) {
    if (!property.is(Property.Trait.HIDDEN) || node instanceof Expression.Element) {
      return;
    }
    Span origin = property.origin().span();
    boolean isProtected = property.is(Property.Trait.PROTECTED);
    Predicate<Node> allows =
        it ->
            it instanceof Declaration.ClassDeclaration
                ? isProtected || it.span().contains(origin)
                : isProtected
                    && it instanceof Declaration.FunctionDeclaration function
                    && Objects.requireNonNull(Routine.of(function)).thisParameter() != null;
    if (checker.outline(node).around(node, allows) == null) {
      checker.report(
          (isProtected ? Problem.PROTECTED_MEMBER : Problem.PRIVATE_MEMBER)
              .at(place, property.name()));
    }
  }
}
