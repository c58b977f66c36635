package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.diagnostics.Difference;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.ExtendedCollections;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lowers what is special in a class that extends {@code Map}, {@code Set} or {@code Array}. */
public final class SubclassLowering {
  /** The overrides that the runtime calls where the object is used as the built-in. */
  private static final Set<String> HONOURED =
      Set.of("get", "set", "add", "has", "delete", "clear", "push", "toString");

  private final CodeLowering code;
  private final Declaration.ClassDeclaration node;
  private final Type builtIn;
  private final DataType form;

  private SubclassLowering(CodeLowering code, Declaration.ClassDeclaration node, Type builtIn) {
    this.code = code;
    this.node = node;
    this.builtIn = builtIn;
    this.form = code.lowered.values(builtIn, "base", node.span());
  }

  /** Null for any other class. */
  static @Nullable SubclassLowering of(Declaration.ClassDeclaration node, CodeLowering code) {
    Type builtIn = builtInAbove(node, code);
    return builtIn == null ? null : new SubclassLowering(code, node, builtIn);
  }

  public static @Nullable Type builtInAbove(Declaration.ClassDeclaration node, CodeLowering code) {
    Expression base = node.base();
    Type above =
        base == null
            ? null
            : code.types.constructors.instanceOfBase(node, code.types.environments.at(base));
    return above == null
        ? null
        : ExtendedCollections.isCollection(code.types.resolve(above))
            ? code.types.resolve(above)
            : ExtendedCollections.baseOf(above, code.types);
  }

  /** The class, and those of the program above it. */
  private static List<Declaration.ClassDeclaration> lineOf(
      Declaration.ClassDeclaration node, CodeLowering code) {
    List<Declaration.ClassDeclaration> all = new ArrayList<>();
    for (Declaration.ClassDeclaration it = node; it != null; it = code.baseOf(it)) {
      all.add(it);
    }
    return all;
  }

  private static Stream<Member> membersOf(Declaration.ClassDeclaration node, CodeLowering code) {
    return lineOf(node, code).stream().flatMap(it -> it.members().stream());
  }

  private static Member.@Nullable Constructor constructorOf(
      Declaration.ClassDeclaration node, CodeLowering code) {
    return membersOf(node, code)
        .filter(it -> it instanceof Member.Constructor && !FunctionLowering.isOverload(it))
        .map(Member.Constructor.class::cast)
        .findFirst()
        .orElse(null);
  }

  /** Whether a method such as {@code map} can make its result, which it does from a length. */
  public static boolean isMadeByLength(Declaration.ClassDeclaration node, CodeLowering code) {
    Member.Constructor constructor = constructorOf(node, code);
    List<Signature.Parameter> parameters =
        constructor == null ? List.of() : constructor.signature().parameters();
    if (parameters.isEmpty()
        || membersOf(node, code)
            .anyMatch(
                it ->
                    it instanceof Member.Method method
                        && method.name().span().text().equals("[Symbol.species]"))) {
      return true;
    }
    Signature.Parameter first = parameters.get(0);
    Type type =
        first.binding() instanceof Binding.Identifier name
            ? code.types.resolve(code.typings.declaredTypeOf(name))
            : Type.Intrinsic.NEVER;
    return parameters.size() == 1
        && (first.rest()
            || code.types.members(type).stream()
                .allMatch(
                    it ->
                        it instanceof Type.Variable
                            || it == Type.Intrinsic.UNDEFINED
                            || code.types.isAssignable(Type.Intrinsic.NUMBER, it)));
  }

  /** Code that takes the object for a plain array is not refused for such a method. */
  void checkSpecies() {
    if (form instanceof DataType.ListOf && !isMadeByLength(node, code)) {
      code.warn(Difference.ARRAY_SPECIES, Objects.requireNonNull(node.base()).span());
    }
  }

  /** Refuses an override that code which takes the object for the built-in would pass by. */
  void check(Member member, @Nullable PropertyName name) {
    if (name == null || member.modifiers().has(Modifiers.Keyword.STATIC)) {
      return;
    }
    String key = name instanceof PropertyName.Text it ? it.text() : name.span().text();
    boolean overrides =
        code.types.shapeOf(builtIn).properties().containsKey(key)
            || key.matches("\\[Symbol\\.(iterator|toStringTag)]");
    // An undefined that the map holds would look like one that the override gives.
    boolean honoured =
        member instanceof Member.Method it
            && it.role() == Member.Role.METHOD
            && HONOURED.contains(key)
            && !(key.equals("get")
                && DataTypes.contentOf(form).optional()
                && !DataTypes.isAny(DataTypes.contentOf(form).type()));
    if (overrides && !honoured) {
      throw Refusal.BUILT_IN_OVERRIDE.of(key);
    } else if (overrides && key.equals(adder()) && passesItems() && usesFields(member)) {
      throw Refusal.ITEMS_BEFORE_FIELDS.of(key);
    }
  }

  private String adder() {
    return form instanceof DataType.MapOf ? "set" : "add";
  }

