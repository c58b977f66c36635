package dev.ts2java.frontend.syntax;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.BIGINT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.GET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.NUMBER;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_BRACKET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.PRIVATE_NAME;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.STAR;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.grammar.Numerals;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ClassMemberContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ClassMembersContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.EntryContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.IndexSignatureContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.NamedEntryContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ObjectLiteralContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.PropertyNameContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ShorthandEntryContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SpreadEntryContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TypeMemberContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TypeMembersContext;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import java.util.List;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds the members of classes and object types, and the entries of object literals. */
final class MemberBuilder {
  private final TreeBuilder tree;

  MemberBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  List<Member> ofType(TypeMembersContext body) {
    return TreeBuilder.each(body.items, this::typeMember);
  }

  List<Member> ofClass(ClassMembersContext body) {
    return TreeBuilder.each(body.items, this::classMember);
  }

  List<Expression.Entry> ofObject(ObjectLiteralContext body) {
    return TreeBuilder.each(body.items, this::entry);
  }

  PropertyName name(PropertyNameContext it) {
    Span span = tree.span(it);
    return switch (it.start.getType()) {
      case OPEN_BRACKET -> new PropertyName.Computed(span, tree.expressions.of(it.computed));
      case NUMBER -> new PropertyName.Numeric(span, Numerals.valueOf(it.start).doubleValue());
      case BIGINT -> new PropertyName.Text(span, Numerals.valueOf(it.start).toString());
      case PRIVATE_NAME -> new PropertyName.Private(span, it.start.getText());
      default -> new PropertyName.Text(span, it.start.getText());
    };
  }

  private Member typeMember(TypeMemberContext it) {
    Span span = tree.span(it);
    Modifiers modifiers = tree.modifiers(it, it.marks);
    if (it.index != null) {
      return index(span, modifiers, it.index);
    } else if (it.header == null) {
      return new Member.Property(
          span,
          modifiers,
          name(it.name),
          it.optional != null,
          false,
          tree.types.optional(it.annotation),
          tree.expressions.optional(it.value));
    } else if (it.name == null) {
      return new Member.Call(span, modifiers, it.constructs != null, tree.signatures.of(it.header));
    }
    return new Member.Method(
        span,
        modifiers,
        role(it.role),
        name(it.name),
        it.optional != null,
        false,
        tree.signatures.of(it.header),
        null);
  }

  private Member classMember(ClassMemberContext it) {
    Span span = tree.span(it);
    Modifiers modifiers = tree.modifiers(it, it.marks);
    if (it.index != null) {
      return index(span, modifiers, it.index);
    } else if (it.name == null) {
      return new Member.StaticBlock(span, modifiers, tree.statements.block(it.body));
    } else if (it.header == null) {
      return new Member.Property(
          span,
          modifiers,
          name(it.name),
          it.optional != null,
          it.definite != null,
          tree.types.optional(it.annotation),
          tree.expressions.optional(it.value));
    } else if (it.prefix == null && it.name.start.getText().equals("constructor")) {
      return new Member.Constructor(
          span, modifiers, tree.signatures.of(it.header), tree.statements.optionalBlock(it.body));
    }
    Token prefix = it.prefix == null ? null : it.prefix.start;
    return new Member.Method(
        span,
        modifiers,
        role(prefix),
        name(it.name),
        it.optional != null,
        isStar(prefix),
        tree.signatures.of(it.header),
        tree.statements.optionalBlock(it.body));
  }

  private Expression.Entry entry(EntryContext entry) {
    Span span = tree.span(entry);
    if (entry instanceof SpreadEntryContext it) {
      return new Expression.Spread(span, tree.expressions.of(it.value));
    } else if (entry instanceof ShorthandEntryContext it) {
      return new Expression.Shorthand(
          span,
          new Expression.Identifier(tree.span(it.name), it.start.getText()),
          tree.expressions.optional(it.value));
    }
    NamedEntryContext it = (NamedEntryContext) entry;
    if (it.value != null) {
      return new Expression.Assignment(
          span, TreeBuilder.doc(it), name(it.name), tree.expressions.of(it.value));
    }
    Token prefix = it.prefix == null ? null : it.prefix.start;
    return new Expression.MethodEntry(
        span,
        new Member.Method(
            span,
            tree.modifiers(it, it.marks),
            role(prefix),
            name(it.name),
            false,
            isStar(prefix),
            tree.signatures.of(it.header),
            tree.statements.block(it.body)));
  }

  private Member index(Span span, Modifiers modifiers, IndexSignatureContext it) {
    return new Member.Index(
        span, modifiers, tree.name(it.name), tree.types.of(it.key), tree.types.optional(it.value));
  }

  private static Member.Role role(@Nullable Token prefix) {
    if (prefix == null || isStar(prefix)) {
      return Member.Role.METHOD;
    }
    return prefix.getType() == GET ? Member.Role.GETTER : Member.Role.SETTER;
  }

  private static boolean isStar(@Nullable Token prefix) {
    return prefix != null && prefix.getType() == STAR;
  }
}
