package dev.ts2java.frontend.lower.code.expressions;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Temporaries;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.CodeTypes;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.declarations.ClassLowering;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Callable;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lowers methods that are used as values, and {@code bind}, {@code call} and {@code apply}. */
public final class FunctionValues {
  private final CodeLowering code;
  private final Types types;
  private final Set<Symbol> madeBy = new HashSet<>();

  public FunctionValues(CodeLowering code) {
    this.code = code;
    this.types = code.types;
  }

  /** Whether an access names a method of a class or of a built-in, which is no data. */
  boolean isMethod(Expression node) {
    Property property = node instanceof Expression.Access ? code.typings.propertyOf(node) : null;
    return property != null
        && property.is(Property.Trait.METHOD)
        && !property.is(Property.Trait.OPTIONAL);
  }

  /** A method that is not called. It keeps its object, unless the code may give it another. */
  Expr unbound(Expression.Access node, Expr.Property method) {
    Node user = code.outline(node).userOf(node);
    if (code.contexts.isCondition(node)) {
      return new Expr.Constant(node.span(), true, null);
    } else if (user instanceof Expression.Access it && ThisLowering.isIndirect(it)) {
      return method;
    }
    boolean ofBuiltIn =
        !types.names.isSource(
            Objects.requireNonNull(code.typings.propertyOf(node)).origin().span().file());
    if (ofBuiltIn && usesThis(node)) {
      return ofBuiltIn(node, method);
    }
    return !ofBuiltIn
            && !(node.object() instanceof Expression.Super)
            && (user instanceof Expression.Access
                || code.contexts.takesAnything(node)
                || types.shapeOf(code.typeOf(node)).calls().size() != 1
                || types.shapeOf(code.typeOf(node)).calls().get(0).isGeneric()
                || (code.receivers.arePassed() && usesThis(node)))
        ? code.dynamic.typed(node, lookedUp(method))
        : closure(node, method, List.of());
  }

  /**
   * A function that calls the method on its {@code this}, by name where it has no one signature.
   */
  private Expr ofBuiltIn(Expression.Access node, Expr.Property method) {
    Span span = node.span();
    List<CallSignature> calls = types.shapeOf(code.typeOf(node)).calls();
    if (calls.size() != 1 || calls.get(0).isGeneric() || !BuiltIn.isMember(method.name())) {
      Expr name = new Expr.Constant(span, method.name(), null);
      return code.dynamic.typed(
          node, DynamicLowering.call(span, BuiltIn.DYNAMIC_UNBOUND, method.owner(), name));
    }
    Type owner =
        types.widening.forMutable(Primitives.widen(types.resolve(code.typeOf(node.object()))));
    Variable self = code.locals.made("self", code.expressionTypes.use(owner, "self", node));
    Expr callee = new Expr.Property(span, new Expr.Read(span, self), method.name());
    Expr.Lambda plain =
        forwarding(
            node,
            calls.get(0),
            code.typeOf(node),
            passed -> new Expr.Call(span, callee, List.of(), passed, null));
    List<Function.Parameter> parameters = new ArrayList<>(plain.function().parameters());
    parameters.add(0, new Function.Parameter(self, false, false));
    Expr function =
        new Expr.Lambda(
            span,
            plain
                .function()
                .withParameters(parameters)
                .withTraits(Set.of(Function.Trait.TAKES_THIS)),
            plain.type());
    return Temporaries.isFixed(method.owner())
        ? function
        : new Expr.Binary(span, method.owner(), ",", function);
  }

  /** The runtime finds a method, and gives it the {@code this} of each call. */
  private static Expr lookedUp(Expr.Property method) {
    Expr owner =
        method.owner() instanceof Expr.ClassName
            ? DynamicLowering.call(method.span(), BuiltIn.DYNAMIC_CLASS, method.owner())
            : DynamicLowering.untyped(method.owner());
    return new Expr.Property(method.span(), owner, method.name());
  }

  /** A part of a pattern, which is a function that calls its owner where it names a method. */
  public Expr taken(Expr.Property part, Type owner, Node place) {
    Property property = types.shapeOf(owner).properties().get(part.name());
    if (property == null
        || !property.is(Property.Trait.METHOD)
        || property.is(Property.Trait.OPTIONAL)
        || types.shapeOf(property.type()).calls().size() != 1
        || !Temporaries.isFixed(part.owner())) {
      return part;
    }
    return forwarding(
        place,
        types.shapeOf(property.type()).calls().get(0),
        property.type(),
        passed -> new Expr.Call(part.span(), part, List.of(), passed, null));
  }

