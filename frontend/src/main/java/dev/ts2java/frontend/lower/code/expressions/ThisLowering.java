package dev.ts2java.frontend.lower.code.expressions;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.declarations.ClassLowering;
import dev.ts2java.frontend.lower.code.declarations.FunctionLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Unions;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lowers {@code this} and {@code super}. A function that is no method takes its {@code this} as a
 * first parameter. Where such a function is a value, the calls that give it one go through the
 * runtime, since Java's function types have no place for it.
 */
public final class ThisLowering {
  private final CodeLowering code;
  private final Map<Span, Variable> parameters = new HashMap<>();

  /** The functions and methods that are used as values, and that may need their {@code this}. */
  private final List<Expression> values = new ArrayList<>();

  private final Map<Span, Node> functions = new LinkedHashMap<>();
  private final List<Expression.Access> indirectCalls = new ArrayList<>();

  /** The names of the properties that may hold one; null until it is first asked. */
  private @Nullable Set<String> keys;

  private boolean passed;

  public ThisLowering(CodeLowering code) {
    this.code = code;
  }

  /** Sees each node of the program once, before any is lowered. */
  public void note(Node node) {
    if (node instanceof Expression.This it) {
      Node owner = ownerOf(it);
      if (owner != null && !(code.parentOf(owner) instanceof Declaration.ClassDeclaration)) {
        functions.put(owner.span(), owner);
      }
    } else if (node instanceof Expression.Access it && code.functionValues.isMethod(it)) {
      Node user = code.outline(it).userOf(it);
      if (isIndirect(it)) {
        indirectCalls.add(it);
      } else if (!(user instanceof Expression.Access)
          && !(user instanceof Expression.Call call
              && Forms.withoutParentheses(call.callee()) == it)
          && code.outline(it).writerOf(it) == null) {
        values.add(it);
      }
    }
  }

  /** Whether it is {@code call}, {@code apply} or {@code bind}. */
  static boolean isIndirect(Expression.Access node) {
    return List.of("call", "apply", "bind").contains(node.name().text());
  }

  /** Whether a value is the first argument of one of these, where undefined does no harm. */
  boolean isGivenAsThis(Expression value) {
    return code.parentOf(value) instanceof Expression.Call call
        && call.callee() instanceof Expression.Access method
        && isIndirect(method)
        && call.arguments().get(0) == value
        && code.typings.has(method.object())
        && code.types.resolve(code.typeOf(method.object())) instanceof Structured function
        && code.types.shapeOf(function).isCallable();
  }

  private Set<String> keys() {
    if (keys != null) {
      return keys;
    }
    Set<String> found = new HashSet<>();
    keys = found;
    boolean rebinds = indirectCalls.stream().anyMatch(this::givesThis);
    List<Expression> taking = new ArrayList<>();
    for (Expression it : values) {
      if (rebinds && code.functionValues.usesThis((Expression.Access) it)) {
        taking.add(it);
      }
    }
    for (Node it : functions.values()) {
      if (takesParameter(Routine.of(it))) {
        taking.addAll(usesAsValue(it));
        passed |= code.parentOf(it) instanceof Expression.Entry;
        if (it instanceof Member.Method method) {
          found.add(method.name().span().text());
        }
      }
    }
    for (Expression value : taking) {
      Node user = code.outline(value).userOf(value);
      if (user instanceof Expression.Binary it && it.left() instanceof Expression.Access place) {
        found.add(place.name().text());
      } else if (user instanceof Expression.Assignment it) {
        found.add(it.name().span().text());
      } else if (user instanceof Member.Property it) {
        found.add(it.name().span().text());
      } else if (user instanceof Expression.Shorthand it) {
        found.add(it.name().name());
      }
    }
    passed |= !taking.isEmpty();
    return found;
  }

  private List<Expression> usesAsValue(Node function) {
    if (code.parentOf(function) instanceof Expression.FunctionExpression it) {
      List<Expression> all = new ArrayList<>(List.of(it));
      if (code.parentOf(it) instanceof Declaration.Variable constant
          && constant.binding() instanceof Binding.Identifier name) {
        all.addAll(code.locals.usesOf(code.outline(name).symbolOf(name)));
      }
      return all;
    } else if (!(function instanceof Declaration.FunctionDeclaration)) {
      return List.of();
    }
    Symbol symbol = code.outline(function).symbolOf(function);
    return code.locals.usesOf(symbol).stream()
        .<Expression>map(it -> it)
        .filter(it -> !code.functions.isOfModule(symbol) || !isCalled(it))
        .toList();
  }

  private boolean isCalled(Expression use) {
    Node user = code.parentOf(use);
    return (user instanceof Expression.Call it && it.callee() == use)
        || (user instanceof Expression.Access member && isIndirect(member));
  }

  /** Whether some function that is a value takes its {@code this} from the call. */
  boolean arePassed() {
    keys();
    return passed;
  }

  /** Whether an access is called in a way that may give such a function its {@code this}. */
  boolean isPassedAt(Expression.Access callee) {
    if (!arePassed()
        || !(code.parentOf(callee) instanceof Expression.Call call && call.callee() == callee)) {
      return false;
    } else if (isIndirect(callee) && code.functionValues.isMethod(callee)) {
      return givesThis(callee);
    }
    CallSignature signature = code.typings.signatureOf(call);
    return keys().contains(callee.name().text())
        || (!code.functionValues.isMethod(callee)
            && signature != null
            && signature.node().parameters().stream()
                .anyMatch(it -> it.binding().span().text().equals("this")));
  }

