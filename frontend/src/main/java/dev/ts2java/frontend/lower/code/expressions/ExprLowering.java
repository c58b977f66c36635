package dev.ts2java.frontend.lower.code.expressions;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.diagnostics.Difference;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.declarations.ClassLowering;
import dev.ts2java.frontend.lower.code.declarations.SymbolMembers;
import dev.ts2java.frontend.lower.code.statements.AssignmentPatterns;
import dev.ts2java.frontend.lower.code.values.CheckedCasts;
import dev.ts2java.frontend.lower.code.values.EmptyReads;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import dev.ts2java.frontend.types.Unions;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lowers expressions. */
public final class ExprLowering {
  private static final Map<String, Double> NUMBERS =
      Map.ofEntries(
          Map.entry("NaN", Double.NaN),
          Map.entry("Infinity", Double.POSITIVE_INFINITY),
          Map.entry("Math.PI", Math.PI),
          Map.entry("Math.E", Math.E),
          Map.entry("Math.LN2", 0.6931471805599453),
          Map.entry("Math.LN10", 2.302585092994046),
          Map.entry("Math.LOG2E", 1.4426950408889634),
          Map.entry("Math.LOG10E", 0.4342944819032518),
          Map.entry("Math.SQRT2", Math.sqrt(2)),
          Map.entry("Math.SQRT1_2", Math.sqrt(0.5)),
          Map.entry("Int8Array.BYTES_PER_ELEMENT", 1.0),
          Map.entry("Uint8Array.BYTES_PER_ELEMENT", 1.0),
          Map.entry("Uint8ClampedArray.BYTES_PER_ELEMENT", 1.0),
          Map.entry("Int16Array.BYTES_PER_ELEMENT", 2.0),
          Map.entry("Uint16Array.BYTES_PER_ELEMENT", 2.0),
          Map.entry("Int32Array.BYTES_PER_ELEMENT", 4.0),
          Map.entry("Uint32Array.BYTES_PER_ELEMENT", 4.0),
          Map.entry("Float32Array.BYTES_PER_ELEMENT", 4.0),
          Map.entry("Float64Array.BYTES_PER_ELEMENT", 8.0),
          Map.entry("Number.NaN", Double.NaN),
          Map.entry("Number.POSITIVE_INFINITY", Double.POSITIVE_INFINITY),
          Map.entry("Number.NEGATIVE_INFINITY", Double.NEGATIVE_INFINITY),
          Map.entry("Number.MAX_VALUE", Double.MAX_VALUE),
          Map.entry("Number.MIN_VALUE", Double.MIN_VALUE),
          Map.entry("Number.EPSILON", Math.ulp(1.0)),
          Map.entry("Number.MAX_SAFE_INTEGER", 0x1p53 - 1),
          Map.entry("Number.MIN_SAFE_INTEGER", 1 - 0x1p53));

  private final CodeLowering code;
  private final Types types;
  private final InheritedMembers inherited;

  public ExprLowering(CodeLowering code) {
    this.code = code;
    this.types = code.types;
    this.inherited = new InheritedMembers(code);
  }

  public Expr lower(Expression node) {
    return code.awaits.kept(
        node,
        Forms.isOptionalChain(node) && !(node instanceof Expression.NonNull)
            ? code.chains.lower(node, () -> link(node))
            : link(node));
  }

  /** What a link of a chain is made on. */
  Expr receiverOf(Expression link) {
    Expr tested = code.chains.testedReceiverOf(link);
    if (tested != null) {
      return tested;
    }
    Expression receiver = Objects.requireNonNull(Forms.receiverOf(link));
    Expr lowered = code.awaits.kept(receiver, link(receiver));
    return code.chains.mayStop(link) ? new Expr.Probe(receiver.span(), lowered) : lowered;
  }

