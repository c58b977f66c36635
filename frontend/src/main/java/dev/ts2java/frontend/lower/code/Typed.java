package dev.ts2java.frontend.lower.code;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Tuples;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Lowers the types of expressions, and tells how an expression's value is used. */
final class Typed {
  private static final Set<String> TESTS = Set.of("===", "!==", "==", "!=");

  private static final Set<Object> FALSY = Set.of(0.0, "", false);
  private static final Pattern ARITHMETIC = Pattern.compile("([-+*/%&|^]|\\*\\*|<<|>>>?)=?|[<>]=?");

  private final CodeLowering code;
  private final Types types;

  Typed(CodeLowering code) {
    this.code = code;
    this.types = code.types;
  }

  TypeUse use(Type type, String hint, Node place) {
    return code.lowered.use(
        withoutLoneFalsy(types.widening.forConstant(types.widening.literals(type))),
        hint,
        place.span());
  }

  /**
   * What {@code &&} leaves of a primitive is held as that primitive; the 0 of a number may be NaN
   * too.
   */
  private Type withoutLoneFalsy(Type type) {
    List<Type> members = types.members(type);
    Predicate<Type> lone =
        it ->
            it instanceof Type.Literal literal
                && FALSY.contains(literal.value())
                && members.stream()
                        .filter(other -> Primitives.widen(other).equals(Primitives.widen(it)))
                        .count()
                    == 1;
    return type instanceof Sugar.Alias || members.stream().noneMatch(lone)
        ? type
        : types.unions.of(
            members.stream().map(it -> lone.test(it) ? Primitives.widen(it) : it).toList());
  }

  /** A result, or null where there is none. */
  @Nullable TypeUse result(Type type, String hint, Node place) {
    return types.members(type).stream().allMatch(it -> it == Type.Intrinsic.VOID)
        ? null
        : use(type, hint, place);
  }

  /** Whether it is any, or an array of it. */
  boolean isOpen(Type type) {
    Type resolved = types.resolve(type);
    return resolved == Type.Intrinsic.ANY
        || (resolved instanceof Type.Array it && isOpen(it.element()));
  }

  List<Generic> variables(List<TypeParameter> written, Node owner) {
    List<Generic> all = new ArrayList<>();
    for (TypeParameter it :
        written.stream().filter(each -> !code.lowered.isErased(each.span())).toList()) {
      TypeNode constraint = it.constraint();
      Type bound =
          constraint == null
              ? Type.Intrinsic.UNKNOWN
              : types.parameters.constraintOf(
                  types
                      .parameters
                      .variables(written, types.environments.at(owner))
                      .get(all.size()));
      TypeUse use = use(bound, nameOf(owner) + " bound", it);
      boolean binds =
          !use.nullable()
              && !use.optional()
              && use.type() != DataType.Scalar.ANYTHING
              && use.type() != DataType.Scalar.NON_PRIMITIVE;
      all.add(
          new Generic(
              it.name().text(),
              binds ? use.type() : null,
              code.lowered.isLoose(it.span()),
              it.span()));
    }
    return all;
  }

  /** What to call a type that an expression makes: after the variable or property that gets it. */
  String hintFor(Node node) {
    Node named =
        code.outline(node)
            .around(
                node,
                it ->
                    it instanceof Declaration.Variable
                        || it instanceof Expression.Assignment
                        || it instanceof Declaration.FunctionDeclaration
                        || it instanceof Member);
    return named == null ? "value" : nameOf(named) + (Routine.of(named) != null ? " result" : "");
  }

  /** The name of a declaration, or of the nearest one around it. */
  String nameOf(Node node) {
    if (node instanceof Declaration.Variable it
        && it.binding() instanceof Binding.Identifier name) {
      return name.name();
    } else if (node instanceof Declaration.FunctionDeclaration it && it.name() != null) {
      return it.name().text();
    } else if (node instanceof Declaration.ClassDeclaration it && it.name() != null) {
      return it.name().text();
    }
    PropertyName name =
        node instanceof Expression.Assignment it
            ? it.name()
            : node instanceof Member.Method it
                ? it.name()
                : node instanceof Member.Property it ? it.name() : null;
    Node parent = code.parentOf(node);
    return name != null ? name.span().text() : parent == null ? "value" : nameOf(parent);
  }

