package dev.ts2java.frontend.lower;

import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.diagnostics.Abandoned;
import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.ir.DataType;
import dev.ts2java.frontend.ir.Doc;
import dev.ts2java.frontend.ir.TypeUse;
import dev.ts2java.frontend.types.Shape;
import dev.ts2java.frontend.types.Structured;
import dev.ts2java.frontend.types.Type;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Lowers the types that code uses, into the definitions that its model has. */
public final class CodeTypes {
  private final TypeUseLowering uses;
  private final Buffers buffers;

  CodeTypes(TypeUseLowering uses, Buffers buffers) {
    this.buffers = buffers;
    this.uses = uses;
  }

  public Buffers buffers() {
    return buffers;
  }

  /** A type at a place; a new definition for it is called after the hint. */
  public TypeUse use(Type type, String hint, Span place) {
    return Abandoned.at(place, () -> uses.use(type, site(hint, place)));
  }

  public DataType values(Type type, String hint, Span place) {
    return Abandoned.at(place, () -> uses.values(type, site(hint, place)));
  }

  /** A class, with its own variables as arguments. */
  public @Nullable DataType ofClass(Symbol symbol) {
    return uses.ofClass(symbol);
  }

  /** Whether the type parameter at a place is given an argument that admits null or undefined. */
  public boolean isLoose(Span parameter) {
    return uses.loose.mayBeNothing(parameter);
  }

  /** Whether code passes an undefined off as a value of the type parameter at a place. */
  public boolean isFilled(Span parameter) {
    return uses.loose.isFilled(parameter);
  }

  /** A type in which any value stands for each variable that is not in scope. */
  public static TypeUse closed(TypeUse use, Predicate<String> inScope) {
    return FreeVariables.closed(use, inScope);
  }

  public static Doc doc(@Nullable Span comment) {
    return JsDoc.read(comment);
  }

  private static UseSite site(String hint, Span place) {
    return new UseSite(
        UseSite.Naming.USE,
        hint,
        null,
        null,
        List.of(),
        place,
        DataType.Scalar.NUMBER,
        List.of(),
        InferredAliases.Trail.NONE);
  }

  /** Whether a type is {@code new (…) => T} and no more, which code takes for a function. */
  public static boolean onlyConstructs(Shape shape) {
    return shape.constructs().size() == 1
        && shape.calls().isEmpty()
        && shape.properties().isEmpty();
  }

  /** Whether a resolved type is one of the two stacks, which have no class in Java. */
  public static boolean isDisposableStack(Type type) {
    return type instanceof Structured.Instance it
        && it.symbol().isBuiltIn()
        && it.symbol().name().endsWith("DisposableStack");
  }

  /** Whether a type can be called or constructed, and no interface of Java describes it. */
  public static boolean isUntypedFunction(Shape shape) {
    return shape.isCallable()
        && !onlyConstructs(shape)
        && (shape.calls().size() != 1
            || !shape.constructs().isEmpty()
            || !shape.properties().isEmpty());
  }

  /** Whether the values of an object type, or of a type variable, are held as any values. */
  public boolean isDynamic(Type type) {
    return uses.isHeldAsAnything(type)
        || (type instanceof Type.Variable it && uses.dynamic.dropsBound(it.place()));
  }

  /** Whether Java is not told the bound of the type parameter at a place. */
  public boolean dropsBound(Span parameter) {
    return uses.dynamic.dropsBound(parameter);
  }

  /** Whether an interface has the Java form of a built-in that it extends. */
  public boolean inheritsForm(Type type) {
    return uses.inheritsForm(type);
  }

  /** Whether the type parameter at a place has no variable in Java. */
  public boolean isErased(Span parameter) {
    return uses.loose.isErased(parameter);
  }
}