  /** An expression that may be a part of a longer chain. */
  public Expr link(Expression node) {
    return Untranslatable.at(
        node.span(),
        () -> {
          String excuse = code.excuses.ofGuarded(node);
          Expr schema =
              excuse != null ? Expr.refused(node.span(), excuse) : code.schemas.read(node);
          Expr settled = schema != null ? schema : settled(node);
          Expr foreign = settled != null ? settled : code.foreign.lower(node);
          Expr special = foreign != null ? foreign : code.classValues.lower(node);
          return inherited.adapted(node, special != null ? special : dispatch(node));
        });
  }

  private Expr dispatch(Expression node) {
    Span span = node.span();
    if (node instanceof Expression.Literal it && !(it.value() instanceof BigInteger)) {
      return new Expr.Constant(span, it.value(), null);
    } else if (node instanceof Expression.Null) {
      return new Expr.Nothing(span, true);
    } else if (node instanceof Expression.Identifier it) {
      return name(it, symbolOf(it));
    } else if (node instanceof Expression.This || node instanceof Expression.Super) {
      return code.receivers.lower(node);
    } else if (node instanceof Expression.Access it) {
      return access(it);
    } else if (node instanceof Expression.Element it) {
      return code.contexts.isKeptForArithmetic(it)
          ? new Expr.Unary(span, "+", element(it))
          : element(it);
    } else if (node instanceof Expression.Call it) {
      return code.calls.call(it);
    } else if (node instanceof Expression.New it) {
      return code.calls.construct(it);
    } else if (node instanceof Expression.Binary it) {
      return binary(it);
    } else if (node instanceof Expression.Prefix it) {
      return prefix(it);
    } else if (node instanceof Expression.Yield it) {
      return code.awaits.handOver(it);
    } else if (node instanceof Expression.Postfix it) {
      return new Expr.Increment(span, lower(it.operand()), it.operator(), false);
    } else if (node instanceof Expression.Conditional it
        && (code.awaits.in(it.whenTrue()) || code.awaits.in(it.whenFalse()))) {
      return code.awaits.choice(
          it,
          lower(it.condition()),
          () -> branch(it.whenTrue(), it),
          () -> branch(it.whenFalse(), it));
    } else if (node instanceof Expression.Conditional it) {
      return new Expr.Conditional(
          span, lower(it.condition()), branch(it.whenTrue(), it), branch(it.whenFalse(), it));
    } else if (node instanceof Expression.NonNull it && CheckedCasts.fillsVariable(it, code)) {
      return new Expr.Cast(
          span,
          lower(it.operand()),
          code.expressionTypes.use(code.typings.expectedOf(it), "value", it));
    } else if (node instanceof Expression.NonNull it && code.receivers.isGivenAsThis(it)) {
      return lower(it.operand());
    } else if (node instanceof Expression.NonNull it) {
      boolean goesOn = code.parentOf(it) instanceof Expression next && Forms.receiverOf(next) == it;
      return new Expr.Asserted(
          it.operand().span(), goesOn ? link(it.operand()) : lower(it.operand()));
    } else if (node instanceof Expression.Cast it
        && (isAssigned(it) || CheckedCasts.isUnused(it, code))) {
      return lower(it.operand());
    } else if (node instanceof Expression.Cast it && CheckedCasts.isOnlyProbed(it, code)) {
      return new Expr.Cast(span, lower(it.operand()), TypeUse.ANY);
    } else if (node instanceof Expression.Cast it
        && !Forms.isConstAssertion(it)
        && !CheckedCasts.isOnlyLookedAt(it, code)
        && !code.typings.of(it).nothing().contains(Typings.Nothing.ANY)) {
      return new Expr.Cast(
          span,
          lower(it.operand()),
          code.expressionTypes.use(
              CheckedCasts.typeOf(it, code), code.expressionTypes.hintFor(it), it),
          CheckedCasts.about(it, code));
    } else if (node instanceof Expression.Parenthesized
        || node instanceof Expression.Satisfies
        || node instanceof Expression.Instantiation
        || node instanceof Expression.Cast) {
      return lower((Expression) Children.of(node).get(0));
    }
    return code.literals.lower(node);
  }

