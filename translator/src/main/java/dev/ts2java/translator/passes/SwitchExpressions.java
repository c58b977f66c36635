package dev.ts2java.translator.passes;

import dev.ts2java.translator.java.Completion;
import dev.ts2java.translator.java.JavaExpr;
import dev.ts2java.translator.java.JavaStmt;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes a {@code switch} whose cases each return or throw as one that is returned. */
final class SwitchExpressions extends BlockRewriter {
  private final CodePlan plan;

  /** Java would infer the type of a lambda's result from such an expression. */
  private boolean inLambda;

  SwitchExpressions(CodePlan plan) {
    this.plan = plan;
  }

  @Override
  public Value value(Value value) {
    boolean outer = inLambda;
    inLambda |= value.code() instanceof JavaExpr.Lambda;
    Value changed = super.value(value);
    inLambda = outer;
    return changed;
  }

  @Override
  public List<JavaStmt> block(List<JavaStmt> given) {
    List<JavaStmt> all = super.block(given);
    for (int i = all.size() - 1; i >= 0 && !inLambda; i--) {
      Value select =
          all.get(i) instanceof JavaStmt.Switch it
              ? selecting(it, all.subList(i + 1, all.size()))
              : null;
      if (select != null) {
        all.subList(i, all.size()).clear();
        all.add(new JavaStmt.Return(select));
      }
    }
    return all;
  }

  /** The statements that follow the switch are its default, unless it has one. */
  private @Nullable Value selecting(JavaStmt.Switch node, List<JavaStmt> rest) {
    List<JavaStmt.Case> cases = new ArrayList<>(node.cases());
    boolean complete = node.hasDefault() || isExhaustive(node);
    if (!complete) {
      cases.add(new JavaStmt.Case(List.of(), rest));
    } else if (!JavaStmt.printed(rest).isEmpty() && !Completion.isUnreachableEnd(rest)) {
      return null;
    }
    List<JavaExpr.Arm> arms = new ArrayList<>();
    JavaType type = null;
    for (JavaStmt.Case it : cases) {
      List<JavaStmt> body = it.body();
      JavaStmt last = body.isEmpty() ? null : body.get(body.size() - 1);
      List<JavaStmt> notes = body.isEmpty() ? body : body.subList(0, body.size() - 1);
      Value value =
          last instanceof JavaStmt.Return || last instanceof JavaStmt.Throw
              ? Heads.firstOf(last)
              : null;
      if (value == null
          || !JavaStmt.printed(notes).stream().allMatch(JavaStmt.Comment.class::isInstance)) {
        return null;
      }
      type = last instanceof JavaStmt.Return ? value.type() : type;
      arms.add(
          new JavaExpr.Arm(it.labels(), value, last instanceof JavaStmt.Throw, List.copyOf(notes)));
    }
    return type == null ? null : Value.of(type, new JavaExpr.Select(node.subject(), arms));
  }

  private boolean isExhaustive(JavaStmt.Switch node) {
    return node.hasPatterns()
        || (plan.formOf(node.subject().type()) instanceof Form.Enumeration it
            && it.members().stream().allMatch(member -> member.sameAs() == null)
            && it.members().size()
                == node.cases().stream().mapToInt(each -> each.labels().size()).sum());
  }
}
