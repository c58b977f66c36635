package dev.ts2java.frontend.syntax.grammar;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ASYNC;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.STAR;

import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ArrowFunctionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ClassMemberContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.DeclarationContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.FunctionDefinitionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.FunctionExpressionContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.MethodPrefixContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ModifiersContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.NamedEntryContext;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The kind of function that the parser is in, which decides what await and yield are. */
record FunctionScope(boolean async, boolean generator) {
  /** The scope around a rule, or none at the top of a file. */
  static @Nullable FunctionScope around(ParserRuleContext inner) {
    for (ParserRuleContext rule = inner; rule != null; rule = rule.getParent()) {
      if (rule instanceof ArrowFunctionContext arrow) {
        return new FunctionScope(arrow.async != null, false);
      } else if (rule instanceof FunctionDefinitionContext function) {
        return new FunctionScope(isAsync(function.getParent()), function.star != null);
      } else if (rule instanceof ClassMemberContext member && member.name != null) {
        return method(member.marks, member.prefix);
      } else if (rule instanceof NamedEntryContext entry && entry.header != null) {
        return method(entry.marks, entry.prefix);
      }
    }
    return null;
  }

  private static boolean isAsync(ParserRuleContext owner) {
    return owner instanceof FunctionExpressionContext expression
        ? expression.async != null
        : has(((DeclarationContext) owner.getParent()).words, ASYNC);
  }

  private static FunctionScope method(
      @Nullable ModifiersContext marks, @Nullable MethodPrefixContext prefix) {
    return new FunctionScope(
        marks != null && has(marks.words, ASYNC), prefix != null && prefix.start.getType() == STAR);
  }

  static boolean has(List<Token> words, int type) {
    for (Token word : words) {
      if (word.getType() == type) {
        return true;
      }
    }
    return false;
  }
}
