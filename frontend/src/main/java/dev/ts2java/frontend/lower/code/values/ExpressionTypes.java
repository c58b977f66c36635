package dev.ts2java.frontend.lower.code.values;

import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.lower.CodeTypes;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Sugar;
import dev.ts2java.frontend.types.Tuples;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lowers the types of expressions, and names those that have no name. */
public final class ExpressionTypes {

  private static final Set<Object> FALSY = Set.of(0.0, "", false);

  private final CodeLowering code;
  private final Types types;

  public ExpressionTypes(CodeLowering code) {
    this.code = code;
    this.types = code.types;
  }

  public TypeUse use(Type type, String hint, Node place) {
    return CodeTypes.closed(lowered(type, hint, place), name -> isInScope(name, place));
  }

  private TypeUse lowered(Type type, String hint, Node place) {
    return code.lowered.use(
        withoutLoneFalsy(types.widening.forConstant(types.widening.literals(type))),
        hint,
        place.span());
  }

  /** The variable of a generic function that is used as a value is none of the code around it. */
  private boolean isInScope(String variable, Node place) {
    if (place instanceof Signature || place instanceof Signature.Parameter) {
      return true;
    }
    for (Node outer = place; outer != null; outer = code.parentOf(outer)) {
      List<TypeParameter> declared =
          outer instanceof Declaration.ClassDeclaration it
              ? it.typeParameters()
              : Routine.of(outer) != null
                  ? Objects.requireNonNull(Routine.of(outer)).signature().typeParameters()
                  : List.of();
      for (TypeParameter it : declared) {
        if (it.name().text().equals(variable) && !code.lowered.isErased(it.span())) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * What {@code &&} leaves of a primitive is held as that primitive; the 0 of a number may be NaN
   * too.
   */
  private Type withoutLoneFalsy(Type type) {
    List<Type> members = types.members(type);
    if (members.size() == 1 && !(members.get(0) instanceof Type.Literal)) {
      return type;
    }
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
  public @Nullable TypeUse result(Type type, String hint, Node place) {
    return types.members(type).stream().allMatch(it -> it == Type.Intrinsic.VOID)
        ? null
        : use(type, hint, place);
  }

  /** Whether it is any, or an array of it. */
  public boolean isOpen(Type type) {
    Set<Type> seen = new HashSet<>();
    Type resolved = types.resolve(type);
    while (resolved instanceof Type.Array it && seen.add(it)) {
      resolved = types.resolve(it.element());
    }
    return resolved == Type.Intrinsic.ANY;
  }

  public List<Generic> variables(List<TypeParameter> written, Node owner) {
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
      TypeUse use = lowered(bound, nameOf(owner) + " bound", it);
      boolean binds =
          !use.nullable()
              && !code.lowered.dropsBound(it.span())
              && !use.optional()
              && use.type() != DataType.Scalar.ANYTHING
              && use.type() != DataType.Scalar.NON_PRIMITIVE;
      all.add(
          new Generic(
              it.name().text(),
              binds ? use.type() : null,
              code.lowered.isLoose(it.span()),
              code.lowered.isFilled(it.span()),
              it.span()));
    }
    return all;
  }

  /** What to call a type that an expression makes: after the variable or property that gets it. */
  public String hintFor(Node node) {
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
  public String nameOf(Node node) {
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

  /**
   * The result of a method {@code [Symbol.iterator]}. An object with a method {@code next} is held
   * as the runtime's iterator.
   */
  public @Nullable TypeUse iterator(Type type, String hint, Node place) {
    Property next = types.shapeOf(type).properties().get("next");
    List<CallSignature> calls = next == null ? List.of() : types.shapeOf(next.type()).calls();
    TypeUse own = result(type, hint, place);
    if (calls.isEmpty() || (own != null && own.type() instanceof DataType.Sequence)) {
      return own;
    }
    TypeUse step = use(types.signatures.open(calls.get(0)).result(), hint, place);
    return TypeUse.of(
        new DataType.Sequence(
            DataType.SequenceKind.ITERATOR,
            step.type() instanceof DataType.Sequence it ? it.item() : TypeUse.ANY));
  }

  /** Whether an object literal gets a Java class, and does not become a map. */
  public boolean hasClass(Expression.ObjectLiteral literal) {
    Type type = types.resolve(madeAs(literal));
    return type instanceof Structured
        && !code.lowered.isDynamic(type)
        && types.shapeOf(type).indexes().isEmpty()
        && literal.entries().stream().noneMatch(Expression.Spread.class::isInstance);
  }

  public DataType ofLiteral(Expression literal) {
    return use(madeAs(literal), hintFor(literal), literal).type();
  }

  /**
   * The type that a literal is made as: the member of what is expected that holds all of it, or its
   * own.
   */
  public Type madeAs(Expression literal) {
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
  public Expr narrowed(Expression node, Expr value) {
    Typings.Typed typed = code.typings.of(node);
    List<Type> declared = valuesOf(typed.declared());
    if (typed.narrowed() == typed.declared()
        && declared.size() == 1
        && builtInPart(declared.get(0)) == declared.get(0)) {
      return value;
    }
    List<Type> left =
        valuesOf(typed.narrowed()).stream().map(ExpressionTypes::builtInPart).toList();
    if (left.isEmpty()) {
      return EmptyReads.fitting(node, value, code.typings.expectedOf(node), code);
    }
    boolean tellsMore =
        !left.containsAll(declared)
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
    Set<Type> values = new LinkedHashSet<>();
    for (Type member : types.members(type)) {
      if (!Unions.isNothing(member)) {
        values.add(Primitives.widen(member));
      }
    }
    return List.copyOf(values);
  }

  /** A type at a place that may also be undefined. */
  public TypeUse use(Type type, boolean optional, String hint, Node place) {
    return use(
            optional ? types.unions.of(List.of(type, Type.Intrinsic.UNDEFINED)) : type, hint, place)
        .optionalIf(optional);
  }

  public boolean isAsyncIterable(Expression node) {
    return use(code.typeOf(node), "items", node).type() instanceof DataType.Sequence it
        && it.kind() == DataType.SequenceKind.ASYNC_ITERATOR;
  }

  /** The declaration that a signature of the program belongs to. */
  public @Nullable Node ownerOf(CallSignature signature) {
    Signature sought = signature.node();
    Predicate<Node> holds =
        it -> it.span().start() <= sought.span().start() && it.span().end() >= sought.span().end();
    List<? extends Node> parts = types.names.outlineOf(sought).tree().statements();
    for (int i = 0; i < parts.size(); i++) {
      Node found = parts.get(i);
      if (holds.test(found)) {
        Routine routine = Routine.of(found);
        if (routine != null && routine.signature().span().equals(sought.span())) {
          return found;
        }
        parts = Children.of(found);
        i = -1;
      }
    }
    return null;
  }
}
