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
import java.util.Objects;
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

  /** Null where it is only the parts of the type that may change. */
  @Nullable TypeNode replacementOf(TypeNode node, Scope scope) {
    if (node instanceof TypeNode.Reference it) {
      return reference(it, scope);
    }
    Schema schema = expansion.reads ? schemaOf(node, scope) : null;
    return schema != null
        ? Syntax.provided(
            node.span(), "Schema", expansion.constants.typeOf(schema, Hint.of(lastNameIn(node))))
        // What else is read from a schema's type is the library's to compute.
        : node instanceof TypeNode.Indexed it && isOfLibrary(it.object(), scope) ? node : null;
  }

  private boolean isOfLibrary(TypeNode type, Scope scope) {
    if (type instanceof TypeNode.Indexed it) {
      return isOfLibrary(it.object(), scope);
    }
    return schemaOf(type, scope) != null;
  }

  private @Nullable TypeNode reference(TypeNode.Reference node, Scope scope) {
    Value.Export type = expansion.libraries.exportOf(node, scope);
    TypeNode first = node.arguments().isEmpty() ? null : node.arguments().get(0);
    if (first != null && isOutput(type)) {
      return Objects.requireNonNullElse(outputOf(first, scope), node);
    }
    TypeNode provided = type != null && expansion.reads ? provided(node, type, scope) : null;
    if (provided == null
        && expansion.reads
        && node.arguments().stream().anyMatch(it -> schemaOf(it, scope) != null)) {
      expansion.diagnostics.report(Problem.RULES_NOT_IN_TYPE.at(node.span()));
      return node;
    }
    return provided;
  }

  private @Nullable TypeNode outputOf(TypeNode argument, Scope scope) {
    Schema schema = schemaOf(argument, scope);
    if (schema == null) {
      if (argument instanceof TypeNode.Query it) {
        expansion.noteUnread(it);
      }
      return null;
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