  /**
   * Whether a cast stands around a place that is assigned or counted, as in {@code (n as T) += 1}.
   */
  private boolean isAssigned(Expression.Cast cast) {
    Node user = code.outline(cast).userOf(cast);
    return (user instanceof Expression.Binary it
            && Forms.assigns(it.operator())
            && Forms.withoutParentheses(it.left()) == cast)
        || (user instanceof Expression count && Forms.counted(count) != null);
  }

  private Expr branch(Expression node, Expression.Conditional choice) {
    return code.parentOf(choice) instanceof Expression.Conditional outer
            && outer.condition() != choice
        ? branch(node, outer)
        : EmptyReads.fitting(node, lower(node), code.typeOf(choice), code);
  }

  /** What a name stands for, also as a member of an imported module. */
  public @Nullable Symbol symbolOf(Expression node) {
    Symbol module = node instanceof Expression.Access it ? symbolOf(it.object()) : null;
    if (node instanceof Expression.Access it
        && module != null
        && module.has(Meaning.NAMESPACE)
        && !module.isBuiltIn()
        && module.variable() == null
        && (!module.is(Declaration.EnumDeclaration.class)
            || types.enums.constantsOf(module).stream()
                .noneMatch(each -> each.name().equals(it.name().text())))) {
      return types.names.export(module, it.name().text(), Meaning.VALUE);
    }
    return node instanceof Expression.Identifier it ? code.typings.symbolOf(it) : null;
  }

  private Expr name(Expression node, @Nullable Symbol symbol) {
    String name = node instanceof Expression.Identifier it ? it.name() : node.span().text();
    if (symbol == null && name.equals("undefined")) {
      return new Expr.Nothing(node.span(), false);
    } else if (code.builtIns.nameOf(node) != null) {
      return builtIn(node, Objects.requireNonNull(code.builtIns.nameOf(node)));
    } else if (symbol != null && code.functions.isOfModule(symbol)) {
      boolean called =
          code.receivers.isTakenBy(symbol, node)
              || (code.parentOf(node) instanceof Expression.Call it && it.callee() == node);
      return new Expr.Named(
          node.span(),
          code.functions.idOf(symbol),
          symbol.name(),
          called ? null : code.expressionTypes.use(code.typeOf(node), symbol.name(), node).type());
    } else if (symbol != null
        && (symbol.variable() != null || symbol.is(Declaration.FunctionDeclaration.class))) {
      return code.expressionTypes.narrowed(
          node, new Expr.Read(node.span(), code.locals.of(symbol)));
    } else if (symbol != null && symbol.is(Declaration.ClassDeclaration.class)) {
      DataType.Defined type = ClassLowering.typeOf(symbol, code);
      Node user = code.outline(node).userOf(node);
      if (code.closures.has(symbol)
          && !(user instanceof Expression.New made && made.callee() == node)) {
        return new Expr.Read(node.span(), code.closures.variableOf(symbol));
      }
      return (user instanceof Expression.Access member
                  && ClassLowering.mayHaveStatic(symbol, member, code))
              || (user instanceof Expression.Element element
                  && element.index() instanceof Expression.Literal)
              || (user instanceof Expression.New it && it.callee() == node)
          ? new Expr.ClassName(node.span(), type.definition())
          : code.functionValues.constructor(node, symbol, type);
    } else if (symbol != null && symbol.is(Linkage.ExportValue.class)) {
      return new Expr.Read(
          node.span(),
          code.locals.ofDefault(symbol.declarations(Linkage.ExportValue.class).get(0).node()));
    }
    EnumObjects enumeration = EnumObjects.of(node, node.span(), code);
    if (enumeration != null) {
      return enumeration.whole(node);
    }
    Expr module =
        symbol != null && symbol.has(Meaning.NAMESPACE)
            ? ModuleObjects.of(symbol, node, code)
            : null;
    if (module != null) {
      return module;
    }
    Variable arguments = name.equals("arguments") ? code.functions.argumentsAt(node) : null;
    if (arguments == null) {
      throw Refusal.NAME_AS_VALUE.of(name);
    }
    return new Expr.Read(node.span(), arguments);
  }

