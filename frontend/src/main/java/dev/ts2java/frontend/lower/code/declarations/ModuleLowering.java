package dev.ts2java.frontend.lower.code.declarations;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.SourceComments;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.lower.Executable;
import dev.ts2java.frontend.lower.code.CodeLowering;
import dev.ts2java.frontend.lower.code.statements.Comments;
import dev.ts2java.frontend.lower.code.statements.UsingLowering;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sorts a file's statements into functions, classes, fields and what runs on loading. */
public final class ModuleLowering {
  private final CodeLowering code;
  private final SyntaxTree file;
  private final Declaration.@Nullable Namespace namespace;
  private final ModuleCode.Start start;
  private final List<Function> functions = new ArrayList<>();
  private final List<ClassCode> classes = new ArrayList<>();
  private final List<Stmt.Declare> fields = new ArrayList<>();
  private final List<Stmt> statements = new ArrayList<>();
  private final Set<Variable> timeless = new HashSet<>();

  /** Whether nothing has to run before a field that is declared now. */
  private boolean atStart;

  public ModuleLowering(
      CodeLowering code, SyntaxTree file, Declaration.@Nullable Namespace namespace) {
    this.namespace = namespace;
    this.code = code;
    this.file = file;
    this.start = namespace != null ? ModuleCode.Start.ON_LOAD : code.loading.startOf(file);
  }

  /** Those of its imports that do something on loading are among the {@code active} modules. */
  public ModuleCode lower(List<SyntaxTree> active) {
    List<Integer> imports =
        code.loading.importsOf(file).stream()
            .filter(it -> active.stream().anyMatch(each -> each.file().equals(it.file())))
            .map(code::positionOf)
            .distinct()
            .toList();
    atStart = imports.isEmpty() && !(start == ModuleCode.Start.MAIN && code.usesPromises());
    List<Statement> body = namespace == null ? file.statements() : namespace.body();
    for (Stmt.Declare it : code.hoisting.vars(body)) {
      if (it.variable().is(Variable.Trait.STATIC)) {
        fields.add(it);
      } else {
        statements.add(it);
      }
    }
    statements.addAll(code.hoisting.declarations(body));
    int end =
        namespace == null
            ? SourceComments.header(file.file()).end()
            : namespace.name().span().end();
    for (Statement statement : body) {
      Span gap = new Span(file.file(), end, Math.max(end, statement.span().start()));
      Untranslatable.reporting(statement.span(), code.diagnostics, () -> add(statement, gap));
      // What has been added for a schema stands after the statement that it is inside.
      // The comments of its overloads go to a function.
      end =
          FunctionLowering.isOverload(statement)
              ? end
              : Math.max(end, Comments.endOf(statement.span()));
      classes.addAll(code.localClasses);
      code.localClasses.clear();
      functions.addAll(code.addedFunctions);
      code.addedFunctions.clear();
    }
    if (namespace == null && !statements.isEmpty()) {
      statements.addAll(
          Comments.in(new Span(file.file(), end, file.file().text().length()), false));
    }
    return new ModuleCode(
        namespace == null ? new Span(file.file(), 0, 0) : namespace.span(),
        namespace == null ? null : namespace.name().text(),
        start,
        imports,
        functions,
        classes,
        fields,
        namespace == null ? code.schemas.in(file.file()) : List.of(),
        UsingLowering.guarded(statements, code));
  }

  /** Whether loading it does something that another module could notice. */
  public boolean isActive() {
    return !statements.isEmpty()
        || fields.stream().anyMatch(it -> !timeless.contains(it.variable()));
  }