  /**
   * {@code this.m = this.m.bind(this)}. A method that is used as a value keeps its object anyway.
   */
  boolean onlyBinds(Expression.Binary node) {
    return node.operator().equals("=")
        && code.parentOf(node) instanceof Statement.Evaluate
        && node.left() instanceof Expression.Access target
        && target.object() instanceof Expression.This
        && isMethod(target)
        && node.right() instanceof Expression.Call call
        && call.arguments().size() == 1
        && call.arguments().get(0) instanceof Expression.This
        && call.callee() instanceof Expression.Access bind
        && bind.name().text().equals("bind")
        && bind.object().span().text().equals(target.span().text());
  }

  boolean usesThis(Expression.Access node) {
    // Intl binds 'format' and 'compare' to their objects.
    return !(types.resolve(code.typeOf(node.object())) instanceof Structured.Instance owner
            && owner.symbol().isBuiltIn()
            && List.of("format", "compare").contains(node.name().text()))
        && types.shapeOf(code.typeOf(node)).calls().stream()
            .map(
                it ->
                    types.names.isSource(it.node().span().file())
                            && !types.names.isAmbient(it.node().span().file())
                        ? Routine.of(code.expressionTypes.ownerOf(it))
                        : null)
            .anyMatch(
                it ->
                    it == null
                        || it.body() == null
                        || Nodes.contains(
                            it.body(), Expression.This.class::isInstance, any -> true));
  }

  /**
   * A function of the type that an expression has, which calls another with some arguments before
   * its own.
   */
  private Expr closure(Expression node, Expr callee, List<Expr> first) {
    Span span = node.span();
    Expr bound = callee instanceof Expr.Property it ? it.owner() : callee;
    Expr loose =
        Stream.concat(Stream.of(bound), first.stream())
            .filter(it -> !Temporaries.isFixed(it))
            .findFirst()
            .orElse(null);
    if (loose != null) {
      // What is bound is evaluated now, and once.
      Variable held =
          code.locals.made(Temporaries.nameFor(loose), TypeUse.of(DataType.Scalar.ANYTHING));
      UnaryOperator<Expr> fixed = it -> it == loose ? new Expr.Read(span, held) : it;
      return new Expr.Let(
          span,
          held,
          loose,
          closure(
              node,
              callee instanceof Expr.Property it
                  ? new Expr.Property(it.span(), fixed.apply(bound), it.name())
                  : fixed.apply(bound),
              first.stream().map(fixed).toList()));
    }
    java.util.function.Function<List<Expr>, Expr> call =
        passed ->
            new Expr.Call(
                span,
                callee,
                List.of(),
                Stream.concat(first.stream(), passed.stream()).toList(),
                null);
    List<CallSignature> calls = types.shapeOf(code.typeOf(node)).calls();
    return calls.isEmpty()
        ? looselyBound(node, call)
        : forwarding(node, calls.get(0), code.typeOf(node), call);
  }

  /** Without {@code strictBindCallApply}, what {@code bind} gives is of type any. */
  private Expr looselyBound(Expression node, java.util.function.Function<List<Expr>, Expr> call) {
    Expression.Call bind = (Expression.Call) node;
    Type bound = code.typeOf(((Expression.Access) bind.callee()).object());
    CallSignature signature = types.shapeOf(bound).calls().get(0);
    if (bind.arguments().size() == 1) {
      return forwarding(node, signature, bound, call);
    }
    Variable others = code.locals.made("others", DataTypes.listOf(TypeUse.ANY));
    List<Function.Parameter> parameters = List.of(new Function.Parameter(others, false, true));
    return DynamicLowering.untyped(
        new Expr.Lambda(
            node.span(),
            Function.returning(List.of(), call.apply(passing(parameters, node.span())))
                .withParameters(parameters),
            null));
  }

