package dev.ts2java.frontend.types;

import dev.ts2java.frontend.syntax.tree.Member;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The properties of a built-in interface, each read when it is first asked for. A program has an
 * {@code Array<T>} for most of its types, and uses a few of the forty methods of each.
 */
final class LazyProperties extends AbstractMap<String, Property> {
  /** The members of one declaration by their names, and what its type parameters stand for. */
  record Declared(Map<String, List<Member>> members, Environment at) {}

  private final Types types;
  private final Set<String> names;
  private final List<Declared> declarations;
  private final Supplier<List<Shape>> readBases;
  private @Nullable List<Shape> bases;
  private final Map<String, Property> read = new HashMap<>(4);

  LazyProperties(
      Types types,
      Set<String> names,
      List<Declared> declarations,
      Supplier<List<Shape>> readBases) {
    this.types = types;
    this.names = names;
    this.declarations = declarations;
    this.readBases = readBases;
  }

  @Override
  public @Nullable Property get(Object name) {
    Property found = read.get(name);
    if (found == null && name instanceof String key && names.contains(key)) {
      found = find(key);
      read.put(key, found);
    }
    return found;
  }

  private Property find(String name) {
    MemberReader reader = null;
    for (Declared declared : declarations) {
      List<Member> members = declared.members().get(name);
      if (members != null) {
        reader = reader == null ? new MemberReader(types) : reader;
        reader.read(members, declared.at(), MemberReader.Side.TYPE);
      }
    }
    Property found = reader == null ? null : reader.shape().properties().get(name);
    for (int i = 0; found == null && i < bases().size(); i++) {
      found = bases().get(i).properties().get(name);
    }
    return Objects.requireNonNull(found, name);
  }

  private List<Shape> bases() {
    if (bases == null) {
      bases = readBases.get();
    }
    return bases;
  }

  @Override
  public boolean containsKey(Object name) {
    return names.contains(name);
  }

  @Override
  public Set<String> keySet() {
    return names;
  }

  @Override
  public Set<Entry<String, Property>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return names.size();
      }

      @Override
      public Iterator<Entry<String, Property>> iterator() {
        return names.stream().map(it -> Map.entry(it, Objects.requireNonNull(get(it)))).iterator();
      }
    };
  }
}