  DataType ofLiteral(Expression literal) {
    return use(madeAs(literal), hintFor(literal), literal).type();
  }

  /**
   * The type that a literal is made as: the member of what is expected that holds all of it, or its
   * own.
   */
  Type madeAs(Expression literal) {
    Type own = code.typeOf(literal);
    Type fitting =
        types.unions.filter(
            code.typings.expectedOf(literal),
            it ->
                holds(it, literal, own)
                    && !types.isGeneric(it)
                    && !isOpen(it)
                    && types.isAssignable(own, it));
    List<Type> members = types.members(fitting);
    return members.isEmpty() || isOutlined(literal)
        ? own
        : members.size() == 1 ? fitting : members.get(0);
  }

  private boolean holds(Type type, Expression literal, Type own) {
    if (literal instanceof Expression.ArrayLiteral) {
      return Tuples.elementsOf(type) != null;
    }
    if (type instanceof Structured.Instance it
        && it.symbol().isBuiltIn()
        && it.symbol().name().matches("Iterator\\w*|Iterable\\w*")) {
      return true;
    }
    return type instanceof Structured
        && !types.shapeOf(type).isEmpty()
        && !(type instanceof Structured.Instance it && it.symbol().isBuiltIn())
        && (!types.shapeOf(type).indexes().isEmpty()
            || types.members(own).stream()
                .allMatch(
                    it ->
                        types
                            .shapeOf(type)
                            .properties()
                            .keySet()
                            .containsAll(types.shapeOf(it).properties().keySet())));
  }

  /** What a pattern expects of its initializer is no type to make. */
  private boolean isOutlined(Expression literal) {
    return code.outline(literal).userOf(literal) instanceof Declaration.Variable it
        && it.type() == null;
  }

  /** A read, with the members of its declared union or the subclass that it is narrowed to. */
  Expr narrowed(Expression node, Expr value) {
    Typings.Typed typed = code.typings.of(node);
    List<Type> declared = valuesOf(typed.declared());
    List<Type> left = valuesOf(typed.narrowed()).stream().map(Typed::builtInPart).toList();
    boolean tellsMore =
        !left.isEmpty()
            && !left.containsAll(declared)
            && (declared.size() > 1
                || declared.contains(Type.Intrinsic.UNKNOWN)
                || declared.contains(Type.Intrinsic.ANY)
                || left.stream()
                    .allMatch(it -> it instanceof Structured || it instanceof Type.Array))
            && left.stream()
                .noneMatch(
                    it ->
                        it instanceof Type.Deferred
                            || (it instanceof Structured.Intersection && types.isGeneric(it))
                            || types.resolve(it) == Type.Intrinsic.ANY);
    if (!tellsMore || code.outline(node).writerOf(node) != null) {
      return value;
    }
    List<DataType> members =
        left.stream().map(it -> code.lowered.values(it, hintFor(node), node.span())).toList();
    return new Expr.Narrowed(node.span(), value, members, !typed.nothing().isEmpty());
  }

  /** A type variable that is narrowed to a built-in is used as that. */
  private static Type builtInPart(Type type) {
    return type instanceof Structured.Intersection it
            && it.parts().size() == 2
            && it.parts().get(0) instanceof Type.Variable
            && it.parts().get(1) instanceof Structured.Instance made
            && made.symbol().isBuiltIn()
        ? made
        : type;
  }

  private List<Type> valuesOf(Type type) {
    return types.members(type).stream()
        .filter(it -> !Unions.isNothing(it))
        .map(Primitives::widen)
        .distinct()
        .toList();
  }

  /** Whether only its truth is used. */
  boolean isCondition(Expression node) {
    Node user = code.parentOf(node);
    if (user instanceof Expression.Parenthesized
        || (user instanceof Expression.Binary it
            && (it.operator().equals("&&") || it.operator().equals("||")))) {
      return isCondition((Expression) user);
    }
    return user instanceof Statement.If
        || user instanceof Statement.While
        || user instanceof Statement.DoWhile
        || (user instanceof Statement.For loop && loop.condition() == node)
        || (user instanceof Expression.Conditional it && it.condition() == node)
        || Forms.operandOf("!", user) != null;
  }

