package dev.ts2java.frontend.ir.typing;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Definitions;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Generic;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.MemberTable;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds what a call goes to, and types its arguments by that one's parameters. */
final class CallTyping {
  private final Context context;
  private final ExprTyping expressions;
  private final PlaceTyping places;
  private final Definitions types;

  CallTyping(Context context, ExprTyping expressions, PlaceTyping places) {
    this.context = context;
    this.expressions = expressions;
    this.places = places;
    this.types = context.types;
  }

  Expr call(Expr.Call node, @Nullable TypeUse wanted) {
    Expr callee = node.callee();
    CallSite site = new CallSite(context, expressions, node, wanted);
    if (callee instanceof Expr.BuiltIn it) {
      return new GlobalTyping(site).call(it);
    } else if (callee instanceof Expr.Property it) {
      return method(it, node, wanted);
    } else if (callee instanceof Expr.Named || callee instanceof Expr.Foreign) {
      Function function =
          callee instanceof Expr.Named it
              ? types.function(it.function())
              : ((Expr.Foreign) callee).declared();
      return site.typed(
          callee,
          function == null
              ? TypeUse.ANY
              : invoke(site, DataTypes.signatureOf(function), function.variables()));
    }
    Expr typed = expressions.of(callee);
    if (callee instanceof Expr.Self) {
      site.pass(constructorOf(typed.valueType().type(), node.span()));
      return site.typed(typed, TypeUse.UNDEFINED);
    }
    return site.typed(typed, apply(site, context.bounded(typed.valueType().type())));
  }

  /** Each member of a union has a method of its own, and the arguments go to all of them. */
  private Expr method(Expr.Property callee, Expr.Call node, @Nullable TypeUse wanted) {
    Expr owner = expressions.of(callee.owner());
    List<DataType> cases =
        owner instanceof Expr.ClassName it
            ? List.of(types.self(it.definition()))
            : places.casesOf(owner);
    List<CallSite> sites =
        cases.stream().map(it -> new CallSite(context, expressions, node, wanted)).toList();
    List<PlaceTyping.Found> found =
        IntStream.range(0, cases.size())
            .mapToObj(i -> method(sites.get(i), owner, cases.get(i), callee.name()))
            .toList();
    Member member = PlaceTyping.memberOf(found.stream().map(PlaceTyping.Found::member).toList());
    MemberTable.Slot slot =
        cases.size() == 1
            ? context.members.property(
                cases.get(0), callee.name(), owner instanceof Expr.ClassName, false)
            : null;
    Expr typed =
        new Expr.Property(
            callee.span(),
            owner,
            callee.name(),
            member,
            slot != null ? slot.type() : TypeUse.of(DataType.Scalar.OPAQUE));
    return sites
        .get(0)
        .typed(
            typed,
            found.size() == 1
                ? found.get(0).type()
                : context.joined(found.stream().map(PlaceTyping.Found::type).toList()));
  }

  /** The member that is called, with the type of the call. */
  private PlaceTyping.Found method(CallSite site, Expr owner, DataType type, String name) {
    boolean isStatic = owner instanceof Expr.ClassName;
    MemberTable.Method method =
        isStatic
            ? context.members.ofClass(type, name, null, true)
            : context.members.method(type, name, site.count());
    if (method != null) {
      Function code = method.code();
      return new PlaceTyping.Found(
          method.member(),
          invoke(site, method.signature(), code == null ? List.of() : code.variables()));
    }
    MemberTable.Slot slot = context.members.property(type, name, isStatic, false);
    if (slot != null) {
      return new PlaceTyping.Found(slot.member(), apply(site, context.bounded(slot.type().type())));
    }
    PlaceTyping.Found builtIn =
        name.equals(BuiltIn.ARRAY_FILL.jsName())
                && site.count() == 1
                && ArrayTyping.isOfLength(owner)
            ? new PlaceTyping.Found(
                new Member.OfBuiltIn(BuiltIn.ARRAY_FILL), new ArrayTyping(site).filled())
            : new MethodTyping(site).call(type, name);
    if (builtIn != null) {
      return builtIn;
    }
    PlaceTyping.Found value = places.property(type, name, false);
    return new PlaceTyping.Found(value.member(), apply(site, value.type().type()));
  }

  private TypeUse apply(CallSite site, DataType function) {
    Body.FunctionBody signature = types.signatureOf(function);
    return signature == null ? TypeUse.ANY : invoke(site, signature, List.of());
  }

  /** Generic code may give a bound, or any value, where the caller knows the type. */
  private TypeUse invoke(CallSite site, Body.FunctionBody generic, List<Generic> variables) {
    TypeArguments arguments = new TypeArguments(context, site.node.span());
    arguments.choose(generic, site.node, site.wanted);
    boolean erased = arguments.fitBounds(variables);
    Body.FunctionBody signature = DataTypes.substitute(generic, arguments.bindings());
    site.pass(signature);
    TypeUse result =
        opened(Objects.requireNonNullElse(signature.result(), TypeUse.UNDEFINED), site);
    TypeUse known = site.node.typeArguments().isEmpty() ? null : site.node.result();
    if (known == null || !(erased || (mentionsAny(result) && !mentionsAny(known)))) {
      return result;
    }
    context.flow(site.node.span(), result, known);
    return known;
  }

  /** A function's result such as {@code Result<T, never>} fits every argument there. */
  private static TypeUse opened(TypeUse result, CallSite site) {
    TypeUse wanted = site.wanted;
    if (wanted == null
        || !(site.node.callee() instanceof Expr.Named)
        || !(result.type() instanceof DataType.Defined it)
        || !DataTypes.haveSameHead(it, wanted.type())) {
      return result;
    }
    List<TypeUse> others = DataTypes.partsOf(wanted.type());
    return result.holding(
        new DataType.Defined(
            it.definition(),
            IntStream.range(0, others.size())
                .mapToObj(
                    i ->
                        (it.arguments().get(i).equals(DataTypes.NEVER) ? others : it.arguments())
                            .get(i))
                .toList()));
  }

  private static boolean mentionsAny(TypeUse type) {
    return DataTypes.within(type.type()).anyMatch(DataTypes::isAny);
  }

  /** A generic class is made as the one that is wanted. */
  Expr construct(Expr.New node, @Nullable TypeUse wanted) {
    DataType.Defined type =
        wanted != null
                && wanted.type() instanceof DataType.Defined it
                && it.definition() == node.type().definition()
            ? it
            : node.type();
    CallSite site =
        new CallSite(
            context,
            expressions,
            new Expr.Call(node.span(), node, List.of(), node.arguments(), null),
            null);
    site.pass(constructorOf(type, node.span()));
    return new Expr.New(node.span(), type, site.arguments());
  }

  private Body.FunctionBody constructorOf(DataType type, Span span) {
    ClassCode code = types.codeOf(type);
    if (code == null) {
      return DataTypes.signature(null);
    }
    TypeArguments arguments = new TypeArguments(context, span);
    arguments.bindings().putAll(types.bindings(type));
    arguments.fitBounds(code.variables());
    return DataTypes.substitute(DataTypes.signatureOf(code.constructor()), types.bindings(type));
  }
}
