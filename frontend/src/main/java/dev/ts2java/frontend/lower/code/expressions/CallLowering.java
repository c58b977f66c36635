package dev.ts2java.frontend.lower.code.expressions;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Operands;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.lower.CodeTypes;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.declarations.ClassLowering;
import dev.ts2java.frontend.lower.code.declarations.FunctionLowering;
import dev.ts2java.frontend.lower.code.values.BufferUses;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lowers calls and {@code new}. */
public final class CallLowering {
  /** The built-ins whose result has a type that their arguments do not show. */
  private static final Set<BuiltIn> MAKING =
      EnumSet.of(
          BuiltIn.ARRAY_MAP,
          BuiltIn.ARRAY_FLAT_MAP,
          BuiltIn.ARRAY_FLAT,
          BuiltIn.ARRAY_FILTER,
          BuiltIn.ARRAY_CONCAT,
          BuiltIn.ARRAY_REDUCE,
          BuiltIn.ARRAY_REDUCE_RIGHT,
          BuiltIn.ARRAY_FILL,
          BuiltIn.ARRAY_TO_SPLICED,
          BuiltIn.PROMISE_THEN,
          BuiltIn.PROMISE_CATCH,
          BuiltIn.GLOBAL_ARRAY,
          BuiltIn.ARRAY_FROM,
          BuiltIn.ARRAY_OF,
          BuiltIn.OBJECT_FROM_ENTRIES,
          BuiltIn.OBJECT_ASSIGN,
          BuiltIn.OBJECT_VALUES,
          BuiltIn.OBJECT_ENTRIES,
          BuiltIn.PROMISE_RESOLVE,
          BuiltIn.PROMISE_REJECT,
          BuiltIn.PROMISE_ALL,
          BuiltIn.PROMISE_ALL_SETTLED,
          BuiltIn.PROMISE_RACE,
          BuiltIn.PROMISE_ANY);

  private final CodeLowering code;
  private final Types types;

  public CallLowering(CodeLowering code) {
    this.code = code;
    this.types = code.types;
  }

