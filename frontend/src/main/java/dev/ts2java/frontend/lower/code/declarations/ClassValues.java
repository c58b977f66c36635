package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Operands;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the uses of a class that code does not name: {@code this} in a static member, {@code
 * this.constructor}, {@code new.target}, and a constant that holds one of these or a class. All
 * subclasses are known, so the class of an object is found by testing for each.
 */
public final class ClassValues {
  private static final Set<String> COMPARISONS = Set.of("===", "!==", "==", "!=");

  private final CodeLowering code;

  /** For the class whose code is lowered, the subclass that it is taken to run for. */
  private final IdentityHashMap<Node, Declaration.ClassDeclaration> receivers =
      new IdentityHashMap<>();

  public ClassValues(CodeLowering code) {
    this.code = code;
  }

  <T> T runningFor(
      Declaration.ClassDeclaration owner,
      Declaration.ClassDeclaration receiver,
      Supplier<T> lowering) {
    receivers.put(owner, receiver);
    try {
      return lowering.get();
    } finally {
      receivers.remove(owner);
    }
  }

  /** What an expression stands for, without casts and through constants that hold a class. */
  private Expression sourceOf(Expression node) {
    Expression bare = withoutCasts(node);
    Symbol symbol = bare instanceof Expression.Identifier it ? code.typings.symbolOf(it) : null;
    Binding.Identifier name = symbol == null || symbol.isBuiltIn() ? null : symbol.variable();
    Expression value =
        name == null || code.types.names.isAmbient(name.span().file()) ? null : aliasedBy(name);
    return value == null ? bare : value;
  }

  private static Expression withoutCasts(Expression node) {
    Expression bare = Forms.withoutParentheses(node);
    return bare instanceof Expression.Cast it ? withoutCasts(it.operand()) : bare;
  }

  /** The class that a constant holds, where each use of it can be lowered here; else null. */
  public @Nullable Expression aliasedBy(Binding.Identifier name) {
    if (!(code.parentOf(name) instanceof Declaration.Variable variable)
        || variable.initializer() == null
        || !(code.parentOf(variable) instanceof Declaration.Variables statement)
        || statement.kind() != Declaration.VariableKind.CONST) {
      return null;
    }
    Expression value = withoutCasts(variable.initializer());
    if (ownerOf(value) == null && named(value) == null) {
      return null;
    }
    List<Expression.Identifier> uses = code.locals.usesOf(code.outline(name).symbolOf(name));
    return !uses.isEmpty() && uses.stream().allMatch(this::isHead) ? value : null;
  }

  /** Whether it stands before a member or after {@code new}. */
  private boolean isHead(Expression node) {
    Node user =
        code.outline(node)
            .around(
                node,
                it -> !(it instanceof Expression.Parenthesized || it instanceof Expression.Cast));
    return user instanceof Expression.Access
        || (user instanceof Expression.New it && withoutCasts(it.callee()) == withoutCasts(node));
  }

  private Declaration.@Nullable ClassDeclaration named(Expression node) {
    Symbol symbol = node instanceof Expression.Identifier it ? code.typings.symbolOf(it) : null;
    return symbol == null
            || symbol.isBuiltIn()
            || !symbol.is(Declaration.ClassDeclaration.class)
            || code.closures.has(symbol)
            || code.types.names.isAmbient(symbol.typeDeclaration().node().span().file())
        ? null
        : symbol.declarations(Declaration.ClassDeclaration.class).get(0).node();
  }

  /** The class around an expression that stands for it or for a subclass; null for any other. */
  private Declaration.@Nullable ClassDeclaration ownerOf(Expression node) {
    boolean ofObject =
        (node instanceof Expression.Meta meta && meta.keyword().equals("new"))
            || (node instanceof Expression.Access it
                && it.name().text().equals("constructor")
                && withoutCasts(it.object()) instanceof Expression.This);
    return (ofObject || node instanceof Expression.This)
            && containerOf(node) instanceof Member member
            && (member.modifiers().has(Modifiers.Keyword.STATIC)
                    || member instanceof Member.StaticBlock)
                != ofObject
            && (!(node instanceof Expression.Meta)
                || member instanceof Member.Constructor
                || member.modifiers().has(Modifiers.Keyword.SYNTHETIC))
            && code.parentOf(member) instanceof Declaration.ClassDeclaration owner
            && !code.closures.has(owner)
        ? owner
        : null;
  }

