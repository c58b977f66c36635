package dev.ts2java.frontend.lower.code.values;

import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.types.CallSignature;
import dev.ts2java.frontend.types.Type;
import java.util.List;

/** Finds the casts whose value the program checks by itself, afterwards. */
public final class CheckedCasts {
  private CheckedCasts() {}

  /** Whether a cast is an argument for a parameter that the function does not trust. */
  public static boolean about(Expression.Cast cast, CodeLowering code) {
    if (!(code.outline(cast).userOf(cast) instanceof Expression.Call call)) {
      return false;
    }
    CallSignature signature = code.typings.signatureOf(call);
    int position = Nodes.indexOf(call.arguments(), cast);
    return signature != null
        && position >= 0
        && position < signature.node().parameters().size()
        && code.types.names.isSource(signature.node().span().file())
        && !code.types.names.isAmbient(signature.node().span().file())
        && code.expressionTypes.ownerOf(signature) != null
        && signature.node().parameters().get(position).binding() instanceof Binding.Identifier name
        && code.locals.usesOf(code.outline(name).symbolOf(name)).stream()
            .anyMatch(use -> isCheck(use, code));
  }

  /** A use that is only reached with a wrong value, or that asks whether it is one. */
  private static boolean isCheck(Expression.Identifier use, CodeLowering code) {
    Node user = code.outline(use).userOf(use);
    return (code.typings.has(use) && code.types.resolve(code.typeOf(use)) == Type.Intrinsic.NEVER)
        || (user instanceof Statement.Switch it
            && it.cases().stream().anyMatch(each -> each.value() == null))
        || (user instanceof Expression.Binary it && it.operator().equals("in"))
        || (user instanceof Expression.Call it
            && (it.callee() instanceof Expression.Access method
                ? List.of("includes", "indexOf", "has").contains(method.name().text())
                : code.outline(it).userOf(it) instanceof Statement.Evaluate
                    && code.types.resolve(code.typings.expectedOf(use)) instanceof Type.Intrinsic));
  }
}