  /**
   * Asks the next attempt for a property in the place of a method that is assigned to, where the
   * method's type has no property by which it could become dynamic.
   */
  void noteAssignment(Expression.Access node) {
    if (code.outline(node).writerOf(node) == null || !code.typings.has(node.object())) {
      return;
    }
    for (Type owner : types.members(code.typeOf(node.object()))) {
      Map<String, Property> all =
          owner instanceof Structured ? types.shapeOf(owner).properties() : Map.of();
      Property method = all.get(node.name().text());
      if (method != null
          && !(owner instanceof Structured.Instance it
              && it.symbol().is(Declaration.ClassDeclaration.class))
          && types.names.isSource(method.origin().span().file())
          && types.shapeOf(method.type()).calls().size() == 1
          && all.values().stream()
              .allMatch(it -> it.is(Property.Trait.METHOD) && !it.is(Property.Trait.OPTIONAL))) {
        Span declared = method.origin().span();
        code.diagnostics.report(
            Problem.METHOD_IS_FIELD.at(
                declared, method.name(), node.span().file().name() + ":" + node.span().line()));
      }
    }
  }

  /** Whether a class stands where a function that makes objects is expected. */
  public boolean isTakenAsMaker(Expression node) {
    Type expected = makerExpectedAt(node);
    return types.resolve(expected) instanceof Structured
        && CodeTypes.onlyConstructs(types.shapeOf(expected));
  }

  private Type makerExpectedAt(Expression node) {
    return types.unions.filter(code.typings.expectedOf(node), it -> !Unions.isNothing(it));
  }

  /** A class where a function that makes objects is expected. */
  Expr constructor(Expression node, Symbol symbol, DataType.Defined made) {
    Type expected = makerExpectedAt(node);
    if (!isTakenAsMaker(node) || !made.arguments().isEmpty()) {
      return code.dynamic.classValue(symbol, made, node.span());
    }
    Expr.Lambda maker =
        forwarding(
            node,
            types.shapeOf(code.typeOf(node)).constructs().get(0),
            expected,
            passed -> ClassLowering.construct(symbol, made, passed, node.span(), code));
    if (!code.isAtTop(symbol.declarations(Declaration.ClassDeclaration.class).get(0).node())) {
      return maker;
    }
    // One function of a module stands for the class everywhere, so that it is equal to itself.
    int id = code.functions.idOf(symbol);
    String name = Function.MAKER + symbol.name();
    if (madeBy.add(symbol)) {
      code.addedFunctions.add(
          new Function(
              id,
              name,
              List.of(),
              maker.function().parameters(),
              TypeUse.of(made),
              null,
              maker.function().body(),
              Set.of(Function.Trait.STATIC),
              Doc.NONE,
              node.span()));
    }
    return new Expr.Named(node.span(), id, name, maker.type());
  }

  private Expr.Lambda forwarding(
      Node node,
      CallSignature signature,
      Type type,
      java.util.function.Function<List<Expr>, Expr> call) {
    List<Function.Parameter> parameters = parametersOf(types.signatures.open(signature), node);
    return new Expr.Lambda(
        node.span(),
        Function.returning(List.of(), call.apply(passing(parameters, node.span())))
            .withParameters(parameters),
        code.expressionTypes.use(type, code.expressionTypes.hintFor(node), node).type());
  }

  /** New variables for the parameters of a signature. */
  public List<Function.Parameter> parametersOf(Callable callable, Node place) {
    Type list = types.resolve(callable.parameters());
    List<Function.Parameter> all = new ArrayList<>();
    for (Type.Element it :
        list instanceof Type.Tuple tuple
            ? tuple.elements()
            : List.of(new Type.Element(types.tuples.itemOf(list), Type.Occurs.REST, "values"))) {
      String name = Objects.requireNonNullElse(it.label(), "value");
      boolean optional = it.occurs() == Type.Occurs.OPTIONAL;
      TypeUse use = code.expressionTypes.use(it.type(), optional, name, place);
      all.add(
          new Function.Parameter(
              code.locals.made(name, it.repeats() ? TypeUse.of(new DataType.ListOf(use, 0)) : use),
              optional,
              it.repeats()));
    }
    return all;
  }

  /** The arguments that pass parameters on. */
  public static List<Expr> passing(List<Function.Parameter> parameters, Span span) {
    return parameters.stream()
        .<Expr>map(
            it ->
                it.rest()
                    ? new Expr.Spread(span, new Expr.Read(span, it.variable()))
                    : new Expr.Read(span, it.variable()))
        .toList();
  }

