package dev.ts2java.frontend.syntax.grammar;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLOSE_BRACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLOSE_BRACKET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLOSE_PAREN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.EXTENDS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.GREATER;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_BRACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_PAREN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_arguments;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_arrayLiteral;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_arrayPattern;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_caseBlock;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_classMembers;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_enumMembers;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_objectLiteral;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_objectPattern;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_parameters;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_specifiers;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_tupleElements;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_typeMembers;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_typeParameters;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.SEMICOLON;
import static org.antlr.v4.runtime.Token.EOF;

import dev.ts2java.frontend.diagnostics.Problem;
import java.util.Map;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;

/** A list in brackets: what closes it, and what tsc says of a token that starts no item of it. */
record ListKind(int closer, Problem itemExpected) {
  private static final Map<Integer, ListKind> BY_RULE =
      Map.ofEntries(
          kind(RULE_arguments, CLOSE_PAREN, Problem.ARGUMENT_EXPECTED),
          kind(RULE_parameters, CLOSE_PAREN, Problem.PARAMETER_EXPECTED),
          kind(RULE_arrayLiteral, CLOSE_BRACKET, Problem.ELEMENT_EXPECTED),
          kind(RULE_arrayPattern, CLOSE_BRACKET, Problem.ELEMENT_PATTERN_EXPECTED),
          kind(RULE_tupleElements, CLOSE_BRACKET, Problem.TYPE_EXPECTED),
          kind(RULE_objectLiteral, CLOSE_BRACE, Problem.ENTRY_EXPECTED),
          kind(RULE_objectPattern, CLOSE_BRACE, Problem.PROPERTY_PATTERN_EXPECTED),
          kind(RULE_enumMembers, CLOSE_BRACE, Problem.ENUM_MEMBER_EXPECTED),
          kind(RULE_specifiers, CLOSE_BRACE, Problem.IDENTIFIER_EXPECTED),
          kind(RULE_classMembers, CLOSE_BRACE, Problem.CLASS_MEMBER_EXPECTED),
          kind(RULE_typeMembers, CLOSE_BRACE, Problem.TYPE_MEMBER_EXPECTED),
          kind(RULE_caseBlock, CLOSE_BRACE, Problem.CASE_EXPECTED),
          kind(RULE_typeParameters, GREATER, Problem.TYPE_PARAMETER_EXPECTED));

  private static Map.Entry<Integer, ListKind> kind(int rule, int closer, Problem itemExpected) {
    return Map.entry(rule, new ListKind(closer, itemExpected));
  }

  static @Nullable ListKind find(ParserRuleContext rule) {
    return BY_RULE.get(rule.getRuleIndex());
  }

  /** The innermost list that a rule is, or is in. */
  static ListKind around(ParserRuleContext rule) {
    ListKind kind = find(rule);
    return kind != null ? kind : around(rule.getParent());
  }

  /** Whether the list is over. Besides its closer, some tokens show that the closer is missing. */
  boolean endsAt(Lexeme token) {
    if (token.type == closer || token.type == EOF) {
      return true;
    } else if (closer == GREATER) {
      return Spellings.of(token.type).startsWith(">")
          || token.type == OPEN_PAREN
          || token.type == OPEN_BRACE
          || token.type == EXTENDS;
    }
    return itemExpected == Problem.ARGUMENT_EXPECTED && token.type == SEMICOLON;
  }
}
