package dev.ts2java.frontend.check;

import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.diagnostics.Diagnostic;
import dev.ts2java.frontend.diagnostics.Diagnostics;
import dev.ts2java.frontend.diagnostics.Problem;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.flow.Facts;
import dev.ts2java.frontend.flow.Flows;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.NodeMap;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.Statement;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Gaps;
import dev.ts2java.frontend.types.GuessedGaps;
import dev.ts2java.frontend.types.LimitReached;
import dev.ts2java.frontend.types.Places;
import dev.ts2java.frontend.types.ReportedGaps;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks the code of one program. Joins the parts, which all need each other. */
public final class Checker {

  final Types types;
  final Flows flows;
  final Facts facts;
  final Program.Strictness strictness;
  final Typings typings;
  final Expressions expressions;
  final Contexts contexts;
  final Identifiers identifiers;
  final Receivers receivers;
  final Chains chains;
  final Accesses accesses;
  final Lookups lookups;
  final Operators operators;
  final Assignments assignments;
  final ArrayLiterals arrays;
  final ObjectLiterals objects;
  final Spreads spreads;
  final Functions functions;
  final Results results;
  final Expandos expandos;
  final Bodies bodies;
  final Calls calls;
  final Bindings bindings;
  final Patterns patterns;
  final Iteration iteration;
  final Promises promises;
  final Classes classes;
  final Construction construction;
  final Inheritance inheritance;
  final Statements statements;
  final Annotations annotations;
  final Mismatches mismatches;
  final Nulls nulls;
  final Advice advice;
  private final Diagnostics found;

  /** The nodes whose types are being inferred, outermost first. */
  private final List<Node> unfinished = new ArrayList<>();

  private Checker(
      Names names,
      Program.Strictness strictness,
      Function<Types, Gaps> gaps,
      Places.Mode mode,
      Diagnostics ofTypes,
      Diagnostics ofCode) {
    this.strictness = strictness;
    found = ofCode;
    types = new Types(names, strictness, gaps, mode, new Inferred(this), ofTypes);
    flows = new Flows(types, new FlowOperands(this));
    facts = flows.facts;
    typings = new Typings(this);
    expressions = new Expressions(this);
    contexts = new Contexts(this);
    identifiers = new Identifiers(this);
    receivers = new Receivers(this);
    chains = new Chains(this);
    accesses = new Accesses(this);
    lookups = new Lookups(this);
    operators = new Operators(this);
    assignments = new Assignments(this);
    arrays = new ArrayLiterals(this);
    objects = new ObjectLiterals(this);
    spreads = new Spreads(this);
    functions = new Functions(this);
    results = new Results(this);
    expandos = new Expandos(this);
    bodies = new Bodies(this);
    calls = new Calls(this);
    bindings = new Bindings(this);
    patterns = new Patterns(this);
    iteration = new Iteration(this);
    promises = new Promises(this);
    classes = new Classes(this);
    construction = new Construction(this);
    inheritance = new Inheritance(this);
    statements = new Statements(this);
    annotations = new Annotations(this);
    mismatches = new Mismatches(this);
    nulls = new Nulls(this);
    advice = new Advice(this);
  }

  /** Checks the files, and gives the types of their expressions. */
  public static Typings check(
      List<SyntaxTree> files, Names names, Program.Strictness strictness, Diagnostics diagnostics) {
    return new Checker(
            names, strictness, GuessedGaps::new, Places.Mode.AS_WRITTEN, diagnostics, diagnostics)
        .checkAll(files);
  }

  /**
   * The same for translating, over the names that a model knows; faults are the check's to report.
   */
  public static Typings typed(
      List<SyntaxTree> files,
      Names names,
      Program.Strictness strictness,
      Places.Mode mode,
      Diagnostics diagnostics) {
    return new Checker(names, strictness, ReportedGaps::new, mode, diagnostics, new Diagnostics())
        .checkAll(files);
  }

  /**
   * The same, which keeps the faults of code.
   *
   * @param onGap is run wherever {@link #check} may go another way
   */
  public static Typings typed(
      List<SyntaxTree> files,
      Names names,
      Program.Strictness strictness,
      Runnable onGap,
      Diagnostics ofTypes,
      Diagnostics ofCode) {
    Function<Types, Gaps> gaps = types -> new ReportedGaps(types, onGap);
    return new Checker(names, strictness, gaps, Places.Mode.AS_WRITTEN, ofTypes, ofCode)
        .checkAll(files);
  }

  /** Types for translating, which infer from code where they must; its faults are the check's. */
  public static Types typesOf(Names names, Program.Strictness strictness, Diagnostics diagnostics) {
    return new Checker(
            names,
            strictness,
            ReportedGaps::new,
            Places.Mode.AS_WRITTEN,
            diagnostics,
            new Diagnostics())
        .types;
  }

  private Typings checkAll(List<SyntaxTree> files) {
    for (SyntaxTree file : files) {
      for (Statement statement : file.statements()) {
        statements.check(statement);
        bodies.checkWaiting();
      }
    }
    return typings;
  }

  Type check(Expression expression) {
    return expressions.check(expression, Context.NONE);
  }

  Type check(Expression expression, Context context) {
    return expressions.check(expression, context);
  }

  /** What rests on a provisional type is said later, if it still holds. */
  void report(Diagnostic diagnostic) {
    if (flows.loops.provisional() == null) {
      found.report(diagnostic);
    }
  }

  Outline outline(Node node) {
    return types.names.outlineOf(node);
  }

  @Nullable Node parentOf(Node node) {
    return outline(node).parentOf(node);
  }

  /** The type that an annotation at a place in code stands for. */
  Type evaluate(TypeNode annotation, Node place) {
    return types.evaluator.evaluate(annotation, types.environments.at(place));
  }

  boolean isAny(Type type) {
    Type resolved = types.resolve(type);
    return resolved == Type.Intrinsic.ANY || resolved instanceof Structured.Unknown;
  }

  String text(Type type) {
    return types.text.of(type);
  }

  /** A store of what is inferred once for each node; what needs itself is {@code any}. */
  Type once(NodeMap<Node, Type> known, Node node, Supplier<Type> infer) {
    Type type = known.putIfAbsent(node, Type.Intrinsic.ANY);

    if (type == null) {
      unfinished.add(node);
      try {
        type = flows.loops.afresh(() -> types.deeper(infer));
      } catch (LimitReached limit) {
        if (!types.gaps.keepsStandIns()) {
          // No Java may take the stand-in for the type.
          known.remove(node);
        }
        throw limit;
      } finally {
        unfinished.remove(unfinished.size() - 1);
      }
      known.put(node, type);
    } else if (type == Type.Intrinsic.ANY && Nodes.indexOf(unfinished, node) >= 0) {
      Span name = nameOf(node).span();
      types.gaps.loss(
          name,
          () -> Problem.CIRCULAR_INFERENCE.at(name, name.text().lines().findFirst().orElse("")));
    }
    return type;
  }

  private static Node nameOf(Node inferred) {
    Node name =
        inferred instanceof Declaration.FunctionDeclaration it
            ? it.name()
            : Classes.labelOf(inferred);
    return name == null ? inferred : name;
  }
}
