package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.Binder;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.check.Checker;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Refusal;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.diagnostics.Untranslatable;
import dev.ts2java.frontend.ir.Argument;
import dev.ts2java.frontend.ir.Dialect;
import dev.ts2java.frontend.ir.Porting;
import dev.ts2java.frontend.lower.Executable;
import dev.ts2java.frontend.lower.ModuleGraph;
import dev.ts2java.frontend.lower.Selection;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.schema.Schema;
import dev.ts2java.frontend.schema.SchemaConstant;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.schema.read.ConstantEvaluator;
import dev.ts2java.frontend.schema.read.Libraries;
import dev.ts2java.frontend.schema.read.LibraryUses;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a program for lowering. Each schema that is needed becomes a plain type, a function for
 * each of its callbacks, and a chain of rules; its own declaration, and any other library's value
 * that only feeds types, is left dormant. Joins the parts, which all need each other.
 */
public final class Expansion {
  /** No schema that a person writes nests deeper, so one that does is building itself for ever. */
  private static final int DEPTH = 1000;

  private static final int SHOWN = 5;

  final Names names;
  final Libraries libraries;
  final ConstantEvaluator evaluator;
  final Units units;
  final Additions additions;
  final SchemaNames schemaNames;
  final Needs needs;
  final DecoratedClasses classes;
  final Constants constants = new Constants(this);
  final OutputTypes types = new OutputTypes(this);
  final Callbacks callbacks = new Callbacks(this);
  final ValueSyntax values = new ValueSyntax(this);
  final RuleChains chains = new RuleChains(this);
  final Diagnostics diagnostics;

  /** Whether schemas are read; if not, they are values like those of any other library. */
  final boolean reads;

  final boolean typesOnly;
  final boolean withLimits;

  private final Program program;
  private final ModuleGraph loading;
  private final Selection selection;
  private final Porting porting;
  private final Map<String, Span> unread = new LinkedHashMap<>();
  private int depth;

  private Expansion(
      Program program,
      boolean typesOnly,
      Selection selection,
      Porting porting,
      Diagnostics diagnostics) {
    this.program = program;
    this.typesOnly = typesOnly;
    this.selection = selection;
    this.withLimits = selection.inheritsLimits();
    this.porting = porting;
    this.diagnostics = diagnostics;
    // What is wrong with a name is said by the check, or by lowering if it reaches the name.
    names = Binder.bindForCode(program, new Diagnostics());
    libraries = new Libraries(program, names);
    evaluator =
        new ConstantEvaluator(
            names, libraries, Checker.typesOf(names, program.strictness(), new Diagnostics()));
    units = new Units(program, names);
    additions = new Additions(units);
    schemaNames = new SchemaNames(this, program);
    classes = new DecoratedClasses(this, program);
    loading = new ModuleGraph(program);
    reads =
        selection.schemas() == Selection.Schemas.UNSET
            ? !typesOnly
                && (loading.loaded().stream().anyMatch(this::namesLibrary)
                    || classes.areBesideCode(program, loading))
            : selection.schemas() == Selection.Schemas.ON && !libraries.isEmpty();
    needs = new Needs(this, loading);
  }

  public static Expanded expand(
      Program program,
      boolean typesOnly,
      Selection selection,
      Porting porting,
      Diagnostics diagnostics) {
    return mayNeedIt(program) || DecoratedClasses.mayBeIn(program)
        ? new Expansion(program, typesOnly, selection, porting, diagnostics).run()
        : new Expanded(program, new ModuleGraph(program), List.of(), Map.of());
  }

  /** Whether there is code, and beside it something without source that it could be built from. */
  private static boolean mayNeedIt(Program program) {
    return program.files().stream().anyMatch(Executable::in)
        && program.files().stream()
            .anyMatch(
                file ->
                    file.ambient()
                        || file.statements().stream()
                            .anyMatch(
                                it ->
                                    it instanceof Declaration each
                                        && each.modifiers().has(Modifiers.Keyword.DECLARE)));
  }

  /** A library that the user has bound their own Java to is theirs to supply. */
  private boolean namesLibrary(SyntaxTree file) {
    return !libraries.isEmpty()
        && file.statements().stream()
            .flatMap(LibraryUses::identifiersIn)
            .anyMatch(it -> !isBound(it.name()) && isOfBuilders(evaluator.symbolOf(it)));
  }

  private boolean isOfBuilders(@Nullable Symbol symbol) {
    Value.Export export = libraries.exportOf(symbol);
    return export != null && export.dialect() != Dialect.CLASS_VALIDATOR;
  }

