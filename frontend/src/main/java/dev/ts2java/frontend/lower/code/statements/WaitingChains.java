package dev.ts2java.frontend.lower.code.statements;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Unions;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lowers an optional chain with an {@code await} that a {@code ?.} may skip, such as {@code
 * list?.push(await next)}. Each such {@code ?.} becomes an {@code if} around the rest of the chain.
 */
public final class WaitingChains {
  private final CodeLowering code;
  private final IdentityHashMap<Expression, Expr> receivers = new IdentityHashMap<>();

  public WaitingChains(CodeLowering code) {
    this.code = code;
  }

  /** The receiver of a link whose {@code if} is being lowered, and null for any other link. */
  public @Nullable Expr testedReceiverOf(Expression link) {
    return receivers.get(link);
  }

  /** A whole chain, of which {@code links} lowers the links. */
  public Expr lower(Expression chain, Supplier<Expr> links) {
    Expression link = code.awaits.in(chain) ? firstToTest(chain) : null;
    Span span = chain.span();
    if (link == null) {
      return hasProbe(chain) ? new Expr.Chain(span, links.get()) : links.get();
    }
    Expression receiver = Objects.requireNonNull(Forms.receiverOf(link));
    Expr held = code.awaits.held(receiver, code.expressions.link(receiver));
    Expr there = new Expr.Binary(span, held, "!=", new Expr.Nothing(span, true));
    Supplier<Expr> nothing = () -> new Expr.Nothing(span, false);
    receivers.put(link, held);
    try {
      if (!isForEffect(chain)) {
        return code.awaits.choice(chain, there, () -> lower(chain, links), nothing);
      }
      List<Stmt> rest =
          code.awaits.around(() -> List.of(new Stmt.Evaluate(span, lower(chain, links))));
      code.awaits.putBefore(List.of(new Stmt.If(span, there, rest, List.of())));
      return nothing.get();
    } finally {
      receivers.remove(link);
    }
  }

  private boolean isForEffect(Expression chain) {
    return code.outline(chain).userOf(chain) instanceof Statement.Evaluate
        || code.types.members(code.typeOf(chain)).stream()
            .allMatch(it -> it == Type.Intrinsic.VOID || it == Type.Intrinsic.UNDEFINED);
  }

  private boolean hasProbe(Expression chain) {
    return untested(chain).stream().anyMatch(this::mayStop);
  }

  /** Whether a link has a {@code ?.} that can find nothing. A required method is always there. */
  public boolean mayStop(Expression link) {
    return Forms.isOptionalLink(link)
        && !(link instanceof Expression.Call call
            && call.callee() instanceof Expression.Access method
            && isRequired(method));
  }

  private boolean isRequired(Expression.Access method) {
    Symbol named = code.expressions.symbolOf(method.object());
    boolean isStatic = named != null && named.is(Declaration.ClassDeclaration.class);
    if (!code.typings.has(method) || (!isStatic && code.dynamic.isUntyped(method.object()))) {
      return false;
    }
    List<Type> owners =
        code.types.members(
            code.types.unions.filter(code.typeOf(method.object()), it -> !Unions.isNothing(it)));
    return !owners.isEmpty()
        && owners.stream()
            .map(it -> code.types.shapeOf(it).properties().get(method.name().text()))
            .allMatch(
                it ->
                    it != null && it.is(Property.Trait.METHOD) && !it.is(Property.Trait.OPTIONAL));
  }

  /** The leftmost {@code ?.} with an {@code await} to its right. */
  private @Nullable Expression firstToTest(Expression chain) {
    Expression first = null;
    boolean waits = false;
    for (Expression link : untested(chain)) {
      Expression receiver = Forms.receiverOf(link);
      waits |= Children.of(link).stream().anyMatch(it -> it != receiver && code.awaits.in(it));
      first = waits && mayStop(link) ? link : first;
    }
    return first;
  }

  /** The links after the last one that is tested, from right to left. */
  private List<Expression> untested(Expression chain) {
    List<Expression> links = new ArrayList<>();
    for (Expression link = chain;
        link != null && !receivers.containsKey(link);
        link = Forms.receiverOf(link)) {
      links.add(link);
    }
    return links;
  }
}