  Expr call(Expression.Call node) {
    BuiltIn named = code.builtIns.builtInOf(node.callee());
    EnumObjects listed =
        named.isOneOf(BuiltIn.OBJECT_KEYS, BuiltIn.OBJECT_VALUES) && node.arguments().size() == 1
            ? EnumObjects.of(node.arguments().get(0), node.span(), code)
            : null;
    if (listed != null && !listed.isNumeric()) {
      return listed.listed(named == BuiltIn.OBJECT_KEYS);
    }
    if ("Object.prototype.hasOwnProperty.call".equals(code.builtIns.nameOf(node.callee()))) {
      Expr hasOwn = new Expr.BuiltIn(node.span(), BuiltIn.OBJECT_HAS_OWN);
      return new Expr.Call(node.span(), hasOwn, List.of(), arguments(node.arguments()), null);
    }
    Expr hook = SymbolHooks.ofString(node, code);
    Expr idiom = hook != null ? hook : code.builtIns.call(node);
    Expr indirect = idiom != null ? idiom : code.functionValues.indirect(node);
    if (indirect != null) {
      return indirect;
    }
    Expr callee = code.expressions.receiverOf(node);
    TupleSpreads spreads = new TupleSpreads(code, node, node.arguments());
    if (callee instanceof Expr.Self && spreads.areIn()) {
      return new Expr.Call(node.span(), callee, List.of(), spreads.ofSuper(), null);
    }
    CallSignature signature = code.typings.signatureOf(node);
    boolean builtIn = signature == null || !types.names.isSource(signature.node().span().file());
    String hint = code.expressionTypes.hintFor(node);
    if (named.isReflective()
        || DynamicLowering.isUntyped(callee)
        || (!(callee instanceof Expr.Named
                || callee instanceof Expr.BuiltIn
                || callee instanceof Expr.Self)
            && !code.functionValues.isMethod(node.callee())
            && code.dynamic.isUntypedFunction(node.callee()))) {
      return code.dynamic.typed(
          node,
          new Expr.Call(
              node.span(), callee, List.of(), code.dynamic.arguments(node.arguments()), null));
    } else if (!builtIn
        && node.callee() instanceof Expression.Access method
        && code.lowered.inheritsForm(
            code.types.unions.filter(code.typeOf(method.object()), it -> !Unions.isNothing(it)))) {
      // An interface has declared a built-in's method again, with narrower types.
      return code.dynamic.typed(
          node, new Expr.Call(node.span(), callee, List.of(), arguments(node.arguments()), null));
    } else if (signature != null && !builtIn) {
      return ofProgram(node, callee, signature, hint);
    }
    List<TypeUse> typeArguments = List.of();
    TypeUse result =
        builtIn
                && signature != null
                && (callee instanceof Expr.Property it
                    ? Stream.of(BuiltIn.Owner.ARRAY, BuiltIn.Owner.PROMISE)
                        .anyMatch(owner -> MAKING.contains(BuiltIn.method(owner, it.name())))
                    : MAKING.contains(named))
            ? code.expressionTypes.use(resultOf(node, signature), hint, node)
            : BufferUses.isOfClass(node, code)
                ? code.expressionTypes.use(code.typeOf(node), hint, node).present()
                : null;
    List<Expr> arguments = new ArrayList<>(arguments(node.arguments()));
    if (named.isOneOf(
            BuiltIn.GLOBAL_PARSE_INT,
            BuiltIn.GLOBAL_PARSE_FLOAT,
            BuiltIn.NUMBER_PARSE_INT,
            BuiltIn.NUMBER_PARSE_FLOAT)
        && types.places.areInferred()
        && !arguments.isEmpty()
        && !(arguments.get(0) instanceof Expr.Spread)) {
      // Without null checks the text may be missing, which then is no number.
      arguments.set(0, new Expr.Template(arguments.get(0).span(), List.of(arguments.get(0))));
    }
    Expr.Call call =
        new Expr.Call(
            node.span(),
            callee instanceof Expr.Property it
                    && it.name().equals("subarray")
                    && node.callee() instanceof Expression.Access method
                    && !BufferUses.isOfClass(node, code)
                    && code.arrays.isAsGoodAsCopy(node, method.object())
                ? new Expr.Property(it.span(), it.owner(), "slice")
                : callee,
            typeArguments,
            code.captureGroups.withCallback(node, arguments),
            result,
            builtIn && node.arguments().stream().anyMatch(this::givesPromise));
    return spreads.in(call, new CallbackLowering(code, node)::adapted);
  }

  /** A new array is made as the one that is expected, since Java's lists are invariant. */
  private Type resultOf(Expression.Call node, CallSignature signature) {
    Type own = types.signatures.open(signature).result();
    Type expected =
        types.unions.filter(
            code.typings.expectedOf(node),
            it ->
                it instanceof Type.Array
                    && !code.expressionTypes.isOpen(it)
                    && types.isAssignable(own, it));
    return types.resolve(own) instanceof Type.Array && types.members(expected).size() == 1
        ? expected
        : own;
  }

