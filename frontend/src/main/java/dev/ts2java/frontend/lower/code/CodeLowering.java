package dev.ts2java.frontend.lower.code;

import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.diagnostics.Abandoned;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Difference;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.ModuleCode;
import dev.ts2java.frontend.ir.Porting;
import dev.ts2java.frontend.lower.Buffers;
import dev.ts2java.frontend.lower.CodeTypes;
import dev.ts2java.frontend.lower.Executable;
import dev.ts2java.frontend.lower.ModuleGraph;
import dev.ts2java.frontend.lower.code.declarations.ClassClosures;
import dev.ts2java.frontend.lower.code.declarations.ClassValues;
import dev.ts2java.frontend.lower.code.declarations.Excuses;
import dev.ts2java.frontend.lower.code.declarations.FunctionLowering;
import dev.ts2java.frontend.lower.code.declarations.InheritedStatics;
import dev.ts2java.frontend.lower.code.declarations.ModuleExports;
import dev.ts2java.frontend.lower.code.declarations.ModuleLowering;
import dev.ts2java.frontend.lower.code.declarations.SchemaLowering;
import dev.ts2java.frontend.lower.code.declarations.TreeShaker;
import dev.ts2java.frontend.lower.code.expressions.BuiltInResolver;
import dev.ts2java.frontend.lower.code.expressions.CallLowering;
import dev.ts2java.frontend.lower.code.expressions.DynamicLowering;
import dev.ts2java.frontend.lower.code.expressions.ExprLowering;
import dev.ts2java.frontend.lower.code.expressions.ForeignCalls;
import dev.ts2java.frontend.lower.code.expressions.FunctionValues;
import dev.ts2java.frontend.lower.code.expressions.LiteralLowering;
import dev.ts2java.frontend.lower.code.expressions.ThisLowering;
import dev.ts2java.frontend.lower.code.statements.AssignmentPatterns;
import dev.ts2java.frontend.lower.code.statements.AwaitLifting;
import dev.ts2java.frontend.lower.code.statements.PatternLowering;
import dev.ts2java.frontend.lower.code.statements.StmtLowering;
import dev.ts2java.frontend.lower.code.statements.UsingLowering;
import dev.ts2java.frontend.lower.code.statements.WaitingChains;
import dev.ts2java.frontend.lower.code.values.ArrayHoles;
import dev.ts2java.frontend.lower.code.values.ArrayUses;
import dev.ts2java.frontend.lower.code.values.BufferUses;
import dev.ts2java.frontend.lower.code.values.CaptureGroups;
import dev.ts2java.frontend.lower.code.values.ExpressionTypes;
import dev.ts2java.frontend.lower.code.values.KeyDifferences;
import dev.ts2java.frontend.lower.code.values.MissingElements;
import dev.ts2java.frontend.lower.code.values.NumberArrays;
import dev.ts2java.frontend.lower.code.values.UntrueAssertions;
import dev.ts2java.frontend.lower.code.values.UseContexts;
import dev.ts2java.frontend.lower.code.variables.EarlyReads;
import dev.ts2java.frontend.lower.code.variables.Hoisting;
import dev.ts2java.frontend.lower.code.variables.IntegerVariables;
import dev.ts2java.frontend.lower.code.variables.VariableTable;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.program.Workspace;
import dev.ts2java.frontend.schema.expand.Expanded;
import dev.ts2java.frontend.syntax.tree.Children;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.types.LimitReached;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lowers the code of a program's files. Joins the parts, which all need each other. */
public final class CodeLowering {
  private static final Set<String> SCHEDULERS =
      Set.of("Promise", "setTimeout", "setInterval", "queueMicrotask");

  public final Typings typings;
  public final Types types;
  public final CodeTypes lowered;
  public final Diagnostics diagnostics;
  public final ModuleGraph loading;
  public final ModuleExports exports = new ModuleExports(this);
  public final VariableTable locals = new VariableTable(this);
  public final Hoisting hoisting = new Hoisting(this);
  public final CaptureGroups captureGroups = new CaptureGroups(this);
  public final ArrayUses arrays = new ArrayUses(this);
  public final ArrayHoles holes = new ArrayHoles(this);
  public final NumberArrays numberArrays = new NumberArrays(this);
  public final AwaitLifting awaits = new AwaitLifting(this);
  public final ExpressionTypes expressionTypes;
  public final UseContexts contexts;
  public final ExprLowering expressions;
  public final LiteralLowering literals = new LiteralLowering(this);
  public final CallLowering calls;
  public final StmtLowering statements = new StmtLowering(this);
  public final PatternLowering patterns = new PatternLowering(this);
  public final AssignmentPatterns assignments = new AssignmentPatterns(this);
  public final UsingLowering using = new UsingLowering(this);
  public final WaitingChains chains = new WaitingChains(this);
  public final FunctionLowering functions = new FunctionLowering(this);
  public final FunctionValues functionValues;
  public final TreeShaker treeShaker = new TreeShaker(this);
  public final IntegerVariables integers = new IntegerVariables(this);
  public final ThisLowering receivers = new ThisLowering(this);
  public final ClassValues classValues = new ClassValues(this);
  public final ClassClosures closures = new ClassClosures(this);
  public final InheritedStatics statics = new InheritedStatics(this);
  public final BuiltInResolver builtIns = new BuiltInResolver(this);
  public final ForeignCalls foreign = new ForeignCalls(this);
  public final DynamicLowering dynamic = new DynamicLowering(this);
  public final MissingElements missing = new MissingElements(this);
  public final Excuses excuses = new Excuses(this);
  public final SchemaLowering schemas;
  public final Porting porting;
  public final Workspace workspace;

