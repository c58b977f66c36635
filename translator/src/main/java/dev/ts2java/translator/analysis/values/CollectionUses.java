package dev.ts2java.translator.analysis.values;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.BuiltIn;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Expr;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.frontend.ir.Member;
import dev.ts2java.frontend.ir.Stmt;
import dev.ts2java.frontend.ir.Variable;
import dev.ts2java.frontend.ir.Walker;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the walk over a program notes for {@link CollectionFacts}. */
final class CollectionUses {
  /** A change to an object, in the code that makes it. */
  record Change(Cell object, Node.Region region) {}

  /** The built-ins, apart from those of {@code Math}, that neither throw nor do anything. */
  private static final Set<BuiltIn> HARMLESS =
      EnumSet.of(
          BuiltIn.GLOBAL_BOOLEAN,
          BuiltIn.GLOBAL_NUMBER,
          BuiltIn.GLOBAL_STRING,
          BuiltIn.GLOBAL_IS_NAN,
          BuiltIn.GLOBAL_IS_FINITE,
          BuiltIn.GLOBAL_PARSE_INT,
          BuiltIn.GLOBAL_PARSE_FLOAT,
          BuiltIn.INTRINSIC_REGEX_LITERAL,
          BuiltIn.OBJECT_KEYS,
          BuiltIn.OBJECT_VALUES,
          BuiltIn.OBJECT_ENTRIES,
          BuiltIn.OBJECT_FROM_ENTRIES,
          BuiltIn.ARRAY_FROM,
          BuiltIn.ARRAY_IS_ARRAY,
          BuiltIn.NEW_DATE,
          BuiltIn.NEW_MAP,
          BuiltIn.NEW_SET);

  /** The methods of built-in values that throw for some arguments of the right type. */
  private static final Set<String> THROWING =
      Set.of("repeat", "normalize", "toISOString", "toFixed", "toPrecision", "with");

  private static final Set<String> TRAVERSING =
      Set.of("keys", "values", "entries", "forEach", Function.ITERATOR);

  /** Each expression that may make a collection. */
  final List<ValueGraph.Placed> made = new ArrayList<>();

  /** The lists of rest parameters, by the ids of their variables. */
  final Map<Integer, Cell> rests = new HashMap<>();

  final List<Change> changes = new ArrayList<>();

  /** The values that are printed or converted, so that the runtime sees all their parts. */
  final List<Cell> shown = new ArrayList<>();

  /** The values whose parts may turn up where the graph does not follow them. */
  final List<Cell> lost = new ArrayList<>();

  /** Where an array's method calls its callback. */
  final List<ValueGraph.Iteration> callbacks = new ArrayList<>();

  /** The code that prints or throws. */
  final List<Node> effects = new ArrayList<>();

  final Holes holes = new Holes();

  /** The positions of the modules that make arrays with holes. */
  final Set<Integer> holey = new HashSet<>();

  /** Those that extend a collection. */
  final Set<Integer> irregular = new HashSet<>();

  /** Those that get lists from regular expressions, in which a group may be undefined. */
  final Set<Integer> matching = new HashSet<>();

  /** The calls of {@code keys()} and {@code values()} whose items are taken on the spot. */
  private final Set<Span> takenAtOnce = new HashSet<>();

  /** The map of each of those calls. */
  private final Map<Span, Cell> owners = new HashMap<>();

  private final FlowBuilder flow;

  CollectionUses(FlowBuilder flow) {
    this.flow = flow;
  }

  /** Notes an expression that is no primitive. */
  void evaluated(Expr node, Cell value) {
    DataType type = node.valueType().type();
    if (node instanceof Expr.ArrayOf
        || node instanceof Expr.Call
        || node instanceof Expr.ObjectOf) {
      made.add(new ValueGraph.Placed(node.span(), value));
    }
    if (type instanceof DataType.ListOf it) {
      holes.uses.add(new Holes.Use(value, it.element()));
    } else if (type == DataType.Scalar.ANYTHING || type == DataType.Scalar.NON_PRIMITIVE) {
      shown.add(value);
    } else if (type == DataType.Scalar.REG_EXP_MATCH) {
      matching.add(flow.module());
    }
  }

