package dev.ts2java.frontend.desugar;

import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Linkage;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Name;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns class expressions into declarations. {@code const A = class {}} becomes {@code class A {}},
 * and any other is declared before its statement, under a new name. One that cannot be moved there
 * is declared in a function that is called at its place.
 */
final class ClassExpressions {
  private static final String KEYWORD = "class";

  private final Program program;
  private final Set<String> taken = new HashSet<>();

  /**
   * Where the classes of the statement at hand go; null where they could not see the same names.
   */
  private @Nullable List<Statement> before;

  /** What the statement at hand returns, before which it evaluates nothing. */
  private @Nullable Expression returned;

  private ClassExpressions(Program program) {
    this.program = program;
  }

  static Program in(Program program) {
    ClassExpressions pass = new ClassExpressions(program);
    return Trees.changed(
        program,
        file ->
            mayBeIn(file.file().text()) ? pass.statements(file.statements()) : file.statements());
  }

  /** Whether the keyword comes after something that no declaration follows. */
  private static boolean mayBeIn(String text) {
    for (int at = text.indexOf(KEYWORD); at >= 0; at = text.indexOf(KEYWORD, at + 1)) {
      int last = at - 1;
      while (last >= 0 && Character.isWhitespace(text.charAt(last))) {
        last--;
      }
      if (last >= 0
          && ("=(,:>?[|&".indexOf(text.charAt(last)) >= 0
              || (text.startsWith("*/", last - 1)
                  && text.lastIndexOf('=', last) > text.lastIndexOf('\n', last))
              || text.startsWith("return", last - 5)
              || text.startsWith("extends", last - 6)
              || text.startsWith("new", last - 2))) {
        return true;
      }
    }
    return false;
  }

  private List<Statement> statements(List<Statement> written) {
    List<Statement> outer = before;
    List<Statement> all = new ArrayList<>();
    for (Statement statement : written) {
      Declaration.ClassDeclaration declared = asDeclaration(statement, written);
      Statement own = declared == null ? statement : declared;
      before = evaluatesOnce(own) ? all : null;
      returned = own instanceof Statement.Return it ? it.value() : null;
      all.add(Modifiers.Keyword.DORMANT.marks(own) ? statement : (Statement) rewritten(own));
    }
    before = outer;
    return InstanceAliases.without(all);
  }

  private static boolean evaluatesOnce(Statement statement) {
    return statement instanceof Declaration.Variables
        || statement instanceof Statement.Evaluate
        || statement instanceof Statement.Return
        || statement instanceof Statement.Throw
        || statement instanceof Linkage.ExportValue
        || (statement instanceof Declaration.ClassDeclaration it && it.typeParameters().isEmpty());
  }

  private static Declaration.@Nullable ClassDeclaration asDeclaration(
      Statement statement, List<Statement> siblings) {
    Declaration.Variable variable = InstanceAliases.constantOf(statement, siblings);
    if (variable == null
        || !(Forms.withoutParentheses(Objects.requireNonNull(variable.initializer()))
            instanceof Expression.ClassExpression value)) {
      return null;
    }
    Binding.Identifier name = (Binding.Identifier) variable.binding();
    return declared(
        value.declaration(),
        statement.span(),
        ((Declaration) statement).modifiers(),
        new Name(
            value.declaration().name() == null ? name.span() : value.declaration().name().span(),
            name.name()));
  }

  /** Null where the name that the class has for itself cannot be replaced. */
  private static Declaration.@Nullable ClassDeclaration declared(
      Declaration.ClassDeclaration node, Span span, Modifiers modifiers, Name name) {
    Name own = node.name();
    boolean differs = own != null && !own.text().equals(name.text());
    Renaming renaming =
        new Renaming(own != null && differs ? Map.of(own.text(), name.text()) : Map.of(), Map.of());
    return node.modifiers().decorators().isEmpty()
            && renaming.isSafeIn(node)
            && (!differs || new Renaming(Map.of(name.text(), ""), Map.of()).isSafeIn(node))
        ? Trees.named(renaming.of(node), span, modifiers, name)
        : null;
  }