  /** Whether {@code call}, {@code apply} or {@code bind} passes an object to a function value. */
  private boolean givesThis(Expression.Access indirect) {
    return code.parentOf(indirect) instanceof Expression.Call call
        && call.callee() == indirect
        && !call.arguments().isEmpty()
        && !Unions.isNothing(code.types.resolve(code.typeOf(call.arguments().get(0))))
        && !code.functionValues.isMethod(indirect.object())
        && code.builtIns.nameOf(indirect.object()) == null
        && !code.functions.isOfModule(code.expressions.symbolOf(indirect.object()));
  }

  private boolean takesParameter(@Nullable Routine routine) {
    return routine != null
        && functions.containsKey(routine.node().span())
        && isNeededBy(routine)
        && !routine.is(Member.Role.GETTER)
        && !routine.is(Member.Role.SETTER)
        && !code.literals.isMethodOfLiteral(routine.node());
  }

  /**
   * The parameter for the {@code this} of a function that is no method; null where it needs none.
   */
  public @Nullable Variable declare(Routine routine) {
    keys();
    if (!takesParameter(routine)) {
      return null;
    }
    Variable self =
        code.locals.made(
            "self",
            code.expressionTypes.use(
                code.typeOf(usesIn(routine).get(0)),
                code.expressionTypes.nameOf(routine.node()) + " self",
                Objects.<Node>requireNonNullElse(routine.thisParameter(), routine.signature())));
    parameters.put(routine.node().span(), self);
    return self;
  }

  /**
   * Whether a function has a {@code this}, and does more with it than pass it on to a function that
   * has none.
   */
  boolean isNeededBy(@Nullable Routine routine) {
    return routine != null
        && !(routine.node() instanceof Expression.Arrow)
        && !usesIn(routine).stream().allMatch(this::isPassedOn);
  }

  private List<Expression> usesIn(Routine routine) {
    List<Expression> uses = new ArrayList<>();
    Deque<Node> pending = new ArrayDeque<>(Children.of(routine.node()));
    while (!pending.isEmpty()) {
      Node next = pending.remove();
      if (next instanceof Expression.This it
          && Objects.requireNonNull(ownerOf(it)).span().equals(routine.node().span())) {
        uses.add(it);
      }
      pending.addAll(Children.of(next));
    }
    return uses;
  }

  private boolean isPassedOn(Expression use) {
    return code.parentOf(use) instanceof Expression.Call call
        && call.callee() instanceof Expression.Access it
        && isIndirect(it)
        && call.arguments().get(0) == use
        && !(passed && givesThis(it))
        && !code.functionValues.isMethod(it.object())
        && !isTaken(code.expressions.symbolOf(it.object()));
  }

  /** Whether a name is that of a module's function with such a parameter. */
  boolean isTaken(@Nullable Symbol function) {
    return function != null
        && !functions.isEmpty()
        && code.functions.isOfModule(function)
        && function.declarations().stream()
            .anyMatch(
                it ->
                    it.node() instanceof Statement statement
                        && takesParameter(FunctionLowering.declaredBy(statement, code)));
  }

  /** The same at a use that gives the object by {@code call}, {@code apply} or {@code bind}. */
  boolean isTakenBy(Symbol function, Expression use) {
    return code.parentOf(use) instanceof Expression.Access it
        && isIndirect(it)
        && isTaken(function);
  }

  /** The function whose {@code this} and {@code arguments} an expression sees. */
  public @Nullable Node ownerOf(Expression node) {
    return code.outline(node)
        .around(node, it -> Outline.isContainer(it) && !(it instanceof Expression.Arrow));
  }

  Expr lower(Expression node) {
    Node owner = ownerOf(node);
    Node holder = owner == null ? null : code.parentOf(owner);
    Variable parameter = owner == null ? null : parameters.get(owner.span());
    if (parameter != null) {
      return code.expressionTypes.narrowed(node, new Expr.Read(node.span(), parameter));
    } else if (holder instanceof Declaration.ClassDeclaration it
        && owner instanceof Member member) {
      boolean isStatic =
          member.modifiers().has(Modifiers.Keyword.STATIC) || member instanceof Member.StaticBlock;
      if (isStatic && node instanceof Expression.This && code.closures.has(it)) {
        return code.closures.valueOf(it, node.span());
      } else if (isStatic && node instanceof Expression.This) {
        Symbol type = code.outline(it).symbolOf(it);
        Node user = code.outline(node).userOf(node);
        return user != null && (Forms.isAccess(user) || user instanceof Expression.New)
            ? new Expr.ClassName(node.span(), ClassLowering.typeOf(type, code).definition())
            : code.classValues.ofReceiver(it, node.span());
      } else if (!isStatic) {
        return code.expressionTypes.narrowed(
            node,
            new Expr.Self(
                node.span(),
                node instanceof Expression.This ? Expr.Self.Of.CLASS : Expr.Self.Of.BASE));
      }
    } else if (node instanceof Expression.This
        && (holder instanceof Expression.MethodEntry
            || (holder instanceof Expression.FunctionExpression
                && code.parentOf(holder) instanceof Expression.Assignment))) {
      return new Expr.Self(node.span(), Expr.Self.Of.LITERAL);
    } else if (isPassedOn(node)) {
      return new Expr.Nothing(node.span(), false);
    }
    throw Refusal.THIS_OUTSIDE_METHOD.of(node.span().text());
  }
}
