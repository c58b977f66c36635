package dev.ts2java.frontend.ir.typing;

import dev.ts2java.frontend.ir.Body;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.DataTypes;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.TypeUse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One call, whose arguments are typed one by one. Those that nothing has asked for are typed at the
 * end.
 */
final class CallSite {
  final Context context;
  final ExprTyping expressions;
  final Expr.Call node;
  final @Nullable TypeUse wanted;

  private final Map<Integer, Expr> typed = new HashMap<>();
  private @Nullable TypeUse result;

  CallSite(Context context, ExprTyping expressions, Expr.Call node, @Nullable TypeUse wanted) {
    this.context = context;
    this.expressions = expressions;
    this.node = node;
    this.wanted = wanted;
    this.result = node.result();
  }

  int count() {
    return node.arguments().size();
  }

  /** An argument as it is written; undefined where it is missing. */
  Expr given(int position) {
    return position < count()
        ? node.arguments().get(position)
        : new Expr.Nothing(node.span(), false);
  }

  /** Types an argument in some way. */
  Expr type(int position, UnaryOperator<Expr> how) {
    Expr done = how.apply(given(position));
    typed.put(position, done);
    return done;
  }

  Expr of(int position) {
    return type(position, expressions::of);
  }

  void to(int position, TypeUse type) {
    type(position, it -> expressions.item(it, type));
  }

  /** All arguments from a position on go to one type. */
  void rest(int start, TypeUse type) {
    IntStream.range(start, count()).forEach(i -> to(i, type));
  }

  void callback(int position, @Nullable TypeUse returns, TypeUse... parameters) {
    if (!(given(position) instanceof Expr.Nothing)) {
      type(position, it -> expressions.callback(it, DataTypes.signature(returns, parameters)));
    }
  }

  /**
   * The first argument is looked for among some items. A value is often cast to a union of literals
   * only to ask whether it is one of them.
   */
  void sought(TypeUse item, TypeUse taken) {
    if (count() != 1 || !context.types.isEnum(item.type()) || given(0) instanceof Expr.Constant) {
      to(0, taken);
    } else {
      type(
          0,
          it ->
              it instanceof Expr.Cast cast
                  ? new Expr.Cast(cast.span(), expressions.of(cast.operand()), cast.type())
                  : expressions.of(it));
    }
  }

  void pass(Body.FunctionBody signature) {
    for (int i = 0; i < count(); i++) {
      Body.Item parameter = DataTypes.itemAt(signature.parameters(), i);
      if (parameter != null) {
        to(i, parameter.type());
      }
    }
  }

  /** The type that TypeScript gives the call. */
  TypeUse result() {
    return Objects.requireNonNullElse(node.result(), TypeUse.ANY);
  }

  /** The same where lowering has noted one, as it does for an array on a buffer. */
  TypeUse resultOr(DataType otherwise) {
    return Objects.requireNonNullElse(node.result(), TypeUse.of(otherwise));
  }

  /**
   * A new container is made as the one that is wanted, else as TypeScript says, else as the
   * default; each only if it is of that kind.
   */
  TypeUse made(TypeUse otherwise) {
    TypeUse type = peek(otherwise);
    result = type;
    return type;
  }

  /** The same, for a call that may give another type in the end. */
  TypeUse peek(TypeUse otherwise) {
    return Stream.concat(Stream.ofNullable(wanted), Stream.ofNullable(node.result()))
        .filter(it -> DataTypes.haveSameHead(it.type(), otherwise.type()))
        .findFirst()
        .orElse(otherwise)
        .present();
  }

  TypeUse madeList() {
    return made(DataTypes.listOf(TypeUse.ANY));
  }

  List<Expr> arguments() {
    return IntStream.range(0, count())
        .mapToObj(i -> typed.containsKey(i) ? typed.get(i) : of(i))
        .toList();
  }

  Expr typed(Expr callee, TypeUse type) {
    return new Expr.Call(
        node.span(), callee, node.typeArguments(), arguments(), result, node.givesPromise(), type);
  }
}
