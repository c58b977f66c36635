package dev.ts2java.frontend.check;

import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.types.Code;
import dev.ts2java.frontend.types.Guard;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers the evaluation of types, where a declaration has no annotation. */
final class Inferred implements Code {
  private final Checker checker;

  Inferred(Checker checker) {
    this.checker = checker;
  }

  @Override
  public Type ofVariable(Binding.Identifier name) {
    return checker.bindings.typeOf(name);
  }

  @Override
  public Type ofParameter(Signature.Parameter parameter) {
    return checker.functions.typeOf(parameter);
  }

  @Override
  public Type ofField(Member.Property field) {
    return checker.classes.typeOf(field);
  }

  @Override
  public Type ofValue(Expression value) {
    return checker.bindings.ofValue(value);
  }

  @Override
  public Type resultOf(Signature signature) {
    return checker.results.inferredFor(checker.functions.routineOf(signature));
  }

  @Override
  public @Nullable Guard guardOf(Signature signature) {
    return checker.results.guardOf(checker.functions.routineOf(signature));
  }

  @Override
  public List<Property> propertiesOf(Declaration.FunctionDeclaration function) {
    return checker.expandos.of(function);
  }
}
