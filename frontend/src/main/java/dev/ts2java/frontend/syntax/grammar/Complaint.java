package dev.ts2java.frontend.syntax.grammar;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ARROW;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.AT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CATCH;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLASS;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.CLOSE_BRACKET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.COLON;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.DEFAULT;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.FINALLY;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.GREATER;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.IDENTIFIER;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_BRACE;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_BRACKET;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OPEN_PAREN;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_arrowFunction;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_assignment;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_binding;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_classMember;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_comma;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_declaration;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_definition;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_entry;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_extendsType;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_forHead;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_functionDefinition;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_importedNames;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_jsxAttribute;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_jsxChild;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_jsxElement;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_linkage;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_listedStatement;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_operandType;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_operation;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_primary;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_primaryType;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_returnType;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_semicolon;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_separator;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_statement;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_tupleElement;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_type;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.RULE_unary;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.STRING;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TEMPLATE_TAIL;
import static org.antlr.v4.runtime.Token.EOF;

import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.AnyExportContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ClassMemberContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ElementIndexContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.EnumMembersContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ExpressionStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ForStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.FunctionExpressionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.JsxElementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ModuleDeclarationContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.NamedImportContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ParametersContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TryStatementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TypeParametersContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.VariableContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.VariableStatementContext;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.misc.IntervalSet;

