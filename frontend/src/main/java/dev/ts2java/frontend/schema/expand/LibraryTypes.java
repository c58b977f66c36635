package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Scope;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.schema.read.Libraries;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the types that code takes from a schema library, such as {@code z.infer<typeof User>}.
 */
final class LibraryTypes {
  private final Expansion expansion;
  private final UnaryOperator<TypeNode> rewriter;

  LibraryTypes(Expansion expansion, UnaryOperator<TypeNode> rewriter) {
    this.expansion = expansion;
    this.rewriter = rewriter;
  }

  static boolean isOutput(Value.@Nullable Export type) {
    return type != null && type.path().matches("infer|Infer|output|TypeOf|InferOutput|Static");
  }

  /** Null where the type stays as it is written. */
  @Nullable TypeNode replacementOf(TypeNode.Reference node, Scope scope) {
    Value.Export type = expansion.libraries.exportOf(node, scope);
    TypeNode first = node.arguments().isEmpty() ? null : node.arguments().get(0);
    if (type == null) {
      return null;
    } else if (first != null && isOutput(type)) {
      return outputOf(first, scope);
    } else if (first != null && type.path().matches("input|InferInput|Static(De|En)code(d)?")) {
      if (expansion.reads && schemaOf(first, scope) != null) {
        expansion.diagnostics.report(Problem.INPUT_NOT_CHECKED.at(node.span()));
      }
      return null;
    }
    return expansion.reads ? provided(node, type, scope) : null;
  }

  private @Nullable TypeNode outputOf(TypeNode argument, Scope scope) {
    Schema schema = schemaOf(argument, scope);
    if (schema == null) {
      if (argument instanceof TypeNode.Query it) {
        expansion.noteUnread(it);
        return null;
      }
      // In generic code, the argument is a type parameter whose bound is rewritten too.
      return expansion.reads
              && argument instanceof TypeNode.Reference it
              && expansion.names.lookUp(it.name(), Meaning.TYPE, scope) == null
          ? Syntax.provided(argument.span(), "OutputOf", argument)
          : null;
    } else if (!expansion.reads) {
      expansion.noteUnread(argument);
      return null;
    }
    return expansion.constants.typeOf(schema, Hint.of(lastNameIn(argument)));
  }

  private static String lastNameIn(TypeNode type) {
    List<String> names = new ArrayList<>();
    Rewriter.forEach(
        type,
        it -> {
          if (it instanceof Name name) {
            names.add(name.text());
          }
        });
    return names.get(names.size() - 1);
  }

  /** The schema that a type such as {@code typeof User.shape.address} is the type of. */
  private @Nullable Schema schemaOf(TypeNode type, Scope scope) {
    return valueOf(type, scope) instanceof Schema it ? it : null;
  }

  private @Nullable Value valueOf(TypeNode type, Scope scope) {
    if (type instanceof TypeNode.Query it) {
      Symbol first = expansion.names.lookUp(it.name().get(0).text(), Meaning.VALUE, scope);
      Value value = first == null ? null : expansion.evaluator.valueOf(first);
      for (Name part : it.name().subList(1, it.name().size())) {
        value = value == null ? null : expansion.evaluator.member(value, part.text());
      }
      return value;
    } else if (type instanceof TypeNode.Indexed it
        && it.index() instanceof TypeNode.Literal key
        && key.value() instanceof String name) {
      Value owner = valueOf(it.object(), scope);
      return owner == null ? null : expansion.evaluator.member(owner, name);
    }
    Symbol alias =
        type instanceof TypeNode.Reference it && it.arguments().isEmpty()
            ? expansion.names.lookUp(it.name(), Meaning.TYPE, scope)
            : null;
    return alias != null
            && alias.is(Declaration.TypeAlias.class)
            && alias.typeDeclaration().node() instanceof Declaration.TypeAlias it
            && it.type() instanceof TypeNode.Query query
        ? valueOf(query, alias.typeDeclaration().scope())
        : null;
  }

  /** The types of schemas and of their results, which the runtime has classes for. */
  private @Nullable TypeNode provided(TypeNode.Reference node, Value.Export type, Scope scope) {
    Span span = node.span();
    List<TypeNode> arguments = node.arguments();
    String name = type.path().replace("$", "");
    if (Libraries.isSchemaType(type)) {
      int output = type.dialect() == Dialect.VALIBOT && arguments.size() > 1 ? 1 : 0;
      return Syntax.provided(
          span,
          "Schema",
          arguments.isEmpty()
              ? Syntax.word(span, TypeNode.Word.UNKNOWN)
              : rewriter.apply(arguments.get(output)));
    } else if (name.matches("(Zod)?SafeParseRe(sult|turnType)") && !arguments.isEmpty()) {
      TypeNode last = arguments.get(arguments.size() - 1);
      TypeNode output =
          type.dialect() == Dialect.VALIBOT ? outputOf(last, scope) : rewriter.apply(last);
      return output == null ? null : Syntax.provided(span, "ParseResult", output);
    } else if (name.matches("RefinementCtx|ParsePayload")) {
      return Syntax.provided(span, "SchemaIssues");
    } else if (name.matches("(Zod|Base|Generic|Infer)Issue")) {
      return Syntax.provided(span, "SchemaIssue");
    }
    return name.matches("(Zod|Vali)Error") ? Syntax.provided(span, "SchemaFailure") : null;
  }
}
