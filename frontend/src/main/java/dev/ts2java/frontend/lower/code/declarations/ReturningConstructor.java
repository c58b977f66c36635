package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Rewriter;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.expressions.FunctionValues;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Statement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A constructor may return another object than its own. In Java it is private and notes that object
 * in a field, and a static method stands for {@code new}.
 */
final class ReturningConstructor {
  /** The key of that method, which no member of the source can have. */
  static final String FACTORY = "(create)";

  private static final String RESULT = "#(replacement)";

  private ReturningConstructor() {}

  /** Whether a class, or one that it extends, has such a constructor. */
  static boolean isInLineOf(Declaration.@Nullable ClassDeclaration node, CodeLowering code) {
    return node != null && (isIn(node) || isInLineOf(code.baseOf(node), code));
  }

  private static boolean isIn(Declaration.ClassDeclaration node) {
    return node.members().stream()
        .anyMatch(
            it ->
                it instanceof Member.Constructor
                    && returns(it, value -> value != null && !(value instanceof Expression.This)));
  }

  /** Whether a constructor has a {@code return} of its own whose value passes a test. */
  static boolean returns(Member constructor, Predicate<@Nullable Expression> test) {
    return Nodes.contains(
        constructor,
        it -> it instanceof Statement.Return back && test.test(back.value()),
        it ->
            it == constructor
                || it instanceof Statement.Case
                || it instanceof Statement.Catch
                || (it instanceof Statement && !(it instanceof Declaration)));
  }

  /** The class as it is, where its objects are always its own. */
  static ClassCode addedTo(
      ClassCode plain,
      Declaration.ClassDeclaration node,
      DataType.Defined type,
      CodeLowering code) {
    if (!isInLineOf(node, code)) {
      return plain;
    }
    Function written = plain.constructor();
    Set<Function.Trait> access =
        code.statics.heirsOf(node).isEmpty() ? Set.of(Function.Trait.PRIVATE) : Set.of();
    List<Stmt> body = new Returns().statements(written.body());
    List<ClassCode.Field> fields = new ArrayList<>(plain.fields());
    if (isInLineOf(code.baseOf(node), code)) {
      body = onReplacement(body, type, code);
      fields.replaceAll(ReturningConstructor::late);
    } else {
      fields.add(
          new ClassCode.Field(
              RESULT,
              TypeUse.of(type).optionalIf(true),
              access,
              ClassCode.Writes.ANY_TIME,
              null,
              Doc.NONE,
              written.span()));
    }
    List<Function> methods = new ArrayList<>(plain.methods());
    methods.add(0, factory(plain, type, code));
    return plain.with(fields, written.withBody(body).withTraits(access), methods);
  }

  private static ClassCode.Field late(ClassCode.Field field) {
    return field.traits().contains(Function.Trait.STATIC)
        ? field
        : new ClassCode.Field(
            field.name(),
            field.type(),
            field.traits(),
            ClassCode.Writes.LATE,
            field.initializer(),
            field.doc(),
            field.span());
  }

  /** After {@code super()}, {@code this} is what the base has returned. */
  private static List<Stmt> onReplacement(
      List<Stmt> body, DataType.Defined type, CodeLowering code) {
    int start = body.stream().map(Stmt::callsSuper).toList().indexOf(true) + 1;
    if (start == 0 || start == body.size()) {
      return body;
    }
    Span span = body.get(start - 1).span();
    Variable self = code.locals.made("self", TypeUse.of(type), Variable.Trait.CAPTURED);
    List<Stmt> all = new ArrayList<>(body.subList(0, start));
    all.add(new Stmt.Declare(span, self, resultOf(new Expr.Self(span, Expr.Self.Of.CLASS), type)));
    all.addAll(
        new Rewriter() {
          @Override
          public Expr expression(Expr node) {
            return node instanceof Expr.Property it && it.name().equals(RESULT)
                ? node
                : node instanceof Expr.Self own && own.of() == Expr.Self.Of.CLASS
                    ? new Expr.Read(node.span(), self)
                    : children(node);
          }
        }.statements(body.subList(start, body.size())));
    return all;
  }

  private static Expr resultOf(Expr made, DataType.Defined type) {
    Span span = made.span();
    return new Expr.Cast(
        span,
        new Expr.Binary(span, new Expr.Property(span, made, RESULT), "??", made),
        TypeUse.of(type));
  }

  private static Function factory(ClassCode plain, DataType.Defined type, CodeLowering code) {
    Function written = plain.constructor();
    Span span = written.span();
    List<Function.Parameter> parameters =
        written.parameters().stream()
            .map(
                it ->
                    new Function.Parameter(
                        code.locals.made(it.variable().name(), it.variable().type()),
                        it.optional(),
                        it.rest()))
            .toList();
    Variable made = code.locals.made("made", TypeUse.of(type));
    Expr read = new Expr.Read(span, made);
    Set<Function.Trait> traits = new HashSet<>(written.traits());
    traits.add(Function.Trait.STATIC);
    return new Function(
        -1,
        FACTORY,
        plain.variables(),
        parameters,
        TypeUse.of(type),
        null,
        List.of(
            new Stmt.Declare(
                span, made, new Expr.New(span, type, FunctionValues.passing(parameters, span))),
            new Stmt.Return(span, resultOf(read, type))),
        traits,
        written.doc(),
        span);
  }

  /** Makes each {@code return value} store the value first. */
  private static final class Returns extends Rewriter {
    @Override
    public Expr expression(Expr node) {
      return node;
    }

    @Override
    public List<Stmt> statements(List<Stmt> all) {
      List<Stmt> changed = new ArrayList<>();
      for (Stmt statement : all) {
        if (statement instanceof Stmt.Return it && it.value() != null) {
          if (!(it.value() instanceof Expr.Self)) {
            changed.add(ClassLowering.store(RESULT, it.value()));
          }
          changed.add(new Stmt.Return(it.span(), null));
        } else {
          changed.add(children(statement));
        }
      }
      return changed;
    }
  }
}