  private Expr builtIn(Expression node, String name) {
    Span span = node.span();
    Double number = NUMBERS.get(name);
    Expr value =
        number != null ? new Expr.Constant(span, number, null) : code.dynamic.builtIn(node, name);
    return value != null ? value : Expr.BuiltIn.named(span, name);
  }

  private boolean changesPrototype(Expression.Access node) {
    Expression owner = Forms.withoutParentheses(node.object());
    while (owner instanceof Expression.Cast it) {
      owner = Forms.withoutParentheses(it.operand());
    }
    return code.outline(node).writerOf(node) != null
        && (List.of("prototype", "__proto__").contains(node.name().text())
            || (owner instanceof Expression.Access it && it.name().text().equals("prototype")));
  }

  private Expr access(Expression.Access node) {
    String builtIn = code.builtIns.nameOf(node);
    Expr className = code.builtIns.className(node);
    String name = node.name().text();
    EnumObjects enumeration = EnumObjects.of(node.object(), node.span(), code);
    if (changesPrototype(node)) {
      throw Refusal.PROTOTYPE_WRITE.of();
    } else if (className != null) {
      return className;
    } else if (builtIn != null) {
      return builtIn(node, builtIn);
    } else if (enumeration != null && symbolOf(node) == null) {
      return enumeration.member(name);
    } else if (symbolOf(node) != null) {
      return name(node, symbolOf(node));
    }
    code.dynamic.refuseIfMissing(node);
    code.functionValues.noteAssignment(node);
    Expr type = code.classValues.receiver(node.object());
    Expr object = type != null ? type : receiverOf(node);
    if (!(object instanceof Expr.ClassName)
        && (code.dynamic.isUntyped(node.object())
            || code.closures.has(symbolOf(node.object()))
            || code.dynamic.isUndeclared(node)
            || code.dynamic.isIndicesOfMatch(node)
            || code.receivers.isPassedAt(node))) {
      return code.dynamic.typed(
          node,
          DynamicLowering.element(node.span(), object, new Expr.Constant(node.span(), name, null)));
    } else if (code.functionValues.isMethod(node)
        && !(code.outline(node).userOf(node) instanceof Expression.Call call
            && Forms.withoutParentheses(call.callee()) == node)
        && code.outline(node).writerOf(node) == null) {
      return code.functionValues.unbound(node, new Expr.Property(node.span(), object, name));
    }
    boolean keyed =
        !code.functionValues.isMethod(node)
            && types.members(code.typeOf(node.object())).stream()
                .anyMatch(
                    it ->
                        it instanceof Structured
                            && !types.shapeOf(it).indexes().isEmpty()
                            && types.shapeOf(it).properties().isEmpty());
    return code.expressionTypes.narrowed(
        node,
        keyed
            ? new Expr.Index(
                node.span(),
                object,
                new Expr.Constant(node.span(), name, null),
                code.contexts.isTested(node)
                    || code.typings.of(node).nothing().contains(Typings.Nothing.UNDEFINED))
            : new Expr.Property(
                node.span(), object, code.schemas.keyOf(node, code.captureGroups.keyOf(node))));
  }

