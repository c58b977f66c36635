package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A subclass's own value of an inherited static field. Its getter gives the value of the base class
 * until its setter has been called.
 */
record StaticSlot(List<ClassCode.Field> fields, List<Function> accessors) {
  /** The key of the accessors, apart from that of the field above. */
  static String keyOf(String field) {
    return "(" + field + ")";
  }

  static StaticSlot of(
      Member.Property field, Declaration.ClassDeclaration owner, CodeLowering code) {
    Span span = field.span();
    String name = InheritedStatics.nameOf(field);
    TypeUse type =
        code.expressionTypes.use(code.typings.typeOfField(field), field.optional(), name, field);
    Expr home = code.classValues.nameOf(owner, span);
    Expr.Property own = new Expr.Property(span, home, "#own " + name);
    Expr.Property has = new Expr.Property(span, home, "#has " + name);
    Expr above = code.classValues.member(Objects.requireNonNull(code.baseOf(owner)), name, span);
    Variable given = code.locals.made(name, type);
    Set<Function.Trait> hidden = Set.of(Function.Trait.PRIVATE, Function.Trait.STATIC);
    return new StaticSlot(
        List.of(
            new ClassCode.Field(
                own.name(), type, hidden, ClassCode.Writes.LATE, null, Doc.NONE, span),
            new ClassCode.Field(
                has.name(),
                TypeUse.of(DataType.Scalar.BOOLEAN),
                hidden,
                ClassCode.Writes.ANY_TIME,
                new Expr.Constant(span, false, null),
                Doc.NONE,
                span)),
        List.of(
            accessor(
                field,
                Function.Trait.GETTER,
                List.of(),
                type,
                List.of(new Stmt.Return(span, new Expr.Conditional(span, has, own, above)))),
            accessor(
                field,
                Function.Trait.SETTER,
                List.of(new Function.Parameter(given, false, false)),
                null,
                List.of(
                    new Stmt.Evaluate(
                        span, new Expr.Assign(span, own, "", new Expr.Read(span, given))),
                    new Stmt.Evaluate(
                        span,
                        new Expr.Assign(span, has, "", new Expr.Constant(span, true, null)))))));
  }

  private static Function accessor(
      Member.Property field,
      Function.Trait kind,
      List<Function.Parameter> parameters,
      @Nullable TypeUse result,
      List<Stmt> body) {
    Set<Function.Trait> traits = EnumSet.of(kind, Function.Trait.STATIC);
    if (!field.modifiers().has(Modifiers.Keyword.PRIVATE)
        && !field.modifiers().has(Modifiers.Keyword.PROTECTED)) {
      traits.add(Function.Trait.PUBLIC);
    }
    return new Function(
        -1,
        keyOf(InheritedStatics.nameOf(field)),
        List.of(),
        parameters,
        result,
        null,
        body,
        traits,
        Doc.NONE,
        field.span());
  }
}
