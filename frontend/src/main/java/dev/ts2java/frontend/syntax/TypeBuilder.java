package dev.ts2java.frontend.syntax;

import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.KEYOF;
import static dev.ts2java.frontend.syntax.grammar.TypeScriptParser.MINUS;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ExtendsTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.FunctionTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ImportTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.IntersectionTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.JsDocAnyTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.KeywordTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.LiteralTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.MappedTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ObjectTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.OperandTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ParenthesizedTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.QueryTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ReferenceTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.ReturnTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TemplateTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TupleElementContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TupleTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TypeArgumentsContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.TypeIndexContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.UnionTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParser.UniqueSymbolTypeContext;
import dev.ts2java.frontend.syntax.grammar.TypeScriptParserBaseVisitor;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** Builds types. */
final class TypeBuilder extends TypeScriptParserBaseVisitor<TypeNode> {
  private final TreeBuilder tree;

  TypeBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  TypeNode of(TypeContext it) {
    if (it.function != null) {
      return function(it.function);
    } else if (it.against == null) {
      return union(it.union);
    }
    return new TypeNode.Conditional(
        tree.span(it), union(it.union), of(it.against), of(it.whenTrue), of(it.whenFalse));
  }

  TypeNode of(ReturnTypeContext it) {
    return it.subject == null
        ? of(it.value)
        : new TypeNode.Guard(
            tree.span(it), it.asserts != null, tree.name(it.subject), optional(it.value));
  }

  private TypeNode of(ExtendsTypeContext it) {
    return it.function != null ? function(it.function) : union(it.union);
  }

  @Nullable TypeNode optional(@Nullable TypeContext type) {
    return type == null ? null : of(type);
  }

  List<TypeNode> arguments(@Nullable TypeArgumentsContext list) {
    return list == null ? List.of() : TreeBuilder.each(list.items, this::of);
  }

  private TypeNode function(FunctionTypeContext it) {
    return new TypeNode.Callable(
        tree.span(it), tree.signatures.of(it), it.constructs != null, it.isAbstract != null);
  }

  private TypeNode union(UnionTypeContext it) {
    return it.items.size() == 1
        ? intersection(it.items.get(0))
        : new TypeNode.Union(tree.span(it), TreeBuilder.each(it.items, this::intersection));
  }

  private TypeNode intersection(IntersectionTypeContext it) {
    return it.items.size() == 1
        ? operand(it.items.get(0))
        : new TypeNode.Intersection(tree.span(it), TreeBuilder.each(it.items, this::operand));
  }

  private TypeNode operand(OperandTypeContext it) {
    TypeNode type = withoutNullableMark(it);
    if (it.nullable == null) {
      return type;
    }
    TypeNode nothing =
        new TypeNode.Keyword(tree.span(it.nullable, it.nullable), TypeNode.Word.NULL);
    return new TypeNode.Union(tree.span(it), List.of(type, nothing));
  }

  private TypeNode withoutNullableMark(OperandTypeContext it) {
    if (it.name != null) {
      TypeNode constraint = it.constraint == null ? null : of(it.constraint);
      return new TypeNode.Infer(tree.span(it), parameter(it.name, it.stop, constraint));
    } else if (it.operand != null && it.operator == null) {
      return operand(it.operand);
    } else if (it.operand != null) {
      return it.operator.getType() == KEYOF
          ? new TypeNode.KeyOf(tree.span(it), operand(it.operand))
          : new TypeNode.Readonly(tree.span(it), operand(it.operand));
    }
    TypeNode type = visit(it.head);
    for (TypeIndexContext suffix : it.indexes) {
      Span span = tree.span(it.start, suffix.stop);
      type =
          suffix.index == null
              ? new TypeNode.Array(span, type)
              : new TypeNode.Indexed(span, type, of(suffix.index));
    }
    return type;
  }

  private TypeParameter parameter(
      ParserRuleContext name, Token last, @Nullable TypeNode constraint) {
    return new TypeParameter(
        tree.span(name.start, last), Modifiers.NONE, tree.name(name), constraint, null);
  }

  @Override
  public TypeNode visitKeywordType(KeywordTypeContext it) {
    return new TypeNode.Keyword(
        tree.span(it), TypeNode.Word.valueOf(it.start.getText().toUpperCase(Locale.ROOT)));
  }

  @Override
  public TypeNode visitJsDocAnyType(JsDocAnyTypeContext it) {
    return new TypeNode.Keyword(tree.span(it), TypeNode.Word.ANY);
  }

  @Override
  public TypeNode visitUniqueSymbolType(UniqueSymbolTypeContext it) {
    return new TypeNode.Keyword(tree.span(it), TypeNode.Word.UNIQUE_SYMBOL);
  }

  @Override
  public TypeNode visitLiteralType(LiteralTypeContext it) {
    Object value = TreeBuilder.value(it.value);
    if (it.minus != null) {
      value = value instanceof BigInteger big ? big.negate() : Double.valueOf(-(Double) value);
    }
    return new TypeNode.Literal(tree.span(it), value);
  }

  @Override
  public TypeNode visitTemplateType(TemplateTypeContext it) {
    return new TypeNode.Template(
        tree.span(it), TreeBuilder.texts(it.texts), TreeBuilder.each(it.holes, this::of));
  }

  @Override
  public TypeNode visitImportType(ImportTypeContext it) {
    return new TypeNode.Import(
        tree.span(it),
        it.query != null,
        tree.imported(it.module),
        tree.names(it.name),
        arguments(it.generics));
  }

  @Override
  public TypeNode visitQueryType(QueryTypeContext it) {
    return new TypeNode.Query(
        tree.span(it), TreeBuilder.each(it.parts, tree::name), arguments(it.generics));
  }

  @Override
  public TypeNode visitMappedType(MappedTypeContext it) {
    return new TypeNode.Mapped(
        tree.span(it),
        parameter(it.name, it.keys.stop, of(it.keys)),
        optional(it.rename),
        change(it.readonlySign, it.readonly),
        change(it.optionalSign, it.optional),
        optional(it.value));
  }

  private static TypeNode.Change change(@Nullable Token sign, @Nullable Token modifier) {
    if (modifier == null) {
      return TypeNode.Change.KEEP;
    }
    return sign != null && sign.getType() == MINUS ? TypeNode.Change.REMOVE : TypeNode.Change.ADD;
  }

  @Override
  public TypeNode visitObjectType(ObjectTypeContext it) {
    return new TypeNode.Members(tree.span(it), tree.members.ofType(it.body));
  }

  @Override
  public TypeNode visitTupleType(TupleTypeContext it) {
    return new TypeNode.Tuple(tree.span(it), TreeBuilder.each(it.body.items, this::element));
  }

  private TypeNode.TupleElement element(TupleElementContext it) {
    return new TypeNode.TupleElement(
        tree.span(it),
        tree.optionalName(it.label),
        of(it.value),
        it.optional != null,
        it.rest != null);
  }

  @Override
  public TypeNode visitParenthesizedType(ParenthesizedTypeContext it) {
    return of(it.inner);
  }

  @Override
  public TypeNode visitReferenceType(ReferenceTypeContext it) {
    return new TypeNode.Reference(tree.span(it), tree.names(it.name), arguments(it.generics));
  }
}