  private Expr element(Expression.Element node) {
    if (code.builtIns.isSymbol(node.index(), Function.ITERATOR)) {
      return new Expr.Property(node.span(), receiverOf(node), Function.ITERATOR);
    }
    if (node.object() instanceof Expression.Super && code.dynamic.isSymbol(node.index())) {
      return new Expr.Property(node.span(), receiverOf(node), SymbolMembers.nameOf(node.index()));
    }
    Symbol owner = symbolOf(node.object());
    boolean ofClass =
        owner != null && !owner.isBuiltIn() && owner.is(Declaration.ClassDeclaration.class);
    if (ofClass && !code.closures.has(owner) && node.index() instanceof Expression.Literal key) {
      return new Expr.Property(node.span(), receiverOf(node), key.value().toString());
    } else if (ofClass || code.dynamic.isSymbol(node.index())) {
      return code.dynamic.typed(
          node, DynamicLowering.element(node.span(), receiverOf(node), lower(node.index())));
    }
    EnumObjects enumeration = EnumObjects.of(node.object(), node.span(), code);
    if (Forms.withoutParentheses(node.object()) instanceof Expression.Cast it
        && code.outline(node).writerOf(node) == null
        && !Forms.isOptionalChain(node)
        && mayBeArray(code.typeOf(it.operand()))
        && !mayBeArray(code.typeOf(it))) {
      // The cast only serves to index a value that may be an array all the same.
      TypeUse any = new TypeUse(DataType.Scalar.ANYTHING, true, false);
      Expr found =
          new Expr.Index(
              node.span(),
              new Expr.Cast(it.span(), lower(it.operand()), any),
              lower(node.index()),
              true);
      return new Expr.Cast(
          node.span(),
          found,
          code.expressionTypes.use(
              code.typeOf(node),
              code.contexts.isTested(node),
              code.expressionTypes.hintFor(node),
              node));
    }
    if (code.captureGroups.readsUncertain(node)
        && !code.contexts.isTested(node)
        && !code.typings.isUnchecked(node)
        && !Forms.isOptionalChain(node)) {
      return new Expr.Asserted(
          node.span(), new Expr.Index(node.span(), receiverOf(node), lower(node.index()), true));
    }
    return enumeration != null
        ? enumeration.lookUp(node.index())
        : code.expressionTypes.narrowed(
            node,
            new Expr.Index(
                node.span(),
                receiverOf(node),
                lower(
                    node.index() instanceof Expression.Cast it
                            && types.isAssignable(code.typeOf(it.operand()), Type.Intrinsic.STRING)
                            && code.outline(node).writerOf(node) == null
                        ? it.operand()
                        : node.index()),
                code.contexts.isTested(node) || code.typings.isUnchecked(node)));
  }

  private Expr prefix(Expression.Prefix node) {
    if (node.operator().equals("await")) {
      return code.awaits.await(node);
    }
    if (node.operator().equals("typeof")
        && node.operand() instanceof Expression.Access it
        && code.functionValues.isMethod(it)
        && code.builtIns.nameOf(it) == null) {
      return code.functionValues.kindOf(it);
    }
    if (Forms.operandOf("delete", node) instanceof Expression.Element it) {
      code.holes.checkDelete(it);
    }
    Expr lowered = lower(node.operand());
    String operator = node.operator();
    Expr operand =
        operator.equals("delete") && lowered instanceof Expr.Cast it ? it.operand() : lowered;
    if (Forms.counted(node) != null) {
      return new Expr.Increment(node.span(), operand, operator, true);
    } else if (operator.equals("void") && operand instanceof Expr.Constant) {
      return new Expr.Nothing(node.span(), false);
    } else if (operator.equals("-")
        && operand instanceof Expr.Constant it
        && it.value() instanceof Double number) {
      return new Expr.Constant(node.span(), -number, null);
    }
    return new Expr.Unary(node.span(), operator, operand);
  }