  /** Notes that a loop or a spread is about to evaluate the source of its items. */
  void taking(Expr source) {
    takenAtOnce.add(source.span());
  }

  /** Notes that the items of a value are taken, other than by Java's own loop. */
  void iterated(Expr source, Cell value) {
    value.mark(Cell.Mark.ITERATED);
    if (!(source.valueType().type() instanceof DataType.SetOf)) {
      value.mark(Cell.Mark.ITERATED_BY_RUNTIME);
    }
  }

  /** The map or set that Java's own loop can go over for a loop; null for none. */
  @Nullable Cell traversedBy(Stmt.Each loop, Cell source) {
    DataType type = loop.source().valueType().type();
    return type instanceof DataType.SetOf
            || (type instanceof DataType.MapOf && onlyTakesApart(loop))
        ? source.mark(Cell.Mark.ITERATED)
        : owners.get(loop.source().span());
  }

  /** An entry of the JDK's maps shows later changes, so it must not outlive its turn. */
  private static boolean onlyTakesApart(Stmt.Each loop) {
    int[] whole = new int[1];
    new Walker() {
      @Override
      public void expression(Expr node) {
        Expr owner =
            node instanceof Expr.Index it
                ? it.owner()
                : node instanceof Expr.Property it ? it.owner() : node;
        if (owner instanceof Expr.Read it && it.variable().id() == loop.variable().id()) {
          whole[0] += node instanceof Expr.Read ? 1 : 0;
        } else {
          super.expression(node);
        }
      }
    }.statements(loop.parts());
    return whole[0] == 0 && !loop.variable().is(Variable.Trait.CAPTURED);
  }

  /** Notes a call of a built-in function. */
  void function(Expr.Call call, BuiltIn which, Cell result) {
    if (!HARMLESS.contains(which)
        && which.owner() != BuiltIn.Owner.MATH
        && which.owner() != BuiltIn.Owner.NUMBER_STATIC) {
      effects.add(flow.region);
    }
    if (which.isOneOf(BuiltIn.INTRINSIC_SPARSE, BuiltIn.INTRINSIC_HOLES)
        || (which.isOneOf(BuiltIn.NEW_ARRAY, BuiltIn.GLOBAL_ARRAY)
            && call.arguments().size() == 1
            && !takenAtOnce.contains(call.span()))) {
      getsHoles(result);
    }
  }

  void getsHoles(Cell list) {
    holes.made.add(list);
    holey.add(flow.module());
  }

  /** Notes a call of a method, before its owner is evaluated. */
  void method(Expr.Call call, Expr.Property callee) {
    if (callee.member() instanceof Member.Declared) {
      return;
    } else if (THROWING.contains(callee.name())
        && !(callee.name().equals("toFixed")
            && call.arguments().stream()
                .allMatch(
                    it ->
                        it instanceof Expr.Constant digits && digits.asKey().matches("\\d\\d?")))) {
      effects.add(flow.region);
    } else if (callee.name().equals("fill") && call.arguments().size() == 1) {
      // It leaves no hole in a new array.
      takenAtOnce.add(callee.owner().span());
    } else if (callee.name().equals("split")
        && !call.arguments().isEmpty()
        && !flow.expressions.isPrimitive(call.arguments().get(0))) {
      matching.add(flow.module());
    }
  }

  /** Notes a method of a value that may be a map or a set. */
  void called(Expr.Call call, Expr.Property callee, Cell owner) {
    if (!TRAVERSING.contains(callee.name())) {
      return;
    }
    owner.mark(Cell.Mark.ITERATED);
    if (callee.member() instanceof Member.OfBuiltIn it
        && it.which().isOneOf(BuiltIn.MAP_KEYS, BuiltIn.MAP_VALUES)
        && takenAtOnce.contains(call.span())) {
      owners.put(call.span(), owner);
    } else {
      owner.mark(Cell.Mark.ITERATED_BY_RUNTIME);
    }
  }
}