/** Words, as tsc does, that a rule in some state cannot take the token it has found. */
record Complaint(SourceFile file, ParserRuleContext rule, int state, Lexeme previous, Lexeme found)
    implements Supplier<Diagnostic> {
  @Override
  public Diagnostic get() {
    if (found.flaw != null) {
      return found.flaw;
    }
    ListKind list = ListKind.find(rule);
    IntervalSet wanted = TypeScriptParser._ATN.nextTokens(TypeScriptParser._ATN.states.get(state));
    if (list != null && wanted.contains(list.closer())) {
      return inList(list);
    } else if (wanted.size() == 1 && wanted.getMinElement() > 0) {
      return token(wanted.getMinElement());
    }
    return switch (rule.getRuleIndex()) {
      case RULE_listedStatement -> stray();
      case RULE_semicolon -> semicolon(rule.getParent());
      case RULE_separator -> expected(";");
      case RULE_comma ->
          rule.getParent() instanceof EnumMembersContext
              ? here(Problem.ENUM_SEPARATOR_EXPECTED)
              : expected(",");
      case RULE_declaration, RULE_definition, RULE_linkage -> declaration(wanted);
      case RULE_statement -> statement(wanted);
      case RULE_functionDefinition -> wanted.contains(OPEN_BRACE) ? body() : name();
      case RULE_classMember -> classMember((ClassMemberContext) rule);
      case RULE_entry -> wanted.contains(COLON) ? expected(":") : name();
      case RULE_type,
          RULE_extendsType,
          RULE_returnType,
          RULE_operandType,
          RULE_primaryType,
          RULE_tupleElement ->
          missing(Problem.TYPE_EXPECTED);
      case RULE_assignment, RULE_unary, RULE_primary, RULE_forHead, RULE_arrowFunction ->
          expression();
      case RULE_importedNames -> expected("{");
      case RULE_jsxElement ->
          wanted.contains(GREATER) ? missing(Problem.IDENTIFIER_EXPECTED) : expected("</");
      case RULE_jsxAttribute, RULE_jsxChild -> here(Problem.JSX_VALUE_EXPECTED);
      case RULE_binding -> rule.getParent() instanceof VariableContext ? variable() : name();
      default -> name();
    };
  }

  private Diagnostic inList(ListKind list) {
    if (list.endsAt(found)) {
      return token(list.closer());
    } else if (rule instanceof ParametersContext && found.isReserved()) {
      return here(Problem.RESERVED_PARAMETER_NAME, found.getText());
    }
    return here(list.itemExpected());
  }

  private Diagnostic token(int type) {
    if (rule instanceof JsxElementContext element
        && found.type == EOF
        && !element.texts.isEmpty()) {
      return element.tag == null
          ? Problem.JSX_UNCLOSED_FRAGMENT.at(
              new Span(
                  file, element.start.getStartIndex(), element.texts.get(0).start.getStartIndex()))
          : Problem.JSX_UNCLOSED_ELEMENT.at(span(element.tag), span(element.tag).text());
    } else if (rule.getParent() instanceof TypeParametersContext list
        && !ListKind.around(list).endsAt(found)
        && type == GREATER) {
      return here(Problem.TYPE_PARAMETER_EXPECTED);
    }
    return switch (type) {
      case STRING ->
          Predictor.starts(RULE_unary, found)
              ? here(Problem.STRING_EXPECTED)
              : missing(Problem.EXPRESSION_EXPECTED);
      case TEMPLATE_TAIL -> expected("}");
      default -> expected(Spellings.of(type));
    };
  }

  private Diagnostic stray() {
    return switch (found.type) {
      case CATCH, FINALLY -> expected("try");
      case DEFAULT -> expected("export");
      default ->
          here(
              Predictor.starts(RULE_operation, found)
                  ? Problem.EXPRESSION_EXPECTED
                  : Problem.STATEMENT_EXPECTED);
    };
  }

  private Diagnostic semicolon(ParserRuleContext owner) {
    if (owner instanceof VariableStatementContext) {
      return expected(found.type == ARROW ? ";" : ",");
    } else if (owner instanceof ExpressionStatementContext
        && owner.start == previous
        && previous.isIdentifier()) {
      return Problem.UNEXPECTED_WORD.at(span(previous));
    } else if (owner instanceof ClassMemberContext member && member.value == null) {
      if (member.annotation != null) {
        return here(
            found.type == OPEN_PAREN ? Problem.CALL_IN_ANNOTATION : Problem.INITIALIZER_EXPECTED);
      } else if (member.name != null && member.name.start == previous && previous.isWord()) {
        return Problem.UNEXPECTED_WORD.at(span(previous));
      }
    }
    return expected(";");
  }

  private Diagnostic declaration(IntervalSet wanted) {
    if (rule instanceof ModuleDeclarationContext) {
      return expected(";");
    } else if (rule instanceof NamedImportContext) {
      return name();
    } else if (rule instanceof AnyExportContext || wanted.contains(CLASS)) {
      return rule.start.getType() == AT
          ? Problem.DECLARATION_EXPECTED.at(new Span(file, previous.end, previous.end))
          : Problem.STATEMENT_EXPECTED.at(span((Lexeme) rule.start));
    }
    return name();
  }

  private Diagnostic statement(IntervalSet wanted) {
    if (rule instanceof TryStatementContext) {
      return here(Problem.CATCH_EXPECTED);
    } else if (rule instanceof ForStatementContext loop && !wanted.contains(IDENTIFIER)) {
      return expected(loop.head.declared != null && !found.impliesSemicolon() ? "," : ";");
    }
    return missing(Problem.EXPRESSION_EXPECTED);
  }

  private Diagnostic classMember(ClassMemberContext member) {
    if (member.header != null) {
      return body();
    }
    return member.name == null ? name() : semicolon(member);
  }

  private Diagnostic body() {
    boolean needed = rule.getParent() instanceof FunctionExpressionContext;
    return needed ? expected("{") : here(Problem.BODY_EXPECTED);
  }

  private Diagnostic expression() {
    return previous.type == OPEN_BRACKET
            && found.type == CLOSE_BRACKET
            && rule.getParent().getParent() instanceof ElementIndexContext
        ? Problem.INDEX_EXPECTED.at(new Span(file, previous.end, previous.end))
        : missing(Problem.EXPRESSION_EXPECTED);
  }

  private Diagnostic variable() {
    return found.isReserved()
        ? here(Problem.RESERVED_VARIABLE_NAME, found.getText())
        : here(Problem.VARIABLE_EXPECTED);
  }

  private Diagnostic name() {
    return found.isReserved()
        ? here(Problem.RESERVED_WORD, found.getText())
        : missing(Problem.IDENTIFIER_EXPECTED);
  }

  private Diagnostic expected(String spelling) {
    return here(Problem.EXPECTED, spelling);
  }

  /** What is missing at the end of a file is missing right after the last token. */
  private Diagnostic missing(Problem problem) {
    return found.type == EOF
        ? problem.at(new Span(file, previous.end, previous.end))
        : here(problem);
  }

  private Diagnostic here(Problem problem, Object... arguments) {
    return problem.at(span(found), arguments);
  }

  private Span span(Lexeme token) {
    return new Span(file, token.start, token.end);
  }

  private Span span(ParserRuleContext context) {
    return new Span(file, context.start.getStartIndex(), context.stop.getStopIndex() + 1);
  }
}