  private Expanded run() {
    needs.start(program, selection.roots());
    settle();
    if (reads && constants.all().isEmpty() && selection.roots().isEmpty()) {
      needs.offerAll(program);
      settle();
    }
    constants.finish();
    report();
    Map<String, Span> notRead = new LinkedHashMap<>();
    if (!reads && selection.schemas() != Selection.Schemas.OFF) {
      addUnread("those of the schemas ", unread, notRead);
      addUnread("the decorators of ", classes.unread(), notRead);
    }
    if ((typesOnly || !mayNeedIt(program)) && constants.all().isEmpty() && classes.isEmpty()) {
      return new Expanded(program, loading, List.of(), notRead);
    }
    List<Expanded.Declared> declared = new ArrayList<>();
    chains.finish(constants.all()).forEach((it, rules) -> declared.add(declared(it, rules)));
    declared.addAll(classes.finish(constants.all().size()));
    Program expanded = program.expandedTo(program.files().stream().map(this::rewritten).toList());
    return new Expanded(expanded, new ModuleGraph(loading, expanded), declared, notRead);
  }

  private static void addUnread(String kind, Map<String, Span> places, Map<String, Span> all) {
    if (!places.isEmpty()) {
      all.put(kind + listed(places.keySet().stream()), places.values().iterator().next());
    }
  }

  private void settle() {
    boolean more = true;
    while (more) {
      more = needs.advance() || constants.advance();
    }
  }

  private Expanded.Declared declared(Constant constant, Argument.Rules rules) {
    SchemaConstant source = constant.source;
    Expanded.Claim claim =
        constant.hasClass
            ? source != null ? Expanded.Claim.NAMED : Expanded.Claim.NESTED
            : source != null && constant.offered && Defaults.addsToItsType(constant.schema)
                ? Expanded.Claim.ALIASED
                : Expanded.Claim.NONE;
    return new Expanded.Declared(
        constant.id,
        constant.name,
        constant.span,
        constant.hasClass ? null : constant.doc,
        rules,
        constant.variable,
        source != null && constant.variable != null,
        claim,
        Defaults.in(constant.schema));
  }

  private SyntaxTree rewritten(SyntaxTree file) {
    if (file.ambient() && file.file().isLibrary()) {
      return file;
    }
    return new SyntaxTree(
        file.file(),
        rewritten(file.statements()),
        file.imports(),
        file.references(),
        file.directives(),
        file.module(),
        file.ambient());
  }

  private List<Statement> rewritten(List<Statement> body) {
    List<Statement> all = new ArrayList<>();
    for (Statement statement : body) {
      if (statement instanceof Declaration.Namespace it) {
        all.add(
            new Declaration.Namespace(it.span(), it.modifiers(), it.name(), rewritten(it.body())));
      } else {
        all.addAll(needs.replacementOf(statement));
        all.addAll(additions.after(statement));
      }
    }
    return all;
  }

  private void report() {
    List<Symbol> skipped = typesOnly ? List.of() : needs.skippedValues();
    if (!skipped.isEmpty()) {
      diagnostics.report(
          Problem.VALUES_SKIPPED.at(null, listed(skipped.stream().map(Symbol::name))));
    }
    List<Symbol> builders = typesOnly ? List.of() : needs.skippedBuilders();
    if (!builders.isEmpty()) {
      diagnostics.report(
          Problem.BUILDERS_SKIPPED.at(null, listed(builders.stream().map(Symbol::name))));
    }
    skipped.forEach(it -> unread.remove(it.name()));
    if (!unread.isEmpty() && reads) {
      diagnostics.report(
          Problem.SCHEMAS_WITHOUT_SOURCE.at(
              unread.values().iterator().next(), listed(unread.keySet().stream())));
    }
  }

  private static String listed(Stream<String> names) {
    List<String> all = names.distinct().toList();
    return String.join(", ", all.subList(0, Math.min(SHOWN, all.size())))
        + (all.size() > SHOWN ? " and " + (all.size() - SHOWN) + " more" : "");
  }

  /** Notes a type that is inferred from a schema whose rules are not read. */
  void noteUnread(TypeNode query) {
    unread.putIfAbsent(query.span().text().replaceFirst("^typeof\\s+", ""), query.span());
  }

  void refuse(SchemaRefusal refusal) {
    diagnostics.report(refusal.said(porting.keepsGoing()));
  }

  /** Whether only the code that is used of a file is translated. */
  boolean isPackage(SourceFile file) {
    return program.workspace().packaged().contains(file)
        || (file.isLibrary() && !program.inputs().contains(file));
  }

  /** Whether a name is the platform's URL, which code beside schemas can use. */
  boolean providesUrl(String name, @Nullable Symbol symbol) {
    return reads
        && name.equals("URL")
        && !isBound(name)
        && (symbol == null
            || symbol.declarations().stream().anyMatch(it -> isOfNode(it.node().span().file())));
  }

  private static boolean isOfNode(SourceFile file) {
    return file.path().toString().replace('\\', '/').contains("@types/node/");
  }

  boolean isBound(String name) {
    return porting.bindings().keySet().stream().anyMatch(it -> (it + ".").startsWith(name + "."));
  }

  /** Runs work on a part of a schema, unless the schema has no end. */
  <T> T deeper(Schema schema, Supplier<T> work) {
    if (depth == DEPTH) {
      Untranslatable endless = Refusal.ENDLESS_SCHEMA.of();
      return Untranslatable.at(
          schema.origin().span(),
          () -> {
            throw endless;
          });
    }
    depth++;
    try {
      return work.get();
    } finally {
      depth--;
    }
  }
}