  private @Nullable Node containerOf(Expression node) {
    return code.outline(node)
        .around(node, it -> Outline.isContainer(it) && !(it instanceof Expression.Arrow));
  }

  /** Whether it is a class that depends on what a method was called on. */
  boolean followsReceiver(Expression node) {
    Expression source = sourceOf(node);
    return ownerOf(source) != null
        && (!(source instanceof Expression.This) || containerOf(source) instanceof Member.Method);
  }

  /** The class that an expression is known to be here. */
  private Declaration.@Nullable ClassDeclaration classOf(Expression source) {
    Declaration.ClassDeclaration owner = ownerOf(source);
    return owner == null
        ? named(source)
        : source instanceof Expression.This
            ? receivers.getOrDefault(owner, owner)
            : receivers.get(owner);
  }

  /** Null where the expression is no such use. */
  public @Nullable Expr lower(Expression node) {
    if (node instanceof Expression.Binary it && COMPARISONS.contains(it.operator())) {
      Expr same = compared(it.left(), it.right(), it.span());
      same = same != null ? same : compared(it.right(), it.left(), it.span());
      return same != null && it.operator().startsWith("!")
          ? new Expr.Unary(it.span(), "!", same)
          : same;
    }
    Expression use =
        node instanceof Expression.Call it
            ? it.callee()
            : node instanceof Expression.Binary it && Forms.assigns(it.operator())
                ? it.left()
                : Objects.requireNonNullElse(Forms.counted(node), node);
    Expression head =
        use instanceof Expression.Access it
            ? it.object()
            : node instanceof Expression.New it ? it.callee() : null;
    if (head == null) {
      return null;
    }
    Expression source = sourceOf(head);
    Declaration.ClassDeclaration known = classOf(source);
    if (known == null) {
      Declaration.ClassDeclaration owner = ownerOf(source);

      return owner == null
          ? null
          : dispatch(node, use instanceof Expression.Access it ? it.name().text() : null, owner);
    } else if (node instanceof Expression.New it) {
      return named(Forms.withoutParentheses(head)) != null ? null : construct(it, known, source);
    }
    return node instanceof Expression.Access it ? access(it, known) : null;
  }

  /** The {@code this} of a static member, as a value. */
  public Expr ofReceiver(Declaration.ClassDeclaration owner, Span span) {
    Declaration.ClassDeclaration type = receivers.getOrDefault(owner, owner);
    return code.dynamic.classValue(code.outline(type).symbolOf(type), typeOf(type), span);
  }

  /** What stands before a static member; null where it is no class that is known here. */
  public @Nullable Expr receiver(Expression node) {
    Declaration.ClassDeclaration known = named(node) != null ? null : classOf(sourceOf(node));
    return known == null ? null : nameOf(known, node.span());
  }

  private @Nullable Expr access(Expression.Access node, Declaration.ClassDeclaration type) {
    String name = node.name().text();
    if (name.equals("name") && named(node.object()) == null && !hasStatic(type, name)) {
      return new Expr.Constant(
          node.span(), ClassLowering.nameOf(code.outline(type).symbolOf(type)), null);
    }
    return code.statics.slotOwner(type, name) == null
        ? null
        : code.expressionTypes.narrowed(node, member(type, name, node.span()));
  }

  private boolean hasStatic(Declaration.@Nullable ClassDeclaration type, String name) {
    return type != null
        && (InheritedStatics.declares(type, name) || hasStatic(code.baseOf(type), name));
  }

  Expr member(Declaration.ClassDeclaration type, String name, Span span) {
    Declaration.ClassDeclaration owner = code.statics.slotOwner(type, name);
    return new Expr.Property(
        span,
        nameOf(owner == null ? type : owner, span),
        owner == null ? name : StaticSlot.keyOf(name));
  }

  Expr nameOf(Declaration.ClassDeclaration type, Span span) {
    return new Expr.ClassName(span, typeOf(type).definition());
  }

  private DataType.Defined typeOf(Declaration.ClassDeclaration type) {
    return ClassLowering.typeOf(code.outline(type).symbolOf(type), code);
  }

