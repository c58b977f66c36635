package dev.ts2java.frontend.syntax;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.BindingContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ElementPatternContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ElementSlotContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.FunctionTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.IdentifierContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ParameterContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ParametersContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.PropertyPatternContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ReturnTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SignatureContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TypeParameterContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TypeParametersContext;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds signatures, type parameters, and what parameters and variables bind. */
final class SignatureBuilder {
  private final TreeBuilder tree;

  SignatureBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  Signature of(SignatureContext it) {
    return signature(tree.span(it), it.generics, it.list, it.result);
  }

  Signature of(FunctionTypeContext it) {
    Token first = it.generics == null ? it.list.start : it.generics.start;
    return signature(tree.span(first, it.stop), it.generics, it.list, it.result);
  }

  /** The signature of {@code name => …}. */
  Signature of(IdentifierContext name) {
    Span span = tree.span(name);
    Signature.Parameter parameter =
        new Signature.Parameter(
            span, Modifiers.NONE, identifier(name.start), false, false, null, null);
    return new Signature(span, List.of(), List.of(parameter), null);
  }

  private Signature signature(
      Span span,
      @Nullable TypeParametersContext generics,
      ParametersContext list,
      @Nullable ReturnTypeContext result) {
    return new Signature(
        span,
        typeParameters(generics),
        TreeBuilder.each(list.items, this::parameter),
        result == null ? null : tree.types.of(result));
  }

  private Signature.Parameter parameter(ParameterContext it) {
    return new Signature.Parameter(
        tree.span(it),
        tree.modifiers(it, it.marks),
        it.self != null ? identifier(it.self) : binding(it.target),
        it.rest != null,
        it.optional != null,
        tree.types.optional(it.annotation),
        tree.expressions.optional(it.value));
  }

  List<TypeParameter> typeParameters(@Nullable TypeParametersContext list) {
    return list == null ? List.of() : TreeBuilder.each(list.items, this::typeParameter);
  }

  private TypeParameter typeParameter(TypeParameterContext it) {
    return new TypeParameter(
        tree.span(it),
        tree.modifiers(it, it.words, List.of()),
        tree.name(it.name),
        tree.types.optional(it.constraint),
        tree.types.optional(it.fallback));
  }

  Binding binding(BindingContext it) {
    if (it.object != null) {
      return new Binding.ObjectPattern(
          tree.span(it), TreeBuilder.each(it.object.items, this::property));
    } else if (it.array != null) {
      return new Binding.ArrayPattern(
          tree.span(it), TreeBuilder.each(it.array.items, this::element));
    }
    return identifier(it.start);
  }

  private Binding.Element property(PropertyPatternContext it) {
    return new Binding.Element(
        tree.span(it),
        it.key == null ? null : tree.members.name(it.key),
        it.key == null ? identifier(it.name.start) : binding(it.target),
        tree.expressions.optional(it.value),
        it.rest != null);
  }

  private Binding.Element element(ElementSlotContext slot) {
    ElementPatternContext it = slot.value;
    if (it == null) {
      return new Binding.Element(
          tree.gap(slot), null, new Binding.Hole(tree.gap(slot)), null, false);
    }
    return new Binding.Element(
        tree.span(it),
        null,
        binding(it.target),
        tree.expressions.optional(it.value),
        it.rest != null);
  }

  private Binding identifier(Token name) {
    return new Binding.Identifier(tree.span(name, name), name.getText());
  }
}