  private boolean add(Statement statement, Span gap) {
    Routine routine = FunctionLowering.declaredBy(statement, code);
    if (FunctionLowering.isOverload(statement) || !code.treeShaker.isUsed(statement)) {
      return true;
    } else if (statement instanceof Declaration.Namespace it
        && Executable.in(it)
        && !code.outline(it).isAmbient(it)) {
      return add(it);
    } else if (routine != null) {
      return functions.add(code.functions.ofModule(routine, (Declaration) statement, gap));
    } else if (statement instanceof Declaration.ClassDeclaration it
        && !code.outline(it).isAmbient(it)) {
      return !code.hasCode(it) || add(new ClassLowering(code, it).lower(), it.span());
    }
    String fault = Executable.in(statement) ? code.porting.faultIn(statement.span()) : null;
    if (fault != null) {
      // Without a variable of the module, only the functions that use it are lost.
      boolean shared =
          statement instanceof Declaration.Variables it
              && it.variables().stream()
                  .flatMap(each -> Binder.namesIn(each.binding()))
                  .allMatch(
                      name ->
                          code.exports
                              .traitsOf(code.outline(name).symbolOf(name), it)
                              .contains(Variable.Trait.STATIC));
      return shared
          || statements.add(
              new Stmt.Evaluate(statement.span(), Expr.refused(statement.span(), fault)));
    }
    List<Stmt> before = new ArrayList<>(Comments.in(gap, !statements.isEmpty()));
    before.addAll(Comments.of(statement));
    for (Stmt lowered : code.statements.lower(statement)) {
      if (lowered instanceof Stmt.Declare it
          && it.variable().is(Variable.Trait.STATIC)
          && (isTimeless(it.value()) || (atStart && readsOnlyFields(statement)))) {
        fields.add(it);
        if (isTimeless(it.value())) {
          timeless.add(it.variable());
        }
      } else {
        atStart &= lowered instanceof Stmt.Declare it && isTimeless(it.value());
        // A field has its comments already.
        statements.addAll(
            lowered instanceof Stmt.Declare it && it.variable().is(Variable.Trait.STATIC)
                ? List.of()
                : before);
        statements.add(lowered);
        before = List.of();
      }
    }
    return true;
  }

  /**
   * Java would initialise a class when it is first used, and JavaScript does where it is declared.
   */
  private boolean add(ClassCode type, Span span) {
    if (!type.loading().isEmpty()
        || type.fields().stream()
            .anyMatch(
                it ->
                    it.traits().contains(Function.Trait.STATIC) && !isTimeless(it.initializer()))) {
      load(span, new Expr.ClassName(span, type.definition()));
    }
    return classes.add(type);
  }

  /** Whether it names no variable of this module that is not a field by now. */
  private boolean readsOnlyFields(Statement statement) {
    return !code.schemas.isNamedIn(statement)
        && !Nodes.contains(
            statement,
            node -> {
              Symbol symbol =
                  node instanceof Expression.Identifier it ? code.typings.symbolOf(it) : null;
              Binding.Identifier name =
                  symbol == null
                          || code.functions.isOfModule(symbol)
                          || code.builtIns.nameOf((Expression) node) != null
                      ? null
                      : symbol.variable();
              return name != null
                  && name.span().file() == file.file()
                  && Objects.equals(code.outline(name).containerOf(name), namespace)
                  && fields.stream().noneMatch(it -> it.variable().equals(code.locals.of(name)));
            },
            node -> true);
  }

  /** Whether a value is the same whenever it is made, and making it does nothing else. */
  private boolean isTimeless(@Nullable Expr value) {
    if (value instanceof Expr.ArrayOf it) {
      return it.elements().stream().allMatch(this::isTimeless);
    } else if (value instanceof Expr.ObjectOf it) {
      return it.entries().stream()
          .allMatch(entry -> entry.name() != null && isTimeless(entry.value()));
    } else if (value instanceof Expr.Call it) {
      return it.callee() instanceof Expr.BuiltIn made
          && made.which().isOneOf(BuiltIn.NEW_MAP, BuiltIn.NEW_SET)
          && it.arguments().stream()
              .allMatch(each -> !(each instanceof Expr.Read) && isTimeless(each));
    } else if (value instanceof Expr.Binary it) {
      return isTimeless(it.left())
          && isTimeless(it.right())
          && !(it.left() instanceof Expr.Read && it.operator().equals("+"));
    } else if (value instanceof Expr.Read it) {
      return timeless.contains(it.variable()) && !it.variable().is(Variable.Trait.REASSIGNED);
    }
    return value == null
        || value instanceof Expr.Constant
        || value instanceof Expr.Nothing
        || value instanceof Expr.Named;
  }

  private boolean add(Declaration.Namespace inner) {
    ModuleLowering lowering = new ModuleLowering(code, file, inner);
    code.namespaces.add(lowering.lower(List.of()));
    Span span = inner.span();
    return !lowering.isActive()
        || load(
            span,
            new Expr.ModuleName(span, code.loading.loaded().size() + code.namespaces.size() - 1));
  }

  private boolean load(Span span, Expr what) {
    atStart = false;
    return statements.add(
        new Stmt.Evaluate(span, Expr.intrinsic(span, BuiltIn.INTRINSIC_LOAD, what)));
  }
}
