package dev.ts2java.frontend.schema.expand;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.Argument;
import dev.ts2java.frontend.lower.Executable;
import dev.ts2java.frontend.lower.ModuleGraph;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.schema.DecoratedClass;
import dev.ts2java.frontend.schema.DecoratedProperty;
import dev.ts2java.frontend.schema.Decorator;
import dev.ts2java.frontend.schema.Frame;
import dev.ts2java.frontend.schema.SchemaRefusal;
import dev.ts2java.frontend.schema.Value;
import dev.ts2java.frontend.schema.read.DecoratedClassReader;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Modifiers;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Rewriter;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the classes that are schemas, and has each rewritten: it becomes an interface of its name,
 * a constant with its rules, and a function for each callback and each method.
 */
final class DecoratedClasses {
  final DecoratedClassReader reader;
  final DecoratedUses uses;

  private final Expansion expansion;
  private final DecoratedTypes types;
  private final DecoratedRules rules;
  private final DecoratedMethods methods;
  private final IdentityHashMap<Statement, DecoratedClass> all = new IdentityHashMap<>();

  /** Those that the output needs, in the order of their constants. */
  private final List<Symbol> needed = new ArrayList<>();

  private final List<IntFunction<Expanded.Declared>> constants = new ArrayList<>();
  private final Map<String, Span> unread = new LinkedHashMap<>();
  private final IdentityHashMap<Expression, Value.Unknown> initializers = new IdentityHashMap<>();
  private final Set<SchemaRefusal> said = new HashSet<>();

  DecoratedClasses(Expansion expansion, Program program) {
    this.expansion = expansion;
    this.reader = new DecoratedClassReader(expansion.evaluator);
    this.types = new DecoratedTypes(expansion, this);
    this.rules = new DecoratedRules(expansion, this);
    this.methods = new DecoratedMethods(expansion);
    this.uses = new DecoratedUses(expansion, methods, program.strictness());
    List<DecoratedClass> classes =
        !mayBeIn(program) || expansion.libraries.isEmpty()
            ? List.of()
            : program.files().stream()
                .filter(it -> !it.ambient())
                .flatMap(it -> expansion.units.of(it.file()).stream())
                .filter(Declaration.ClassDeclaration.class::isInstance)
                .flatMap(it -> expansion.units.valuesOf(it).stream())
                .flatMap(it -> Stream.ofNullable(reader.of(it)))
                .toList();
    classes.stream().filter(it -> reader.isDecorated(it.node())).forEach(this::claim);
    for (int before = 0; before < all.size(); ) {
      before = all.size();
      classes.stream()
          .filter(it -> it.parent() != null && all.containsKey(it.parent().node()))
          .forEach(this::claim);
    }
  }

  /** Whether some class has a decorator, or a call for its base. */
  static boolean mayBeIn(Program program) {
    return program.files().stream().anyMatch(it -> !it.ambient() && mayBeIn(it.statements()));
  }

  private static boolean mayBeIn(List<Statement> body) {
    return body.stream()
        .anyMatch(
            it ->
                it instanceof Declaration.Namespace inner
                    ? mayBeIn(inner.body())
                    : it instanceof Declaration.ClassDeclaration node
                        && (hasDecorator(node) || node.base() instanceof Expression.Call));
  }

  private static boolean hasDecorator(Declaration.ClassDeclaration node) {
    return !node.modifiers().decorators().isEmpty()
        || node.members().stream().anyMatch(it -> !it.modifiers().decorators().isEmpty());
  }

  /** A class that a schema extends or holds is one too, with decorators or without. */
  private void claim(@Nullable DecoratedClass type) {
    if (type == null || all.putIfAbsent(type.node(), type) != null) {
      return;
    }
    uses.add(type);
    claim(type.parent());
    for (DecoratedProperty property : type.properties().values()) {
      property.sources().forEach(this::claim);
      if (property.type() instanceof Decorator.OfClass it) {
        claim(reader.of(it.type()));
        it.subtypes().values().forEach(subtype -> claim(reader.of(subtype)));
      }
    }
  }

  /** Whether there is code beside a decorated class, which only a schema can then stand for. */
  boolean areBesideCode(Program program, ModuleGraph loading) {
    List<SyntaxTree> files =
        loading.loaded().stream()
            .filter(it -> !program.workspace().packaged().contains(it.file()))
            .toList();
    return files.stream().anyMatch(Executable::in)
        && files.stream()
            .flatMap(it -> expansion.units.of(it.file()).stream())
            .filter(it -> !expansion.isPackage(it.span().file()))
            .anyMatch(it -> all.containsKey(it) && hasDecorator((Declaration.ClassDeclaration) it));
  }