  /**
   * Null where the call is none of the three. Only a method has a {@code this}, which is then
   * another object of its class.
   */
  @Nullable Expr indirect(Expression.Call node) {
    Expr inherited = ofBase(node);
    if (inherited != null) {
      return inherited;
    }
    if (!(node.callee() instanceof Expression.Access access)
        || !List.of("bind", "call", "apply").contains(access.name().text())
        || node.arguments().isEmpty()
        || (access.object() instanceof Expression.Access method
            && method.object() instanceof Expression.Access owner
            && owner.name().text().equals("prototype"))
        || !(types.resolve(code.typeOf(access.object())) instanceof Structured)
        || types.shapeOf(code.typeOf(access.object())).calls().isEmpty()
        || code.receivers.isPassedAt(access)
        || Forms.isOptionalChain(node)
        || (code.dynamic.isUntypedFunction(access.object())
            && !isMethod(access.object())
            && code.builtIns.nameOf(access.object()) == null
            && !code.functions.isOfModule(code.expressions.symbolOf(access.object())))) {
      return null;
    }
    Expr target = code.expressions.lower(access.object());
    Expr self = code.expressions.lower(node.arguments().get(0));
    Expr callee =
        target instanceof Expr.Property it
                && isMethod(access.object())
                && !(self instanceof Expr.Nothing)
            ? new Expr.Property(it.span(), self, it.name())
            : target;
    List<Expression> others = node.arguments().subList(1, node.arguments().size());
    List<Expr> arguments =
        new ArrayList<>(
            code.receivers.isTaken(code.expressions.symbolOf(access.object()))
                ? List.of(self)
                : List.of());
    arguments.addAll(
        access.name().text().equals("apply") && !others.isEmpty()
            ? code.calls.spread(others.get(0))
            : code.calls.arguments(others));
    if (access.name().text().equals("bind")
        && callee instanceof Expr.Property
        && !isMethod(access.object())) {
      // The property may get another function later.
      Variable held =
          code.locals.made(Temporaries.nameFor(callee), TypeUse.of(DataType.Scalar.ANYTHING));
      return new Expr.Let(
          node.span(), held, callee, closure(node, new Expr.Read(node.span(), held), arguments));
    }
    return access.name().text().equals("bind")
        ? closure(node, callee, arguments)
        : new Expr.Call(node.span(), callee, List.of(), arguments, null);
  }

  /** {@code Base.prototype.m.call(this)} in a class that extends it, which is a call of super. */
  private @Nullable Expr ofBase(Expression.Call node) {
    if (!(node.callee() instanceof Expression.Access access
        && access.name().text().equals("call")
        && access.object() instanceof Expression.Access method
        && method.object() instanceof Expression.Access prototype
        && prototype.name().text().equals("prototype")
        && !node.arguments().isEmpty()
        && node.arguments().get(0) instanceof Expression.This self
        && code.receivers.ownerOf(self) instanceof Member member
        && code.parentOf(member) instanceof Declaration.ClassDeclaration owner
        && owner.base() != null
        && code.baseOf(owner) != null
        && code.expressions.symbolOf(owner.base())
            == code.expressions.symbolOf(prototype.object()))) {
      return null;
    }
    Span span = node.span();
    return new Expr.Call(
        span,
        new Expr.Property(span, new Expr.Self(span, Expr.Self.Of.BASE), method.name().text()),
        List.of(),
        code.calls.arguments(node.arguments().subList(1, node.arguments().size())),
        null);
  }

  /**
   * {@code typeof value.method}, which code asks of a value that it has cast, and that may lack the
   * method.
   */
  Expr kindOf(Expression.Access method) {
    Span span = method.span();
    Expr owner =
        code.expressions.lower(
            Forms.withoutParentheses(method.object()) instanceof Expression.Cast it
                ? it.operand()
                : method.object());
    return new Expr.Conditional(
        span,
        new Expr.Binary(span, new Expr.Constant(span, method.name().text(), null), "in", owner),
        new Expr.Constant(span, "function", null),
        new Expr.Constant(span, "undefined", null));
  }
}