  private boolean passesItems() {
    List<Declaration.ClassDeclaration> line = lineOf(node, code);
    boolean isOwn = constructorOf(line.get(line.size() - 1), code) != null;
    Stream<? extends Node> places =
        isOwn
            ? Stream.of(line.get(line.size() - 1))
            : Stream.concat(
                line.stream(),
                code.locals.usesOf(code.outline(node).symbolOf(node)).stream()
                    .flatMap(use -> Stream.ofNullable(code.parentOf(use))));
    return places.anyMatch(place -> Nodes.contains(place, this::givesItems, any -> true));
  }

  private boolean givesItems(Node call) {
    boolean hasArguments =
        call instanceof Expression.New made
            ? !made.arguments().isEmpty() && constructorOf(node, code) == null
            : call instanceof Expression.Call it
                && it.callee() instanceof Expression.Super
                && !it.arguments().isEmpty();
    CallSignature signature = hasArguments ? code.typings.signatureOf((Expression) call) : null;
    return hasArguments
        && (signature == null || !code.types.names.isSource(signature.node().span().file()));
  }

  /** JavaScript has undefined in a field that is not yet set, where Java may have 0 or false. */
  private boolean usesFields(Member method) {
    boolean hasFields =
        membersOf(node, code)
            .anyMatch(
                it ->
                    it instanceof Member.Constructor made
                        ? made.signature().parameters().stream()
                            .anyMatch(each -> !each.modifiers().keywords().isEmpty())
                        : it instanceof Member.Property
                            && !it.modifiers().has(Modifiers.Keyword.STATIC));
    return hasFields
        && Nodes.contains(
            method,
            it -> {
              Property used =
                  it instanceof Expression.Access access
                          && access.object() instanceof Expression.This
                      ? code.typings.propertyOf(access)
                      : null;
              return used != null && code.types.names.isSource(used.origin().span().file());
            },
            any -> true);
  }

  /** The parameters of the built-in's constructor; null where a class declares its own. */
  @Nullable List<Function.Parameter> parameters() {
    if (constructorOf(node, code) != null) {
      return null;
    }
    boolean isRest = form instanceof DataType.ListOf;
    Variable items =
        code.locals.made(
            form instanceof DataType.MapOf ? "entries" : "items",
            isRest ? TypeUse.of(form) : itemsType());
    return List.of(new Function.Parameter(items, !isRest, isRest));
  }

  private TypeUse itemsType() {
    TypeUse item =
        builtIn instanceof Structured.Instance map && form instanceof DataType.MapOf
            ? code.expressionTypes.use(
                code.types.tuples.of(
                    map.arguments().stream()
                        .map(it -> new Type.Element(it, Type.Occurs.ONCE, null))
                        .toList(),
                    true),
                code.expressionTypes.nameOf(node) + " entry",
                node)
            : DataTypes.contentOf(form);
    return new TypeUse(new DataType.Sequence(DataType.SequenceKind.ITERABLE, item), true, false);
  }

  /** A map or a set adds its first items one by one, by a method that may be overridden. */
  Function filling(Function constructor) {
    if (code.baseOf(node) != null || form instanceof DataType.ListOf) {
      return constructor;
    }
    List<Stmt> body = new ArrayList<>();
    for (Stmt it : constructor.body()) {
      if (it.callsSuper()
          && ((Stmt.Evaluate) it).expression() instanceof Expr.Call call
          && !call.arguments().isEmpty()) {
        body.add(
            new Stmt.Evaluate(
                it.span(), new Expr.Call(call.span(), call.callee(), List.of(), List.of(), null)));
        body.addAll(adding(call.arguments().get(0)));
      } else {
        body.add(it);
      }
    }
    return constructor.withBody(body);
  }

  private List<Stmt> adding(Expr given) {

    Span span = given.span();
    Variable items =
        given instanceof Expr.Read it ? it.variable() : code.locals.made("items", itemsType());
    Expr source = new Expr.Read(span, items);
    Variable each =
        code.locals.made(
            form instanceof DataType.MapOf ? "entry" : "item",
            TypeUse.of(DataType.Scalar.ANYTHING));
    Expr item = new Expr.Read(span, each);
    Expr self = new Expr.Cast(span, new Expr.Self(span, Expr.Self.Of.CLASS), TypeUse.of(form));
    Expr add =
        new Expr.Call(
            span,
            new Expr.Property(span, self, adder()),
            List.of(),
            form instanceof DataType.MapOf ? List.of(part(item, 0), part(item, 1)) : List.of(item),
            null);
    Stmt loop =
        new Stmt.Each(span, null, each, source, false, List.of(new Stmt.Evaluate(span, add)));
    Stmt guarded =
        items.type().admitsNothing()
            ? new Stmt.If(
                span,
                new Expr.Binary(span, source, "!=", new Expr.Nothing(span, true)),
                List.of(loop),
                List.of())
            : loop;
    return given instanceof Expr.Read
        ? List.of(guarded)
        : List.of(new Stmt.Declare(span, items, given), guarded);
  }

  private static Expr part(Expr entry, double position) {
    return new Expr.Index(
        entry.span(), entry, new Expr.Constant(entry.span(), position, null), false);
  }
}