  /** Whether a subclass overrides a method, so that the type of a value does not tell its code. */
  boolean hasOverrides(DecoratedClass type) {
    return all.values().stream()
        .anyMatch(
            it ->
                it.parent() != null
                    && it.parent().symbol() == type.symbol()
                    && (DecoratedMethods.overrides(it) || hasOverrides(it)));
  }

  boolean isRead(Statement unit) {
    return expansion.reads && all.containsKey(unit);
  }

  boolean isRead(Symbol symbol) {
    return symbol.declarations(Declaration.ClassDeclaration.class).stream()
        .anyMatch(it -> isRead(it.node()));
  }

  /** Takes note of a statement that the output has, which may have rules that it then lacks. */
  void reach(Statement unit) {
    DecoratedClass type = all.get(unit);
    if (type != null && !expansion.reads && type.hasRules()) {
      unread.putIfAbsent(type.symbol().name(), placeOf(type));
    }
  }

  /** The classes whose decorators are not read, each with its place. */
  Map<String, Span> unread() {
    return unread;
  }

  /** Whether it only exists for decorators: one that registers a constraint, or a callback. */
  boolean serves(Statement unit) {
    if (all.isEmpty() || all.containsKey(unit) || !(unit instanceof Declaration)) {
      return false;
    }
    List<Node> found = new ArrayList<>();
    Rewriter.forEach(
        unit,
        node -> {
          if (node instanceof TypeNode.Reference it
              && it.name()
                  .get(it.name().size() - 1)
                  .text()
                  .matches(
                      "TransformFnParams|Validation(Arguments|Options)|ValidatorConstraintInterface|PropertyDecorator")) {
            found.add(node);
          }
        });
    return !found.isEmpty() || Nodes.contains(unit, this::definesConstraint, it -> true);
  }

  private boolean definesConstraint(Node node) {
    Value.Export export =
        node instanceof Expression it
            ? expansion.libraries.exportOf(expansion.evaluator.uses().symbolOf(it))
            : null;
    return export != null && export.path().matches("registerDecorator|ValidatorConstraint");
  }

  static Span placeOf(DecoratedClass type) {
    return Objects.requireNonNull(type.node().name()).span();
  }

  /** The position of a class's constant among those of classes. */
  int indexOf(DecoratedClass type) {
    expansion.needs.use(type.symbol(), Meaning.TYPE);
    if (!needed.contains(type.symbol())) {
      needed.add(type.symbol());
    }
    return needed.indexOf(type.symbol());
  }

  /** The key of the function that gives what an initializer does. */
  String initializerOf(Expression initializer, Hint hint) {
    return expansion.callbacks.ofValue(
        initializers.computeIfAbsent(initializer, it -> new Value.Unknown(it, new Frame(null))),
        "default",
        hint);
  }

  /** Says a refusal once, however many classes inherit it. */
  void refuse(SchemaRefusal refusal) {
    if (said.add(refusal)) {
      expansion.refuse(refusal);
    }
  }

  /** The interface that takes the place of a class. */
  Statement rewrite(Statement unit) {
    DecoratedClass type = Objects.requireNonNull(all.get(unit));
    Span place = placeOf(type);
    String name = type.symbol().name();
    int index = indexOf(type);
    type.refusals().forEach(this::refuse);
    type.resets()
        .forEach(it -> expansion.diagnostics.report(Problem.DEFAULT_RESET.at(it, it.text())));
    expansion.needs.load(place.file());
    if (!type.node().typeParameters().isEmpty() && type.hasRules()) {
      expansion.diagnostics.report(Problem.GENERIC_CLASS_NOT_CHECKED.at(place, name));
    }
    Binding.Identifier variable =
        new Binding.Identifier(place, expansion.additions.valueName(place, name + "$").text());
    expansion.additions.add(
        Syntax.constant(
            Syntax.synthetic(false, null).with(Modifiers.Keyword.DECLARE),
            variable,
            Syntax.provided(place, "Schema", DecoratedTypes.erased(type, place.text(), place)),
            null));
    IntFunction<Argument.Rules> chain = rules.of(type);
    Set<String> defaults =
        type.properties().values().stream()
            .filter(it -> it.initializer() != null && type.holds(it))
            .map(DecoratedProperty::name)
            .collect(Collectors.toSet());
    constants.add(
        first ->
            new Expanded.Declared(
                first + index,
                name,
                place,
                null,
                chain.apply(first),
                variable,
                true,
                Expanded.Claim.NAMED,
                defaults));
    methods.add(type);
    return types.of(type);
  }

  boolean isEmpty() {
    return constants.isEmpty();
  }

  /** The constants in the order of the source, with ids from {@code first} on. */
  List<Expanded.Declared> finish(int first) {
    return constants.stream()
        .map(it -> it.apply(first))
        .sorted(Comparator.comparingInt(it -> it.span().start()))
        .toList();
  }
}
