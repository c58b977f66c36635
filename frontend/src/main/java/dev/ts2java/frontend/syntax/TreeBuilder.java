package dev.ts2java.frontend.syntax;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.BIGINT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.FALSE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.NUMBER;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TRUE;

import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.grammar.Lexeme;
import dev.ts2java.frontend.syntax.grammar.Numerals;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.DecoratorContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.EntityNameContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ModifiersContext;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** What the builders of one file's tree share: each other, spans, names and modifiers. */
final class TreeBuilder {
  final StatementBuilder statements = new StatementBuilder(this);
  final DeclarationBuilder declarations = new DeclarationBuilder(this);
  final LinkageBuilder linkage = new LinkageBuilder(this);
  final MemberBuilder members = new MemberBuilder(this);
  final SignatureBuilder signatures = new SignatureBuilder(this);
  final TypeBuilder types = new TypeBuilder(this);
  final ExpressionBuilder expressions = new ExpressionBuilder(this);
  final PrimaryBuilder primaries = new PrimaryBuilder(this);
  final JsxBuilder jsx = new JsxBuilder(this);

  /** The module specifiers that have been met. */
  final List<Name> imports = new ArrayList<>();

  boolean usesImportMeta;
  boolean usesJsx;
  private final SourceFile file;

  TreeBuilder(SourceFile file) {
    this.file = file;
  }

  /** The immutable list of what each item builds. */
  static <C, N> List<N> each(List<C> items, Function<C, N> build) {
    List<N> nodes = new ArrayList<>(items.size());
    for (C item : items) {
      nodes.add(build.apply(item));
    }
    return List.copyOf(nodes);
  }

  static List<String> texts(List<Token> tokens) {
    return each(tokens, Token::getText);
  }

  /** The String, Double, Boolean or BigInteger that a literal stands for. */
  static Object value(Token literal) {
    return switch (literal.getType()) {
      case NUMBER, BIGINT -> Numerals.valueOf(literal);
      case TRUE -> true;
      case FALSE -> false;
      default -> literal.getText();
    };
  }

  static @Nullable Span doc(ParserRuleContext owner) {
    return ((Lexeme) owner.start).doc();
  }

  Span span(ParserRuleContext context) {
    return span(context.start, context.stop);
  }

  Span span(Token first, Token last) {
    return new Span(file, first.getStartIndex(), last.getStopIndex() + 1);
  }

  /** The empty span where an array skips an element. */
  Span gap(ParserRuleContext empty) {
    return new Span(file, empty.start.getStartIndex(), empty.start.getStartIndex());
  }

  Name name(Token token) {
    return new Name(span(token, token), token.getText());
  }

  Name name(ParserRuleContext word) {
    return name(word.start);
  }

  @Nullable Name optionalName(@Nullable ParserRuleContext word) {
    return word == null ? null : name(word);
  }

  List<Name> names(@Nullable EntityNameContext entity) {
    return entity == null ? List.of() : each(entity.parts, this::name);
  }

  /** The name of a module, which the file then counts among its imports. */
  Name imported(Token specifier) {
    Name name = name(specifier);
    imports.add(name);
    return name;
  }

  Modifiers modifiers(ParserRuleContext owner, @Nullable ModifiersContext marks) {
    return marks == null
        ? modifiers(owner, List.of(), List.of())
        : modifiers(owner, marks.words, marks.decorators);
  }

  Modifiers modifiers(
      ParserRuleContext owner, List<Token> words, List<DecoratorContext> decorators) {
    Span doc = doc(owner);
    if (words.isEmpty() && decorators.isEmpty()) {
      return doc == null ? Modifiers.NONE : new Modifiers(Set.of(), List.of(), doc);
    }
    Set<Modifiers.Keyword> keywords = EnumSet.noneOf(Modifiers.Keyword.class);
    for (Token word : words) {
      keywords.add(Modifiers.Keyword.valueOf(word.getText().toUpperCase(Locale.ROOT)));
    }
    return new Modifiers(
        Collections.unmodifiableSet(keywords),
        each(decorators, decorator -> expressions.chain(decorator.head, decorator.suffixes)),
        doc);
  }
}
