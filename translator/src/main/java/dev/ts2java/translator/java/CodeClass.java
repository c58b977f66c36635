package dev.ts2java.translator.java;

import dev.ts2java.translator.plan.JavaType;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * The class of a module, or of a TypeScript class. Its name, its comment and the classes of the
 * types that are nested in it come from the plan.
 *
 * @param id that of its class in the plan
 * @param interfaces those that its code brings
 */
public record CodeClass(
    int id,
    List<JavaMember.Annotation> annotations,
    Set<Modifier> modifiers,
    List<JavaMember.TypeParameter> variables,
    @Nullable JavaType base,
    List<JavaType> interfaces,
    List<JavaMember> members) {
  public CodeClass with(List<JavaMember> changed) {
    return new CodeClass(id, annotations, modifiers, variables, base, interfaces, changed);
  }

  /** The places in the source that its run-time checks name. */
  public List<JavaExpr.Place> checks() {
    List<JavaExpr.Place> all = new ArrayList<>();
    rewrite(
        TreeRewriter.visiting(
            value -> {
              if (value.code() instanceof JavaExpr.Place it) {
                all.add(it);
              }
            }));
    return all;
  }

  public CodeClass rewrite(TreeRewriter rewriter) {
    return with(rewriter.members(members));
  }
}
