package dev.ts2java.frontend.flow;

import dev.ts2java.frontend.bind.Meaning;
import dev.ts2java.frontend.bind.Names;
import dev.ts2java.frontend.bind.Outline;
import dev.ts2java.frontend.bind.Symbol;
import dev.ts2java.frontend.syntax.tree.Binding;
import dev.ts2java.frontend.syntax.tree.Declaration;
import dev.ts2java.frontend.syntax.tree.Expression;
import dev.ts2java.frontend.syntax.tree.Forms;
import dev.ts2java.frontend.syntax.tree.Node;
import dev.ts2java.frontend.syntax.tree.NodeMap;
import dev.ts2java.frontend.syntax.tree.Nodes;
import dev.ts2java.frontend.syntax.tree.PropertyName;
import dev.ts2java.frontend.syntax.tree.Signature;
import dev.ts2java.frontend.types.Keys;
import dev.ts2java.frontend.types.Primitives;
import dev.ts2java.frontend.types.Property;
import dev.ts2java.frontend.types.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Tells what an expression refers to. */
public final class Paths {
  /** Stands for a node that is no reference. */
  private static final Reference NONE = Reference.to(new Object());

  private final Flows flows;
  private final NodeMap<Node, Reference> known = new NodeMap<>();

  Paths(Flows flows) {
    this.flows = flows;
  }

  public @Nullable Symbol symbolOf(Expression.Identifier name) {
    Reference reference = of(name);
    return reference == null ? null : (Symbol) reference.root();
  }

  /** The reference that an expression or a variable's name is, if it is one. */
  public @Nullable Reference of(Node node) {
    Reference found = known.get(node);
    if (found == null) {
      found = Objects.requireNonNullElse(find(node), NONE);
      known.put(node, found);
    }
    return found.root() == NONE.root() ? null : found;
  }

  private @Nullable Reference find(Node node) {
    Names names = flows.types.names;
    if (node instanceof Expression.Identifier it) {
      Symbol symbol = names.lookUp(it.name(), Meaning.VALUE, names.outlineOf(it).scopeOf(it));
      return symbol == null ? null : Reference.to(symbol);
    } else if (node instanceof Binding.Identifier it) {
      return Reference.to(names.outlineOf(it).symbolOf(it));
    } else if (node instanceof Expression.This) {
      return Reference.to(Reference.THIS);
    } else if (node instanceof Expression.Parenthesized it) {
      return of(it.inner());
    } else if (node instanceof Expression.NonNull it) {
      return of(it.operand());
    } else if (node instanceof Expression.Satisfies it) {
      return of(it.operand());
    } else if (node instanceof Expression.Binary it) {
      return Forms.assigns(it.operator())
          ? of(it.left())
          : it.operator().equals(",") ? of(it.right()) : null;
    } else if (node instanceof Expression access && Forms.isAccess(access)) {
      Reference owner = of(Objects.requireNonNull(Forms.receiverOf(access)));
      Object key = owner == null ? null : keyOf(access);
      return owner == null || key == null ? null : owner.then(key);
    }
    return null;
  }

  /** The name that an access reads, or the constant that holds it; null for any other. */
  @Nullable Object keyOf(Expression access) {
    if (!(access instanceof Expression.Element element)) {
      return access instanceof Expression.Access it ? it.name().text() : null;
    } else if (element.index() instanceof Expression.Literal it) {
      return Primitives.text(it.value());
    }
    Symbol symbol = element.index() instanceof Expression.Identifier it ? symbolOf(it) : null;
    if (symbol != null && !flows.variables.isConst(symbol)) {
      return flows.variables.neverChanges(symbol) ? symbol : null;
    } else if (Names.qualifiedName(element.index()) == null) {
      return null;
    }
    Type key =
        flows.types.resolve(
            symbol != null ? flows.types.values.typeOf(symbol) : enumMember(element.index()));
    String name = Keys.propertyName(key);
    return name != null ? name : symbol;
  }

  private Type enumMember(Expression name) {
    Symbol owner =
        name instanceof Expression.Access it && it.object() instanceof Expression.Identifier first
            ? symbolOf(first)
            : null;
    return owner != null && owner.is(Declaration.EnumDeclaration.class)
        ? flows.operands.typeOf(name)
        : Type.Intrinsic.UNKNOWN;
  }

  /** The reference that an element of a pattern reads, where what is destructured is one. */
  public @Nullable Reference ofElement(Binding.Element element) {
    Outline outline = flows.types.names.outlineOf(element);
    Node pattern = Objects.requireNonNull(outline.parentOf(element));
    Node holder = outline.parentOf(pattern);
    Expression value = holder instanceof Declaration.Variable it ? it.initializer() : null;
    Reference whole =
        holder instanceof Binding.Element it ? ofElement(it) : value == null ? null : of(value);
    String key = keyOf(element);
    return whole == null || key == null ? null : whole.then(key);
  }

  /** The name or position that an element of a pattern reads, unless it is computed or a rest. */
  public @Nullable String keyOf(Binding.Element element) {
    PropertyName property = element.property();
    if (element.rest() || property instanceof PropertyName.Computed) {
      return null;
    } else if (property != null) {
      return Keys.propertyName(
          flows.types.values.keyOf(property, flows.types.environments.at(element)));
    } else if (flows.types.names.outlineOf(element).parentOf(element)
        instanceof Binding.ArrayPattern it) {
      return String.valueOf(Nodes.indexOf(it.elements(), element));
    }
    return element.target() instanceof Binding.Identifier it ? it.name() : null;
  }

  /** Whether nothing can change what it refers to, so that a test of it holds for good. */
  boolean isConstant(Reference reference, @Nullable Node written) {
    if (reference.path().isEmpty()) {
      return !(reference.root() instanceof Symbol it) || flows.variables.neverChanges(it);
    }
    Expression receiver = written instanceof Expression it ? Forms.receiverOf(it) : null;
    Reference owner = receiver == null ? null : of(receiver);
    if (receiver == null || owner == null || !isConstant(owner, receiver)) {
      return false;
    }
    String name = reference.path().get(reference.path().size() - 1).toString();
    return flows.types.properties.ownersIn(flows.operands.typeOf(receiver)).stream()
        .map(it -> flows.types.properties.find(it, name))
        .anyMatch(it -> it != null && it.is(Property.Trait.READONLY));
  }

  /** A name that is bound to one property or position of a pattern's value, or of the arguments. */
  public record Part(Node whole, String key) {}

  /** The part that a name without a default is, if it is one. */
  public @Nullable Part partOf(Binding.Identifier name) {
    Outline outline = flows.types.names.outlineOf(name);
    Node holder = Objects.requireNonNull(outline.parentOf(name));
    Node whole = outline.parentOf(holder);
    String key = null;
    if (holder instanceof Binding.Element it && it.initializer() == null) {
      key = keyOf(it);
    } else if (holder instanceof Signature.Parameter it
        && it.type() == null
        && it.initializer() == null
        && !it.rest()
        && whole instanceof Signature signature) {
      key = String.valueOf(Nodes.indexOf(signature.parameters(), it));
    }
    return key == null || whole == null ? null : new Part(whole, key);
  }
}
