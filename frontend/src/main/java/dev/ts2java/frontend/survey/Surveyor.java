package dev.ts2java.frontend.survey;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.check.Typings;
import dev.ts2java.frontend.diagnostics.SourceFile;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Survey;
import dev.ts2java.frontend.ir.Survey.Certainty;
import dev.ts2java.frontend.ir.Survey.Kind;
import dev.ts2java.frontend.ir.Survey.Place;
import dev.ts2java.frontend.ir.Survey.State;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.lower.LoweringListener;
import dev.ts2java.frontend.program.Program;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Member;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.Routine;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.SyntaxTree;
import dev.ts2java.frontend.syntax.tree.TypeNode;
import dev.ts2java.frontend.types.Environment;
import dev.ts2java.frontend.types.LimitReached;
import dev.ts2java.frontend.types.References;
import dev.ts2java.frontend.types.Type;
import dev.ts2java.frontend.types.Types;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Answers from the types of the check, and for the model from those that lowering has read. */
public final class Surveyor implements Survey, LoweringListener {
  private record Lowered(Type type, boolean marked, Span place, Types types) {}

  private final Program program;
  private final Typings typings;
  private final Meanings meanings;
  private final Map<SourceFile, SyntaxTree> trees = new HashMap<>();
  private final Map<SourceFile, PlaceFinder> found = new HashMap<>();
  private final IdentityHashMap<TypeUse, Lowered> lowered = new IdentityHashMap<>();

  public Surveyor(Program program, Typings typings) {
    this.program = program;
    this.typings = typings;
    this.meanings = new Meanings(program.strictness());
    program.files().forEach(it -> trees.put(it.file(), it));
  }

  @Override
  public void saw(TypeUse use, Type type, boolean marked, Span place, Types types) {
    lowered.put(use, new Lowered(type, marked, place, types));
  }

  @Override
  public List<SourceFile> inputs() {
    return program.inputs();
  }

  @Override
  public boolean nullChecked() {
    return program.strictness().strictNullChecks();
  }

  @Override
  public List<Place> placesIn(SourceFile file) {
    return List.copyOf(finder(file).paths.keySet());
  }

  @Override
  public Meaning meaningOf(Place place) {
    List<Node> path = Objects.requireNonNull(finder(place.span().file()).paths.get(place));
    Node node = path.get(path.size() - 1);
    boolean marked =
        (node instanceof Member.Property it && it.optional())
            || (node instanceof Signature.Parameter given
                && (given.optional()
                    || (place.kind() == Kind.PARAMETER && given.initializer() != null)));
    TypeNode written = writtenIn(node);
    try {
      Type type =
          typings.types().names.outlineOf(node).holds(node)
              ? typeOf(node)
              : written == null
                  ? Type.Intrinsic.ANY
                  : typings.types().evaluator.evaluate(written, environmentOf(path));
      return type == null
              || (written != null && Meanings.isUnresolved(type, written.span(), typings.types()))
          ? meanings.undecided(written, place.kind(), marked)
          : meanings.of(type, typings.types(), place.kind(), marked);
    } catch (LimitReached reported) {
      return meanings.undecided(written, place.kind(), marked);
    }
  }

  @Override
  public Meaning meaningOf(TypeUse use, Kind kind, @Nullable Place place) {
    Lowered source = lowered.get(use);
    if (source == null) {
      return place == null ? meanings.undecided(null, kind, false) : meaningOf(place);
    }
    try {
      Meaning meaning = meanings.of(source.type(), source.types(), kind, source.marked());
      if (place == null
          || (use.type() != DataType.Scalar.ANYTHING
              && meaning.certainty() != Certainty.UNDECIDED)) {
        return meaning;
      }
      // Only the check knows the platform's types, and which names are missing.
      Meaning checked = meaningOf(place);
      boolean knowsMore =
          checked.certainty() == Certainty.UNDECIDED
              || (meaning.certainty() == Certainty.UNDECIDED
                  && checked.has(State.ABSENT) == source.marked());
      return knowsMore
          ? source.marked() == checked.has(State.ABSENT)
              ? checked
              : meanings.undecided(null, kind, source.marked())
          : meaning;
    } catch (LimitReached reported) {
      return meanings.undecided(null, kind, source.marked());
    }
  }

  @Override
  public List<Place> signatureOf(TypeUse use) {
    Lowered source = lowered.get(use);
    return source == null
        ? List.of()
        : finder(source.place().file()).signatures.getOrDefault(source.place(), List.of());
  }

  @Override
  public String ownerOf(Span code) {
    return finder(code.file()).owners.entrySet().stream()
        .filter(it -> it.getKey().contains(code))
        .map(Map.Entry::getValue)
        .reduce("", (outer, inner) -> inner);
  }

  /** The files of the built-ins have no places. */
  private PlaceFinder finder(SourceFile file) {
    return found.computeIfAbsent(
        file,
        key -> {
          SyntaxTree tree = trees.get(key);
          return new PlaceFinder(tree == null ? List.of() : tree.statements());
        });
  }

  /** Inside a type, the type parameters around a place stand for themselves. */
  private Environment environmentOf(List<Node> path) {
    Types types = typings.types();
    int code = path.size() - 1;
    while (!types.names.outlineOf(path.get(code)).holds(path.get(code))) {
      code--;
    }
    Routine routine = Routine.of(path.get(code));
    Environment at = types.environments.at(routine == null ? path.get(code) : routine.signature());
    for (Node node : path.subList(code, path.size())) {
      Signature signature = signatureIn(node);
      at =
          types.parameters.bind(
              signature == null ? References.parametersOf(node) : signature.typeParameters(), at);
    }
    return at;
  }

  /** Null for an expression that the check has given up on. */
  private @Nullable Type typeOf(Node node) {
    Expression operand =
        node instanceof Expression.NonNull it
            ? it.operand()
            : node instanceof Expression.Cast it ? it.operand() : null;
    Binding binding =
        node instanceof Signature.Parameter it
            ? it.binding()
            : node instanceof Declaration.Variable it ? it.binding() : null;
    if (operand != null) {
      return typings.has(operand) ? typings.of(operand).narrowed() : null;

    } else if (binding != null) {
      return binding instanceof Binding.Identifier it
          ? typings.declaredTypeOf(it)
          : typings.typeOfPattern(binding);
    } else if (node instanceof Member.Property it) {
      return typings.typeOfField(it);
    }
    Routine routine = Routine.of(node);
    return routine == null ? Type.Intrinsic.ANY : typings.resultOf(routine);
  }

  private static @Nullable TypeNode writtenIn(Node node) {
    if (node instanceof Member.Property it) {
      return it.type();
    } else if (node instanceof Signature.Parameter it) {
      return it.type();
    } else if (node instanceof Declaration.Variable it) {
      return it.type();
    }
    Signature signature = signatureIn(node);
    return signature == null ? null : signature.result();
  }

  private static @Nullable Signature signatureIn(Node node) {
    if (node instanceof Member.Call it) {
      return it.signature();
    } else if (node instanceof TypeNode.Callable it) {
      return it.signature();
    }
    Routine routine = Routine.of(node);
    return routine == null ? null : routine.signature();
  }
}