  private Expr construct(
      Expression.New node, Declaration.ClassDeclaration type, Expression source) {
    Symbol symbol = code.outline(type).symbolOf(type);
    if (type.modifiers().has(Modifiers.Keyword.ABSTRACT)) {
      return Expr.refused(node.span(), "The class " + symbol.name() + " is abstract.");
    }
    TypeUse wanted =
        code.expressionTypes.use(code.typeOf(node), code.expressionTypes.hintFor(node), node);
    DataType.Defined own = typeOf(type);
    DataType.Defined made =
        wanted.type() instanceof DataType.Defined it && it.definition() == own.definition()
            ? it
            : own;
    if (!made.equals(wanted.type())
        && !type.typeParameters().isEmpty()
        && (source instanceof Expression.This || !Nodes.isSame(ownerOf(source), type))) {
      made =
          new DataType.Defined(
              own.definition(), Collections.nCopies(own.arguments().size(), TypeUse.ANY));
    }
    Expr object =
        ClassLowering.construct(
            symbol, made, code.calls.arguments(node.arguments()), node.span(), code);
    return wanted.type().equals(made) ? object : new Expr.Cast(node.span(), object, wanted);
  }

  /**
   * Lowers an expression once for each class of {@code this} that makes a difference.
   *
   * @param member null for {@code new}
   */
  private @Nullable Expr dispatch(
      Expression node, @Nullable String member, Declaration.ClassDeclaration owner) {
    Span span = node.span();
    Expr self = new Expr.Self(span, Expr.Self.Of.CLASS);
    if (member != null && !hasStatic(owner, member)) {
      return member.equals("name") && node instanceof Expression.Access
          ? Expr.intrinsic(span, BuiltIn.INTRINSIC_CLASS_NAME, self)
          : null;
    }
    List<Declaration.ClassDeclaration> cases = new ArrayList<>(code.statics.descendantsOf(owner));
    cases.removeIf(it -> member != null && !code.statics.hasOwn(it, member));
    cases.add(owner);
    cases.removeIf(it -> member == null && it.modifiers().has(Modifiers.Keyword.ABSTRACT));
    Expr all = null;
    for (int i = cases.size() - 1; i >= 0; i--) {
      Expr one = runningFor(owner, cases.get(i), () -> code.expressions.lower(node));
      all =
          all == null
              ? one
              : new Expr.Conditional(span, new Expr.Is(span, self, typeOf(cases.get(i))), one, all);
    }

    return all;
  }

  private static boolean isConstructor(Expression node) {
    return withoutCasts(node) instanceof Expression.Access it
        && it.name().text().equals("constructor")
        && !Forms.isOptionalChain(it);
  }

  /** {@code object.constructor === C}, which holds for no object of a subclass. */
  private @Nullable Expr compared(Expression left, Expression right, Span span) {
    Declaration.ClassDeclaration type = named(withoutCasts(right));
    if (type == null) {
      return isConstructor(left) && isConstructor(right)
          ? new Expr.Call(
              span,
              new Expr.BuiltIn(span, BuiltIn.INTRINSIC_SAME_CLASS),
              List.of(),
              code.calls.arguments(
                  Stream.of(left, right)
                      .map(it -> ((Expression.Access) withoutCasts(it)).object())
                      .toList()),
              null)
          : null;
    }
    Expression source = withoutCasts(left);
    Declaration.ClassDeclaration known = classOf(source);
    Expr object =
        ownerOf(source) != null
            ? new Expr.Self(span, Expr.Self.Of.CLASS)
            : isConstructor(source)
                ? code.expressions.lower(((Expression.Access) source).object())
                : null;
    if (known != null || object == null) {
      return known == null ? null : new Expr.Constant(span, Nodes.isSame(known, type), null);
    } else if (!code.statics.heirsOf(type).isEmpty()
        && Operands.any(
            object,
            it ->
                it instanceof Expr.Call
                    || it instanceof Expr.New
                    || it instanceof Expr.Assign
                    || it instanceof Expr.Increment)) {
      // The tests would evaluate it more than once.
      return null;
    }
    Expr test = new Expr.Is(span, object, typeOf(type));
    for (Declaration.ClassDeclaration heir : code.statics.heirsOf(type)) {
      test =
          new Expr.Binary(
              span, test, "&&", new Expr.Unary(span, "!", new Expr.Is(span, object, typeOf(heir))));
    }
    return test;
  }
}