  /** The classes inside functions that their module has yet to take. */
  public final List<ClassCode> localClasses = new ArrayList<>();

  /** Likewise, the functions that stand for classes. */
  public final List<Function> addedFunctions = new ArrayList<>();

  /** The code of the namespaces, whose positions come after those of the files. */
  public final List<ModuleCode> namespaces = new ArrayList<>();

  private final UntrueAssertions assertions = new UntrueAssertions(this);
  private final KeyDifferences keys = new KeyDifferences(this);
  private final EarlyReads earlyReads = new EarlyReads(this);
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
    expressionTypes = new ExpressionTypes(this);
    contexts = new UseContexts(this);
    expressions = new ExprLowering(this);
    calls = new CallLowering(this);
    functionValues = new FunctionValues(this);
    loading = expanded.loading();
    workspace = expanded.program().workspace();
    schemas = new SchemaLowering(this, expanded.constants());
  }

  /** Whether the inputs, or the modules that they load, have anything that runs. */
  public static boolean isNeeded(Program program) {
    return new ModuleGraph(program)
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
    code.treeShaker.find(expanded.program());
    code.loading.loaded().forEach(file -> file.statements().forEach(code::survey));
    code.assertions.report();
    code.keys.report();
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

  /** The binary types that this code needs. They are known before any type is lowered. */
  public static Buffers buffersOf(
      Expanded expanded, Typings typings, CodeTypes lowered, Porting porting) {
    CodeLowering code = new CodeLowering(expanded, typings, lowered, porting, new Diagnostics());
    code.treeShaker.find(expanded.program());
    code.loading.loaded().forEach(file -> file.statements().forEach(code::survey));
    return BufferUses.in(code);
  }

  private void survey(Node node) {
    if (!treeShaker.isUsed(node)) {
      return;
    }
    if (node instanceof Declaration.ClassDeclaration it && it.base() != null) {
      Abandoned.during(it.base().span(), () -> requireRoot(it));
    }
    locals.note(node);
    arrays.note(node);
    holes.note(node);
    awaits.note(node);
    statics.note(node);
    receivers.note(node);
    functions.note(node);
    contexts.note(node);
    missing.note(node);
    assertions.note(node);
    keys.note(node);
    earlyReads.note(node);
    Routine routine = Routine.of(node);
    usesPromises |=
        (routine != null && routine.async())
            || UsingLowering.waits(node)
            || (node instanceof Expression.Identifier it
                && SCHEDULERS.contains(it.name())
                && builtIns.nameOf(it) != null);
    for (Node child : Children.of(node)) {
      survey(child);
    }
  }

  /** Warns that the Java may not do what JavaScript does. */
  public void warn(Difference difference, Span place) {
    diagnostics.report(difference.at(place));
  }

  public boolean usesPromises() {
    return usesPromises;
  }

  public int positionOf(SyntaxTree file) {
    return loading.loaded().stream().map(SyntaxTree::file).toList().indexOf(file.file());
  }

  /** Lowering also runs on code with errors, and follows the bases of a class to their end. */
  private void requireRoot(Declaration.ClassDeclaration node) {
    Set<Node> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Declaration.ClassDeclaration it = node; it != null; it = baseOf(it)) {
      if (!seen.add(it)) {
        throw LimitReached.tooDeep();
      }
    }
  }

  /** A class that has no code, and that no code names, is a model like an interface. */
  public boolean hasCode(Declaration.ClassDeclaration node) {
    Declaration.ClassDeclaration root = node;
    while (baseOf(root) != null) {
      root = Objects.requireNonNull(baseOf(root));
    }
    return root.base() != null || familyHasCode(root);
  }

  public Declaration.@Nullable ClassDeclaration baseOf(Declaration.ClassDeclaration node) {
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
  public boolean isAtTop(Node statement) {
    Node parent = parentOf(statement);
    return parent == null || parent instanceof Declaration.Namespace;
  }

  public Outline outline(Node node) {
    return types.names.outlineOf(node);
  }

  public @Nullable Node parentOf(Node node) {
    return outline(node).parentOf(node);
  }

  public Type typeOf(Expression node) {
    return typings.of(node).narrowed();
  }
}