  Expr construct(Expression.New node) {
    Expr callee = code.expressions.lower(node.callee());
    Type own = code.typeOf(node);
    Type expected =
        types.unions.filter(
            code.typings.expectedOf(node),
            it ->
                ((it instanceof Structured.Instance wanted
                            && own instanceof Structured.Instance made
                            && wanted.symbol() == made.symbol())
                        || (it instanceof Type.Array && code.expressionTypes.isOpen(own)))
                    && types.isAssignable(own, it));
    TypeUse type =
        code.expressionTypes.use(
            types.members(expected).size() == 1 ? expected : own,
            code.expressionTypes.hintFor(node),
            node);
    if (callee instanceof Expr.BuiltIn it && CodeTypes.isDisposableStack(types.resolve(own))) {
      Expr name = new Expr.Constant(it.span(), it.name(), null);
      return code.dynamic.construct(
          node, DynamicLowering.call(it.span(), BuiltIn.DYNAMIC_CLASS, name));
    } else if (callee instanceof Expr.BuiltIn it) {
      Expr.Call call =
          new Expr.Call(
              node.span(),
              it.which() == BuiltIn.GLOBAL_ARRAY
                      && node.arguments().isEmpty()
                      && code.arrays.mayGetHoles(node)
                  ? new Expr.BuiltIn(it.span(), BuiltIn.INTRINSIC_SPARSE)
                  : Expr.BuiltIn.named(it.span(), BuiltIn.Owner.NEW.qualify(it.name())),
              List.of(),
              arguments(node.arguments()),
              type);
      return new TupleSpreads(code, node, node.arguments()).in(call, made -> made);
    } else if (callee instanceof Expr.ClassName it
        && types.resolve(own) instanceof Structured.Instance instance) {
      return ClassLowering.construct(
          instance.symbol(),
          type.type() instanceof DataType.Defined made && made.definition() == it.definition()
              ? made
              : ClassLowering.typeOf(instance.symbol(), code),
          arguments(node.arguments()),
          node.span(),
          code);
    }
    Type made = types.unions.filter(code.typeOf(node.callee()), it -> !Unions.isNothing(it));
    if (types.resolve(made) instanceof Structured
        && CodeTypes.onlyConstructs(types.shapeOf(made))) {
      return new Expr.Call(node.span(), callee, List.of(), arguments(node.arguments()), null);
    }
    return code.dynamic.construct(node, callee);
  }

  /**
   * The body of overloads, and generic code that computes a type, give less than the caller knows.
   */
  private Expr ofProgram(Expression.Call node, Expr callee, CallSignature signature, String hint) {
    Node owner =
        types.names.isAmbient(signature.node().span().file())
            ? null
            : code.expressionTypes.ownerOf(signature);
    node.arguments().forEach(code.dynamic::noteOtherClass);
    Routine body = owner != null && FunctionLowering.isOverload(owner) ? bodyOf(owner) : null;
    List<String> own =
        signature.node().typeParameters().stream().map(it -> it.name().text()).toList();
    List<Type> given = signature.typeArguments();
    List<Type> arguments =
        body == null
            ? given
            : body.signature().typeParameters().stream()
                .map(
                    it ->
                        given.isEmpty() || !own.contains(it.name().text())
                            ? Type.Intrinsic.UNKNOWN
                            : unlessWrapped(given.get(own.indexOf(it.name().text()))))
                .toList();
    TypeUse result =
        (body == null && given.isEmpty())
                || (body != null && given.stream().anyMatch(it -> unlessWrapped(it) != it))
            ? null
            : code.expressionTypes.result(types.signatures.open(signature).result(), hint, node);
    Expr call =
        new Expr.Call(
            node.span(),
            callee,
            arguments.stream().map(it -> code.expressionTypes.use(it, hint, node)).toList(),
            code.receivers.isTaken(code.expressions.symbolOf(node.callee()))
                ? Stream.concat(
                        Stream.of(new Expr.Nothing(node.span(), false)),
                        arguments(node.arguments()).stream())
                    .toList()
                : arguments(node.arguments()),
            result);
    if (givesItsReceiver(node)) {
      return new Expr.Cast(
          node.span(),
          call,
          code.expressionTypes.use(types.signatures.open(signature).result(), hint, node));
    }
    return body != null && result != null && result.type() != DataType.Scalar.NOTHING
        ? new Expr.Cast(node.span(), call, result)
        : call;
  }

