package dev.ts2java.frontend.types;

import dev.ts2java.frontend.diagnostics.Span;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.syntax.tree.TypeParameter;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A signature, to be read in an environment. Compared by identity. */
public final class CallSignature {
  /** What is said of a signature besides its types. */
  public enum Trait {
    ABSTRACT,
    /** That of a method or a constructor, whose parameters may fit either way round. */
    BIVARIANT,
    /** It has code, from which missing annotations are inferred. */
    IMPLEMENTED,
    /**
     * It is the first overload of a declaration that merges with earlier ones, and so goes before
     * them.
     */
    MERGED,
    /**
     * It is the first of a later part of an intersection, so merging does not move any before it.
     */
    NEXT_PART,
    /** Its type parameters are bound in its environment already. */
    INSTANTIATED
  }

  private final Signature node;
  private final Environment environment;
  private final @Nullable Span doc;
  private final Set<Trait> traits;
  private final @Nullable Type made;
  private final List<Type.Variable> adopted;
  @Nullable Callable opened;
  @Nullable List<Type.Variable> variables;

  public CallSignature(Signature node, Environment environment, @Nullable Span doc) {
    this(node, environment, doc, Set.of(), null, List.of());
  }

  private CallSignature(
      Signature node,
      Environment environment,
      @Nullable Span doc,
      Set<Trait> traits,
      @Nullable Type made,
      List<Type.Variable> adopted) {
    this.node = node;
    this.environment = environment;
    this.doc = doc;
    this.traits = traits;
    this.made = made;
    this.adopted = adopted;
  }

  public Signature node() {
    return node;
  }

  Environment environment() {
    return environment;
  }

  public @Nullable Span doc() {
    return doc;
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** What a class's constructor makes, which its node does not say. */
  @Nullable Type made() {
    return made;
  }

  /** The type parameters that a constructor takes over from its class. */
  List<Type.Variable> adopted() {
    return adopted;
  }

  /** The type parameters of its own that are still to be given. */
  List<TypeParameter> typeParameters() {
    return is(Trait.INSTANTIATED) ? List.of() : node.typeParameters();
  }

  /** What its own type parameters have been given as. */
  public List<Type> typeArguments() {
    return !is(Trait.INSTANTIATED)
        ? List.of()
        : node.typeParameters().stream()
            .map(it -> Objects.requireNonNull(environment.find(it.name().text())).type())
            .toList();
  }

  public boolean isGeneric() {
    return !adopted.isEmpty() || !typeParameters().isEmpty();
  }

  public CallSignature with(Trait trait, boolean holds) {
    if (is(trait) == holds) {
      return this;
    }
    Set<Trait> changed = EnumSet.of(trait);
    changed.addAll(traits);
    if (!holds) {
      changed.remove(trait);
    }
    return new CallSignature(node, environment, doc, changed, made, adopted);
  }

  CallSignature in(Environment changed) {
    return new CallSignature(node, changed, doc, traits, made, adopted);
  }

  CallSignature making(@Nullable Type instance, List<Type.Variable> variables) {
    return new CallSignature(node, environment, doc, traits, instance, variables);
  }
}