  private Node rewritten(Node node) {
    if (node instanceof TypeNode) {
      return node;
    } else if (node instanceof Statement.Block it) {
      List<Statement> all = statements(it.statements());
      return Trees.areSame(all, it.statements()) ? it : new Statement.Block(it.span(), all);
    } else if (node instanceof Declaration.Namespace it) {
      List<Statement> all = statements(it.body());
      return Trees.areSame(all, it.body())
          ? it
          : new Declaration.Namespace(it.span(), it.modifiers(), it.name(), all);
    } else if (node instanceof Expression.Arrow it && it.body() instanceof Expression body) {
      Statement.Return given = new Statement.Return(body.span(), body);
      List<Statement> all = statements(List.of(given));
      Node changed =
          all.size() > 1
              ? new Statement.Block(body.span(), all)
              : Objects.requireNonNull(((Statement.Return) all.get(0)).value());
      return changed == body
          ? it
          : new Expression.Arrow(it.span(), it.async(), it.signature(), changed);
    } else if (node instanceof Expression it
        && Forms.withoutParentheses(it) instanceof Expression.ClassExpression value) {
      return hoisted(it, value.declaration());
    }
    List<Statement> outer = before;
    // One class serves a field where it is evaluated once, or only makes an object.
    boolean needsOne =
        node instanceof Member.Property it
            && (it.modifiers().has(Modifiers.Keyword.STATIC)
                || (it.initializer() instanceof Expression.New made
                    && Forms.withoutParentheses(made.callee())
                        instanceof Expression.ClassExpression));
    before = Outline.isContainer(node) && !needsOne ? null : outer;
    Node changed = Rewriter.withParts(node, this::rewritten);
    before = outer;
    return changed;
  }

  private Node hoisted(Expression written, Declaration.ClassDeclaration node) {
    List<Statement> into = before;
    boolean staysInPlace =
        into == null || !(Trees.isInert(node) || Nodes.isSame(written, returned));
    Name name =
        new Name(
            node.name() == null ? Trees.before(node) : node.name().span(),
            canKeepName(node)
                ? Objects.requireNonNull(node.name()).text()
                : Trees.freeName(nameFor(node), program, taken));
    Declaration.ClassDeclaration declared = declared(node, node.span(), Modifiers.NONE, name);
    if (declared == null) {
      return written;
    }
    Statement statement = (Statement) rewritten(declared);
    Span span = written.span();
    Expression value = new Expression.Identifier(span, name.text());
    if (into != null && !staysInPlace) {
      into.add(statement);
      return value;
    }
    Expression function =
        new Expression.Arrow(
            span,
            false,
            new Signature(Trees.before(written), List.of(), List.of(), null),
            new Statement.Block(span, List.of(statement, new Statement.Return(span, value))));
    return new Expression.Call(
        span, new Expression.Parenthesized(span, function), false, List.of(), List.of());
  }

  /** Whether it has a name that its file has nowhere else. */
  private static boolean canKeepName(Declaration.ClassDeclaration node) {
    Span span = node.span();
    return node.name() != null
        && Pattern.compile("\\b" + Pattern.quote(node.name().text()) + "\\b")
            .matcher(span.file().text())
            .results()
            .allMatch(it -> it.start() >= span.start() && it.end() <= span.end());
  }

  private static String nameFor(Declaration.ClassDeclaration node) {
    if (node.name() != null) {
      return node.name().text() + "Class";
    }
    List<Name> above =
        node.base() != null
            ? Names.qualifiedName(node.base())
            : node.interfaces().isEmpty() ? null : node.interfaces().get(0).name();
    return "Anonymous" + (above == null ? "Class" : above.get(above.size() - 1).text());
  }
}
