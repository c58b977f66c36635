package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.PlatformNames;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.flow.Flows;
import dev.ts2java.frontend.flow.Growth;
import dev.ts2java.frontend.flow.Query;
import dev.ts2java.frontend.flow.Reference;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.Objects;

/** Gives the type of a name where it is read: as declared, then narrowed. */
final class Identifiers {
  private final Checker checker;
  private final Types types;
  private final Flows flows;

  Identifiers(Checker checker) {
    this.checker = checker;
    this.types = checker.types;
    this.flows = checker.flows;
  }

  Type check(Expression.Identifier node) {
    Symbol symbol = flows.paths.symbolOf(node);
    if (symbol == null) {
      return undeclared(node);
    }
    Type declared = types.values.typeOf(symbol);
    checker.typings.declared.put(node, declared);
    if (comesTooEarly(node, symbol)) {
      checker.report(Problem.USED_BEFORE_DECLARED.at(node.span(), node.name()));
    }
    Node writer = checker.outline(node).writerOf(node);
    if (writer != null && (flows.variables.isConst(symbol) || isImported(node))) {
      checker.report(
          (isImported(node) ? Problem.IMPORT_ASSIGNED : Problem.CONSTANT_ASSIGNED)
              .at(node.span(), node.name()));
      return Type.Intrinsic.ANY;
    } else if (Assignments.replaces(writer) || symbol.variable() == null) {
      return declared;
    }
    Type type = read(node, symbol, declared);
    return writer == null ? type : types.widening.base(type);
  }

  /**
   * Whether a {@code let} or {@code const} is used, by the same code, before it has been declared.
   */
  private boolean comesTooEarly(Expression.Identifier node, Symbol symbol) {
    if (!(flows.variables.declarerOf(symbol) instanceof Declaration.Variable variable)
        || variable.span().file() != node.span().file()
        || node.span().start() >= variable.span().end()) {
      return false;
    }
    return !variable.binding().span().contains(node.span())
        && Objects.requireNonNull(flows.variables.statementOf(symbol)).kind()
            != Declaration.VariableKind.VAR
        && checker.outline(node).containerOf(node) == checker.outline(node).containerOf(variable)
        && !(checker.parentOf(node) instanceof Linkage)
        && !checker.outline(node).isAmbient(variable);
  }

  private boolean isImported(Expression.Identifier node) {
    return types.names.isImported(node.name(), checker.outline(node).scopeOf(node));
  }

  private Type undeclared(Expression.Identifier node) {
    if (node.name().equals("undefined")) {
      return Type.Intrinsic.UNDEFINED;
    } else if (node.name().equals("arguments")) {
      return types.builtIn("IArguments");
    } else if (node.name().startsWith("#")) {
      return Type.Intrinsic.STRING;
    }
    if (checker.parentOf(node) instanceof Expression.Shorthand
        && !PlatformNames.isGlobal(node.name())) {
      types.unknownNames.meet();
      checker.report(Problem.SHORTHAND_NOT_FOUND.at(node.span(), node.name()));
      return Type.Intrinsic.ANY;
    }
    return types.gaps.unknownVariable(
        new Name(node.span(), node.name()), checker.outline(node).scopeOf(node));
  }

  private Type read(Expression.Identifier node, Symbol symbol, Type declared) {
    Query query = queryFor(node, symbol, declared);
    boolean asserted = checker.parentOf(node) instanceof Expression.NonNull;
    if (!asserted && isUnassigned(node, symbol, query)) {
      checker.report(checker.nulls.unassigned(node, Objects.requireNonNull(symbol.variable())));
      return declared;
    }
    Type type = flows.typeAt(node, query);
    if (query.evolves()) {
      return evolved(node, symbol, query, type);
    }
    // After a '!', a variable that seems to hold nothing has been assigned by a callback.
    boolean onlyNothing =
        asserted
            && !types.members(type).isEmpty()
            && types.members(type).stream().allMatch(Unions::isNullish);
    return onlyNothing ? declared : type;
  }

  /** An array takes anything while it is filled. A type that nothing has given yet is an error. */
  private Type evolved(Expression.Identifier node, Symbol symbol, Query query, Type type) {
    Node user = checker.parentOf(node);
    boolean fills =
        (user instanceof Expression.Access it
                && (Growth.grows(it) || it.name().text().equals("length")))
            || (user instanceof Expression.Element element
                && element.object() == node
                && Assignments.replaces(checker.outline(node).writerOf(element)));
    if (type instanceof Type.Array && fills) {
      return Growth.UNFILLED;
    }
    boolean untyped =
        type == Growth.UNFILLED
            || (query.initial() == Type.Intrinsic.ANY
                && type == Type.Intrinsic.ANY
                && flows.typeAt(node, query.startingAs(Type.Intrinsic.NEVER))
                    == Type.Intrinsic.NEVER);
    if (untyped && !(user instanceof Expression.NonNull)) {
      checker.report(
          Problem.UNTYPED_VARIABLE.at(
              Objects.requireNonNull(symbol.variable()).span(), node.name(), checker.text(type)));
      checker.report(Problem.UNTYPED_USE.at(node.span(), node.name(), checker.text(type)));
    }
    return user instanceof Expression.NonNull && checker.facts.present(type) == Type.Intrinsic.NEVER
        ? Type.Intrinsic.ANY
        : type;
  }

