package dev.ts2java.frontend.syntax;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CONST;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.IDENTIFIER;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.LET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.USING;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.VAR;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.AliasDeclarationContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ClassDeclarationContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ClassDefinitionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.DefinitionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.EnumDeclarationContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.EnumMemberContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.FunctionDeclarationContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.FunctionDefinitionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.GlobalDeclarationContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.HeritageListContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.InterfaceDeclarationContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ModuleDeclarationContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.NamespaceDeclarationContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.VariableContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.VariableStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.VariablesContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.WordContext;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds declarations. The span and the modifiers come from what stands around the definition. */
final class DeclarationBuilder {
  private static final Modifiers EXPORTED =
      new Modifiers(Set.of(Modifiers.Keyword.EXPORT), List.of(), null);

  private final TreeBuilder tree;

  DeclarationBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  Declaration of(Span span, Modifiers modifiers, DefinitionContext definition) {
    if (definition instanceof InterfaceDeclarationContext it) {
      return new Declaration.Interface(
          span,
          modifiers,
          tree.name(it.name),
          tree.signatures.typeParameters(it.generics),
          heritage(it.bases),
          tree.members.ofType(it.body));
    } else if (definition instanceof AliasDeclarationContext it) {
      return new Declaration.TypeAlias(
          span,
          modifiers,
          tree.name(it.name),
          tree.signatures.typeParameters(it.generics),
          aliased(it.value));
    } else if (definition instanceof VariableStatementContext it) {
      return variables(span, modifiers, it.value);
    } else if (definition instanceof FunctionDeclarationContext it) {
      return function(span, modifiers, it.value);
    } else if (definition instanceof ClassDeclarationContext it) {
      return classOf(span, modifiers, it.value);
    } else if (definition instanceof EnumDeclarationContext it) {
      return new Declaration.EnumDeclaration(
          span, modifiers, tree.name(it.name), TreeBuilder.each(it.body.items, this::enumMember));
    } else if (definition instanceof NamespaceDeclarationContext it) {
      return namespace(span, modifiers, it);
    } else if (definition instanceof ModuleDeclarationContext it) {
      return new Declaration.AmbientModule(
          span,
          modifiers,
          tree.name(it.name),
          it.body == null ? null : tree.statements.list(it.body.body));
    }
    return new Declaration.Global(
        span, modifiers, tree.statements.list(((GlobalDeclarationContext) definition).body.body));
  }

  /** {@code intrinsic} is a keyword only as the whole of an alias. */
  private TypeNode aliased(TypeContext type) {
    boolean intrinsic =
        type.start == type.stop
            && type.start.getType() == IDENTIFIER
            && type.start.getText().equals("intrinsic");
    return intrinsic
        ? new TypeNode.Keyword(tree.span(type), TypeNode.Word.INTRINSIC)
        : tree.types.of(type);
  }

  Declaration.Variables variables(Span span, Modifiers modifiers, VariablesContext it) {
    Declaration.VariableKind kind =
        switch (it.start.getType()) {
          case VAR -> Declaration.VariableKind.VAR;
          case LET -> Declaration.VariableKind.LET;
          case CONST -> Declaration.VariableKind.CONST;
          case USING -> Declaration.VariableKind.USING;
          default -> Declaration.VariableKind.AWAIT_USING;
        };
    return new Declaration.Variables(
        span, modifiers, kind, TreeBuilder.each(it.items, this::variable));
  }

  private Declaration.Variable variable(VariableContext it) {
    return new Declaration.Variable(
        tree.span(it),
        tree.signatures.binding(it.target),
        it.definite != null,
        tree.types.optional(it.annotation),
        tree.expressions.optional(it.value));
  }

  Declaration.FunctionDeclaration function(
      Span span, Modifiers modifiers, FunctionDefinitionContext it) {
    return new Declaration.FunctionDeclaration(
        span,
        modifiers,
        tree.optionalName(it.name),
        it.star != null,
        tree.signatures.of(it.header),
        tree.statements.optionalBlock(it.body));
  }

  Declaration.ClassDeclaration classOf(Span span, Modifiers modifiers, ClassDefinitionContext it) {
    Expression base = it.base == null ? null : tree.expressions.chain(it.base, it.suffixes);
    List<TypeNode> baseArguments = tree.types.arguments(it.baseArguments);
    if (base instanceof Expression.Instantiation instantiation && it.baseArguments == null) {
      base = instantiation.operand();
      baseArguments = instantiation.typeArguments();
    }
    return new Declaration.ClassDeclaration(
        span,
        modifiers,
        tree.optionalName(it.name),
        tree.signatures.typeParameters(it.generics),
        base,
        baseArguments,
        heritage(it.interfaces),
        tree.members.ofClass(it.body));
  }

  private List<TypeNode.Reference> heritage(@Nullable HeritageListContext bases) {
    if (bases == null) {
      return List.of();
    }
    return TreeBuilder.each(
        bases.items,
        it ->
            new TypeNode.Reference(
                tree.span(it), tree.names(it.name), tree.types.arguments(it.generics)));
  }

  private Declaration.EnumMember enumMember(EnumMemberContext it) {
    return new Declaration.EnumMember(
        tree.span(it),
        TreeBuilder.doc(it),
        tree.members.name(it.name),
        tree.expressions.optional(it.value));
  }

  private Declaration namespace(Span span, Modifiers modifiers, NamespaceDeclarationContext it) {
    List<WordContext> parts = it.name.parts;
    List<Statement> body = tree.statements.list(it.body.body);
    for (int i = parts.size() - 1; i > 0; i--) {
      WordContext part = parts.get(i);
      body =
          List.of(
              new Declaration.Namespace(
                  tree.span(part.start, it.stop), EXPORTED, tree.name(part), body));
    }
    return new Declaration.Namespace(span, modifiers, tree.name(parts.get(0)), body);
  }
}