  /**
   * The body of overloads often takes a {@code T | F} apart, where the chosen signature has taken
   * all of it for its variable. Its values are then passed as they are, in no union.
   */
  private Type unlessWrapped(Type argument) {
    List<Type> members = types.members(types.unions.filter(argument, it -> !Unions.isNothing(it)));
    return members.size() > 1 && members.stream().anyMatch(Type.Variable.class::isInstance)
        ? Type.Intrinsic.UNKNOWN
        : argument;
  }

  private @Nullable Routine bodyOf(Node overload) {
    Node parent = code.parentOf(overload);
    List<? extends Node> siblings =
        parent == null ? code.outline(overload).tree().statements() : Children.of(parent);
    return siblings.stream()
        .skip(Math.max(0, Nodes.indexOf(siblings, overload)))
        .filter(it -> !FunctionLowering.isOverload(it))
        .findFirst()
        .map(Routine::of)
        .orElse(null);
  }

  public List<Expr> arguments(List<Expression> arguments) {
    return arguments.stream()
        .flatMap(
            it ->
                it instanceof Expression.Spread spread
                    ? spread(spread.operand()).stream()
                    : Stream.of(code.expressions.lower(it)))
        .toList();
  }

  /** A tuple of a fixed length that can be read again is spread item by item. */
  List<Expr> spread(Expression source) {
    Expr whole = code.expressions.lower(source);
    Span span = source.span();
    if (whole instanceof Expr.ArrayOf it) {
      return it.elements();
    } else if (types.resolve(code.typeOf(source)) instanceof Type.Tuple tuple
        && tuple.elements().stream().allMatch(it -> it.occurs() == Type.Occurs.ONCE)
        && !Operands.any(
            whole,
            it ->
                it instanceof Expr.Call
                    || it instanceof Expr.Assign
                    || it instanceof Expr.Increment)
        && !(code.expressionTypes.use(tuple, "items", source).type() instanceof DataType.ListOf
            && code.outline(source).around(source, it -> !(it instanceof Expression.Spread))
                instanceof Expression.ArrayLiteral)) {
      return IntStream.range(0, tuple.elements().size())
          .<Expr>mapToObj(
              i -> new Expr.Index(span, whole, new Expr.Constant(span, (double) i, null), false))
          .toList();
    }
    return List.of(new Expr.Spread(span, whole));
  }

  private boolean givesPromise(Expression callback) {
    Type type =
        callback instanceof Expression.Spread
            ? Type.Intrinsic.ANY
            : types.resolve(code.typeOf(callback));
    return type instanceof Structured
        && types.shapeOf(type).calls().stream()
            .flatMap(it -> types.members(types.signatures.open(it).result()).stream())
            .anyMatch(
                it ->
                    it instanceof Structured.Instance made
                        && made.symbol() == types.names.builtIn("Promise"));
  }

  /** A method with the result {@code this} gives, in Java, the class that declares it. */
  private boolean givesItsReceiver(Expression.Call node) {
    return node.callee() instanceof Expression.Access it
        && !Forms.isOptionalChain(node)
        && !(code.outline(node).userOf(node) instanceof Statement.Evaluate)
        && types.resolve(code.typeOf(node)) instanceof Structured.Instance made
        && made.equals(types.resolve(code.typeOf(it.object())));
  }

  /** {@code tag`…`}. */
  Expr tagged(Expression.Tagged node) {
    Span span = node.span();
    if ("String.raw".equals(code.builtIns.nameOf(node.tag()))) {
      return code.literals.raw(node.template());
    }
    List<Expr> all =
        new ArrayList<>(
            List.of(
                new Expr.ArrayOf(
                    span,
                    node.template().texts().stream()
                        .<Expr>map(it -> new Expr.Constant(span, it, null))
                        .toList(),
                    new DataType.ListOf(TypeUse.of(DataType.Scalar.STRING), 0))));
    all.addAll(arguments(node.template().holes()));
    return new Expr.Call(span, code.expressions.lower(node.tag()), List.of(), all, null);
  }
}
