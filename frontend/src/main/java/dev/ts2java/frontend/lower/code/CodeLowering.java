package dev.ts2java.frontend.lower.code;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Porting;
import dev.ts2java.frontend.lower.CodeTypes;
import dev.ts2java.frontend.lower.Executable;
import dev.ts2java.frontend.lower.Loading;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.schema.expand.Expanded;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lowers the code of a program's files. Joins the parts, which all need each other. */
public final class CodeLowering {
  final Typings typings;
  final Types types;
  final CodeTypes lowered;
  final Diagnostics diagnostics;
  final Loading loading;
  final Modules modules = new Modules(this);
  final Locals locals = new Locals(this);
  final Hoisting hoisting = new Hoisting(this);
  final Matches matches = new Matches(this);
  final ArrayUses arrays = new ArrayUses(this);
  final NumberArrays numberArrays = new NumberArrays(this);
  final Awaits awaits = new Awaits(this);
  final Typed typed;
  final ExprLowering expressions;
  final LiteralLowering literals = new LiteralLowering(this);
  final CallLowering calls;
  final StmtLowering statements = new StmtLowering(this);
  final PatternLowering patterns = new PatternLowering(this);
  final FunctionLowering functions = new FunctionLowering(this);
  final FunctionValues functionValues;
  final Reach reach = new Reach(this);
  final WholeNumbers wholeNumbers = new WholeNumbers(this);
  final Receivers receivers = new Receivers(this);
  final BuiltInIdioms idioms = new BuiltInIdioms(this);
  final ForeignCalls foreign = new ForeignCalls(this);
  final SchemaLowering schemas;
  final Porting porting;

  /** The classes inside functions that their module has yet to take. */
  final List<ClassCode> localClasses = new ArrayList<>();

  /** The code of the namespaces, whose positions come after those of the files. */
  final List<ModuleCode> namespaces = new ArrayList<>();

  private boolean usesPromises;

  private CodeLowering(
      Expanded expanded,
      Typings typings,
      CodeTypes lowered,
      Porting porting,
      Diagnostics diagnostics) {
    this.porting = porting;
    this.typings = typings;
    this.types = typings.types();
    this.lowered = lowered;
    this.diagnostics = diagnostics;
    typed = new Typed(this);
    expressions = new ExprLowering(this);
    calls = new CallLowering(this);
    functionValues = new FunctionValues(this);
    loading = expanded.loading();
    schemas = new SchemaLowering(this, expanded.constants());
  }

  /** Whether the inputs, or the modules that they load, have anything that runs. */
  public static boolean isNeeded(Program program) {
    return new Loading(program)
        .loaded().stream()
            .filter(it -> !program.workspace().packaged().contains(it.file()))
            .anyMatch(Executable::in);
  }

  /** The inputs' code, and that of the modules which they load. */
  public static List<ModuleCode> lower(
      Expanded expanded,
      Typings typings,
      CodeTypes lowered,
      Porting porting,
      Diagnostics diagnostics) {
    CodeLowering code = new CodeLowering(expanded, typings, lowered, porting, diagnostics);
    code.schemas.lowerTypes();
    code.reach.find(expanded.program());
    code.loading.loaded().forEach(file -> file.statements().forEach(code::survey));
    List<ModuleCode> all = new ArrayList<>();
    List<SyntaxTree> active = new ArrayList<>();
    for (SyntaxTree file : code.loading.loaded()) {
      ModuleLowering lowering = new ModuleLowering(code, file, null);
      ModuleCode module = lowering.lower(active);
      all.add(module);
      if (lowering.isActive() || !module.imports().isEmpty()) {
        active.add(file);
      }
    }
    all.addAll(code.namespaces);
    return all;
  }

  private void survey(Node node) {
    if (!reach.isUsed(node)) {
      return;
    }
    locals.note(node);
    arrays.note(node);
    awaits.note(node);
    Routine routine = Routine.of(node);
    usesPromises |=
        (routine != null && routine.async())
            || (node instanceof Expression.Identifier it
                && it.name().matches("Promise|set(Timeout|Interval)|queueMicrotask")
                && idioms.nameOf(it) != null);
    Children.of(node).forEach(this::survey);
  }

  boolean usesPromises() {
    return usesPromises;
  }

  int positionOf(SyntaxTree file) {
    return loading.loaded().stream().map(SyntaxTree::file).toList().indexOf(file.file());
  }

  /** A class that has no code, and that no code names, is a model like an interface. */
  boolean hasCode(Declaration.ClassDeclaration node) {
    Declaration.ClassDeclaration root = node;
    while (baseOf(root) != null) {
      root = Objects.requireNonNull(baseOf(root));
    }
    return root.base() != null || familyHasCode(root);
  }

  private Declaration.@Nullable ClassDeclaration baseOf(Declaration.ClassDeclaration node) {
    Symbol base = node.base() == null ? null : expressions.symbolOf(node.base());
    return base != null
            && base.is(Declaration.ClassDeclaration.class)
            && base.typeDeclaration().node() instanceof Declaration.ClassDeclaration it
        ? it
        : null;
  }

  /** Classes that extend each other are all models, or none. */
  private boolean familyHasCode(Declaration.ClassDeclaration node) {
    return Executable.in(node)
        || locals.usesOf(outline(node).symbolOf(node)).stream()
            .anyMatch(
                it ->
                    !(parentOf(it) instanceof Declaration.ClassDeclaration heir)
                        || familyHasCode(heir));
  }

  /** Whether a statement is one of a module or of a namespace. */
  boolean isAtTop(Node statement) {
    Node parent = parentOf(statement);
    return parent == null || parent instanceof Declaration.Namespace;
  }

  Outline outline(Node node) {
    return types.names.outlineOf(node);
  }

  @Nullable Node parentOf(Node node) {
    return outline(node).parentOf(node);
  }

  Type typeOf(Expression node) {
    return typings.of(node).narrowed();
  }
}