  /**
   * Whether the program tests, defaults or prints a value, and so is ready for it to be missing.
   */
  boolean isTested(Expression node) {
    Node user = code.outline(node).userOf(node);
    if (code.matches.staysUndefined(node) || isKeptForArithmetic(node)) {
      return true;
    } else if (user instanceof Expression.Binary it) {
      return TESTS.contains(it.operator())
          || isArithmetic(it, node)
          || (Forms.shortCircuits(it.operator()) && it.left() == node)
          || isCondition(node)
          || expectsUndefined(node);
    } else if (user instanceof Declaration.Variable it
        && it.binding() instanceof Binding.Identifier name) {
      return code.locals.of(name).type().optional();
    } else if (user instanceof Expression.Call it && prints(code.idioms.builtInOf(it.callee()))) {
      return true;
    }
    return isCondition(node)
        || user instanceof Expression.Template
        || Forms.operandOf("typeof", user) != null
        || (user != null
            && Forms.isOptionalLink(user)
            && Forms.receiverOf((Expression) user) == node)
        || expectsUndefined(node);
  }

  private static boolean prints(BuiltIn callee) {
    return callee.owner() == BuiltIn.Owner.CONSOLE
        || callee.isOneOf(BuiltIn.JSON_STRINGIFY, BuiltIn.GLOBAL_STRING);
  }

  private boolean expectsUndefined(Expression node) {
    return types.members(code.typings.expectedOf(node)).contains(Type.Intrinsic.UNDEFINED);
  }

  /** A missing number that goes into arithmetic is NaN. */
  private boolean isArithmetic(Expression.Binary user, Expression operand) {
    return !(operand instanceof Expression.Identifier)
        && ARITHMETIC.matcher(user.operator()).matches()
        && (types.resolve(code.typeOf(operand)) == Type.Intrinsic.NUMBER
            || code.numberArrays.isElement(operand));
  }

  /**
   * Whether an element goes into a variable that is only computed with, where NaN stands for a
   * missing one.
   */
  boolean isKeptForArithmetic(Expression node) {
    if (!(node instanceof Expression.Element)
        || types.resolve(code.typeOf(node)) != Type.Intrinsic.NUMBER) {
      return false;
    }
    Node user = code.outline(node).userOf(node);
    Symbol kept =
        user instanceof Declaration.Variable it && it.binding() instanceof Binding.Identifier name
            ? code.outline(name).symbolOf(name)
            : user instanceof Expression.Binary it
                    && it.operator().equals("=")
                    && it.left() != node
                    && code.parentOf(it) instanceof Statement.Evaluate
                ? code.expressions.symbolOf(it.left())
                : null;
    return kept != null
        && kept.variable() != null
        && !code.locals.of(kept).is(Variable.Trait.EXPORTED)
        && code.locals.of(kept).type().equals(TypeUse.of(DataType.Scalar.NUMBER))
        && code.locals.usesOf(kept).stream().allMatch(this::isComputedWith);
  }

  private boolean isComputedWith(Expression use) {
    return code.outline(use).userOf(use) instanceof Expression.Binary it
        && (it.operator().equals("=")
            ? it.left() == use
            : ARITHMETIC.matcher(it.operator()).matches()
                && types.resolve(code.typeOf(it)) != Type.Intrinsic.STRING);
  }

  /** A type at a place that may also be undefined. */
  TypeUse use(Type type, boolean optional, String hint, Node place) {
    return use(
            optional ? types.unions.of(List.of(type, Type.Intrinsic.UNDEFINED)) : type, hint, place)
        .optionalIf(optional);
  }

  boolean isAsyncIterable(Expression node) {
    return use(code.typeOf(node), "items", node).type() instanceof DataType.Sequence it
        && it.pace() == DataType.Pace.ASYNC_ITERATOR;
  }

  /** The declaration that a signature of the program belongs to. */
  @Nullable Node ownerOf(CallSignature signature) {
    Signature sought = signature.node();
    Predicate<Node> holds =
        it -> it.span().start() <= sought.span().start() && it.span().end() >= sought.span().end();
    List<? extends Node> parts = types.names.outlineOf(sought).tree().statements();
    while (parts.stream().anyMatch(holds)) {
      Node found = parts.stream().filter(holds).findFirst().orElseThrow();
      Routine routine = Routine.of(found);
      if (routine != null && routine.signature().span().equals(sought.span())) {
        return found;
      }
      parts = Children.of(found);
    }
    return null;
  }
}