  /**
   * Whether a {@code !} after the name spares it from being reported as unassigned or as nothing.
   */
  boolean needsAssertion(Expression.Identifier node) {
    Symbol symbol = flows.paths.symbolOf(node);
    return symbol != null
        && symbol.variable() != null
        && isUnassigned(node, symbol, queryFor(node, symbol, types.values.typeOf(symbol)));
  }

  /** Whether a variable may be read here before it has a value; another function cannot know. */
  boolean mayBeUnassigned(Expression.Identifier node) {
    Symbol symbol = flows.paths.symbolOf(node);
    if (symbol == null
        || Assignments.replaces(checker.outline(node).writerOf(node))
        || !(flows.variables.declarerOf(symbol) instanceof Declaration.Variable variable)
        || variable.definite()
        || checker.outline(variable).isAmbient(variable)) {
      return false;
    }
    Statement statement = Objects.requireNonNull(flows.variables.statementOf(symbol));
    return needsAssertion(node)
        || (variable.initializer() == null
            && Forms.loopTarget(checker.parentOf(statement)) != statement
            && (variable.span().file() != node.span().file()
                || flows.containerOf(variable) != flows.containerOf(node)));
  }

  private Query queryFor(Expression.Identifier node, Symbol symbol, Type declared) {
    Node declarer = flows.variables.declarerOf(symbol);
    Node home = declarer == null ? null : flows.containerOf(declarer);
    boolean evolves = declarer instanceof Declaration.Variable it && checker.bindings.evolves(it);
    Node reach =
        (evolves && flows.variables.isConst(symbol)) || isImported(node)
            ? flows.containerOf(node)
            : flows.reachOf(symbol, node, home);
    Type own = declarer == null ? declared : new Siblings(checker).narrow(node, symbol, declared);
    Type initial = own;
    if (evolves && (reach == home || isNeverAssigned(symbol))) {
      initial = Type.Intrinsic.UNDEFINED;
    } else if (declarer instanceof Signature.Parameter it
        && it.initializer() != null
        && it.binding() instanceof Binding.Identifier) {
      initial = checker.bindings.withDefault(own, it);
    }
    return new Query(Reference.to(symbol), node, own, initial, reach, evolves);
  }

  /**
   * Whether it is a {@code let} that gets no value anywhere, so that any function finds it
   * undefined.
   */
  private boolean isNeverAssigned(Symbol symbol) {
    return flows.variables.declarerOf(symbol) instanceof Declaration.Variable variable
        && variable.initializer() == null
        && flows.variables.isLocal(symbol)
        && !flows.variables.isAssigned(symbol);
  }

  /** tsc's rule: a variable starts as undefined, and may still be that here. */
  private boolean isUnassigned(Expression.Identifier node, Symbol symbol, Query query) {
    if (!checker.strictness.strictNullChecks()
        || !(flows.variables.declarerOf(symbol) instanceof Declaration.Variable variable)
        || variable.definite()
        || query.evolves()
        || checker.outline(variable).isAmbient(variable)) {
      return false;
    }
    Declaration.Variables statement = Objects.requireNonNull(flows.variables.statementOf(symbol));
    boolean given =
        variable.initializer() != null
            || Forms.loopTarget(checker.parentOf(statement)) == statement;
    boolean sameCode =
        variable.span().file() == node.span().file()
            && flows.containerOf(variable) == flows.containerOf(node);
    boolean neverAssigned = !given && isNeverAssigned(symbol);
    Type declared = types.resolve(query.declared());
    if ((given && statement.kind() != Declaration.VariableKind.VAR && !comesTooEarly(node, symbol))
        || (!sameCode && !neverAssigned)
        || declared == Type.Intrinsic.ANY
        || declared == Type.Intrinsic.UNKNOWN
        || types.members(declared).stream()
            .anyMatch(it -> it == Type.Intrinsic.UNDEFINED || it == Type.Intrinsic.VOID)) {
      return false;
    }
    Type type = flows.typeAt(node, query.startingAs(types.unions.orUndefined(query.declared())));
    return types.members(type).contains(Type.Intrinsic.UNDEFINED);
  }
}
