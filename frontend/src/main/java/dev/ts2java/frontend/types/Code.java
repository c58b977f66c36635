package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What only checking code can tell. Each answer is in terms of the type parameters around its node,
 * which stand for themselves.
 */
public interface Code {
  /** The declared type of a variable, or of a name in a parameter. */
  Type ofVariable(Binding.Identifier name);

  /** The type of a parameter that has no annotation. */
  Type ofParameter(Signature.Parameter parameter);

  /** The type of a class's field that has no annotation. */
  Type ofField(Member.Property field);

  /** The type that a constant with this value would have. */
  Type ofValue(Expression value);

  /** The result of a function that has a body and no annotation. */
  Type resultOf(Signature signature);

  /** What such a function's result proves of an argument, if anything. */
  @Nullable Guard guardOf(Signature signature);

  /** The properties that assignments add to a function. */
  List<Property> propertiesOf(Declaration.FunctionDeclaration function);
}