  private Expr binary(Expression.Binary node) {
    String operator = node.operator();
    if (code.functionValues.onlyBinds(node)) {
      return new Expr.Nothing(node.span(), false);
    } else if (AssignmentPatterns.isOne(node)) {
      return code.assignments.asValue(node);
    } else if (code.awaits.in(node.right())
        && (Forms.shortCircuits(operator) || (Forms.assigns(operator) && !operator.equals("=")))) {
      return code.awaits.binary(node);
    }
    if (operator.equals("in") && node.left().span().text().startsWith("#")) {
      Node owner =
          Objects.requireNonNull(
              code.outline(node).around(node, Declaration.ClassDeclaration.class::isInstance));
      return new Expr.Is(
          node.span(),
          lower(node.right()),
          ClassLowering.typeOf(code.outline(owner).symbolOf(owner), code));
    }
    Expr left = lower(node.left());
    if (operator.equals("instanceof")) {
      Symbol tested = symbolOf(node.right());
      if (tested != null
          && tested.isBuiltIn()
          && !tested.name().matches("Object|Function|String|Number|Boolean")) {
        return new Expr.Call(
            node.span(),
            Expr.BuiltIn.named(node.span(), BuiltIn.Owner.INSTANCEOF.qualify(tested.name())),
            Stream.ofNullable(code.lowered.buffers().classOf(tested.name()))
                .map(TypeUse::of)
                .toList(),
            List.of(left),
            null);
      } else if (tested == null
          || tested.isBuiltIn()
          || code.closures.has(tested)
          || SymbolHooks.has(node.right(), "hasInstance", code)
          || !tested.is(Declaration.ClassDeclaration.class)) {
        return code.dynamic.isInstance(node, left);
      }
      return new Expr.Is(node.span(), left, ClassLowering.typeOf(tested, code));
    }
    if (operator.matches("\\+=?") && types.places.areInferred() && mayAddMissingStrings(node)) {
      code.warn(Difference.MISSING_STRINGS, node.span());
    }
    return Forms.assigns(operator)
        ? new Expr.Assign(node.span(), left, Forms.computation(operator), lower(node.right()))
        : new Expr.Binary(node.span(), left, operator, lower(node.right()));
  }

  /** Whether a string is added, although neither operand is sure to be one. */
  private boolean mayAddMissingStrings(Expression.Binary node) {
    List<List<Type>> operands =
        Stream.of(node.left(), node.right())
            .filter(code.typings::has)
            .map(it -> types.members(code.typeOf(it)).stream().map(Primitives::widen).toList())
            .toList();
    return operands.size() == 2
        && operands.stream().anyMatch(it -> it.contains(Type.Intrinsic.STRING))
        && operands.stream()
            .allMatch(
                it ->
                    it.stream().anyMatch(Unions::isNullish)
                        || it.equals(List.of(Type.Intrinsic.NUMBER)));
  }

  /** What is left of an expression that tests for a feature; null for any other. */
  private @Nullable Expr settled(Expression node) {
    if (node instanceof Expression.Conditional it) {
      Boolean truth = code.builtIns.truthOf(it.condition());
      return truth == null ? null : lower(truth ? it.whenTrue() : it.whenFalse());
    } else if (node instanceof Expression.Binary it
        && List.of("&&", "||").contains(it.operator())) {
      Boolean truth = code.builtIns.truthOf(it.left());
      return truth == null
          ? null
          : lower(truth == it.operator().equals("&&") ? it.right() : it.left());
    }
    boolean mayTest =
        node instanceof Expression.Binary
            || node instanceof Expression.Prefix
            || (node instanceof Expression.Access && code.contexts.isCondition(node));
    Boolean truth = mayTest ? code.builtIns.truthOf(node) : null;
    return truth == null ? null : new Expr.Constant(node.span(), truth, null);
  }

  private boolean mayBeArray(Type type) {
    return types.members(type).stream()
        .anyMatch(
            it ->
                it instanceof Type.Array
                    || it instanceof Type.Tuple
                    || it == Type.Intrinsic.UNKNOWN
                    || it == Type.Intrinsic.OBJECT);
  }
}
