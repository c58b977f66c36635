package dev.ts2java.translator.generate.context;

import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.translator.java.Value;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.JavaType.Library;
import dev.ts2java.translator.plan.JavaType.NullState;
import dev.ts2java.translator.plan.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the fields and methods of the program's classes, inherited ones too. */
public final class ClassMembers {
  /**
   * A field, with its types in the class through which it was found.
   *
   * @param accessor what its accessor returns; null where it has none
   */
  public record Field(
      JavaClass owner,
      String name,
      JavaType type,
      @Nullable JavaType accessor,
      ClassCode.Field declared) {
    public JavaType shown() {
      return Objects.requireNonNull(accessor);
    }
  }

  /** A method or an accessor, likewise. */
  public record Method(JavaClass owner, Signature signature, Function function) {}

  public final MemberNames names;
  private final CodePlan plan;

  private final NumberTypes numbers;

  ClassMembers(CodePlan plan, NumberTypes numbers) {
    this.numbers = numbers;
    this.plan = plan;
    this.names = new MemberNames(plan);
  }

  private @Nullable ClassCode codeOf(JavaType type) {
    return type.base() instanceof JavaType.Own it ? plan.codeOf(it.id()) : null;
  }

  public @Nullable JavaType baseOf(JavaType type) {
    return plan.baseOf(type);
  }

  public @Nullable Field field(JavaType type, String key, boolean isStatic) {
    for (JavaType owner = type; owner != null; owner = baseOf(owner)) {
      ClassCode code = codeOf(owner);
      for (ClassCode.Field it : code == null ? List.<ClassCode.Field>of() : code.fields()) {
        if (it.name().equals(key) && it.traits().contains(Function.Trait.STATIC) == isStatic) {
          return field(owner, it, isStatic);
        }
      }
    }
    return null;
  }

  private Field field(JavaType owner, ClassCode.Field declared, boolean isStatic) {
    Form.Accessor accessor = isStatic ? null : accessorOf(owner, declared.name());
    Map<String, JavaType> bindings = plan.bindings(owner);
    JavaType own =
        (accessor == null ? plan.stored(declared.type()) : accessor.type())
            .substitute(bindings)
            .bare();
    Method inherited = inherited(owner, declared.name(), Function.Trait.GETTER);
    JavaType shown =
        inherited != null && !isStatic
            ? overriding(own, Objects.requireNonNull(inherited.signature().result()))
            : accessor == null ? null : own;
    boolean late =
        (declared.writes() == ClassCode.Writes.LATE || (isStatic && declared.initializer() == null))
            && own.state() == NullState.PLAIN;
    return new Field(
        plan.classOf(owner),
        names.of(owner, declared.name(), false, isStatic),
        late
            ? own.in(NullState.NULLABLE_OPTIONAL)
            : own.equals(Value.DOUBLE) && !isStatic
                ? numbers.of(plan.classOf(owner), declared)
                : own,
        shown,
        declared);
  }

  /** A getter, a setter, or with null a plain method. */
  public @Nullable Method method(
      JavaType type, String key, Function.@Nullable Trait kind, boolean isStatic) {
    for (JavaType owner = type; owner != null; owner = baseOf(owner)) {
      ClassCode code = codeOf(owner);
      for (Function it : code == null ? List.<Function>of() : code.methods()) {
        if (it.name().equals(key)
            && kindOf(it) == kind
            && it.is(Function.Trait.STATIC) == isStatic) {
          return new Method(
              plan.classOf(owner),
              signatureOf(it, plan.classOf(owner).type()).with(plan.bindings(owner)),
              it);
        }
      }
    }
    return null;
  }

  /** The method of a base class that one of this name and kind overrides. */
  public @Nullable Method inherited(JavaType type, String key, Function.@Nullable Trait kind) {
    JavaType base = baseOf(type);
    return base == null || key.startsWith("#") ? null : method(base, key, kind, false);
  }

  public static Function.@Nullable Trait kindOf(Function method) {
    return Stream.of(Function.Trait.GETTER, Function.Trait.SETTER)
        .filter(method::is)
        .findFirst()
        .orElse(null);
  }

  /**
   * An override keeps its own types as far as Java lets it, and takes the inherited ones for the
   * rest.
   */
  public Signature signatureOf(Function method, JavaType owner) {
    String name = names.of(owner, method.name(), true, method.is(Function.Trait.STATIC));
    Signature own =
        numbers.narrowed(
            plan.signatureOf(
                method, method.is(Function.Trait.SETTER) ? names.setter(owner, name) : name, false),
            method);
    Form.Accessor accessor =
        method.is(Function.Trait.GETTER) && !method.is(Function.Trait.STATIC)
            ? accessorOf(owner, method.name())
            : null;
    own = accessor == null ? own : own.returning(accessor.type().bare());
    Method inherited =
        method.is(Function.Trait.STATIC) ? null : inherited(owner, method.name(), kindOf(method));
    if (inherited == null) {
      return method.is(Function.Trait.STATIC) ? own : implementing(own, method.name(), owner);
    }
    Map<String, JavaType> renamed = new HashMap<>();
    for (int i = 0;
        i < Math.min(own.variables().size(), inherited.signature().variables().size());
        i++) {
      renamed.put(
          inherited.signature().variables().get(i),
          JavaType.of(new JavaType.Variable(own.variables().get(i))));
    }
    Signature above = inherited.signature().with(renamed);
    List<JavaType> parameters = new ArrayList<>(above.parameters());
    // A rest that it takes apart stays one list.
    int kept = above.rest() && !own.rest() ? parameters.size() - 1 : own.parameters().size();
    for (int i = 0; i < Math.min(kept, own.parameters().size()); i++) {
      JavaType mine = own.parameters().get(i);
      if (i >= parameters.size()) {
        parameters.add(mine);
      } else if (admitsMore(mine, parameters.get(i))) {
        parameters.set(i, mine);
      }
    }
    JavaType result = own.result();
    JavaType theirs = above.result();
    return new Signature(
        own.name(),
        own.variables(),
        parameters,
        own.rest() == above.rest()
                && own.required() <= above.required()
                && own.parameters().size() >= above.parameters().size()
            ? own.required()
            : above.required(),
        above.rest(),
        result == null || theirs == null || own.blocks() != above.blocks()
            ? theirs
            : overriding(result, theirs),
        above.blocks());
  }

  /**
   * A type's members may show a null that only a type argument in a model brings, which the class's
   * code does not expect. An interface has been matched against those members, so they count there.
   */
  private Signature implementing(Signature own, String key, JavaType owner) {
    List<Form.Method> shown = methodsOf(owner, key);
    if (shown.size() != 1 || own.variables().size() != shown.get(0).variables().size()) {
      return own;
    }
    Signature member = Signature.of(shown.get(0));
    JavaType result = own.result();
    if (result != null && result.base() == Library.THROWN) {
      // An interface does not say that a method never returns.
      return isImplementedBelow(owner, key) ? own.returning(member.result()) : own;
    }
    boolean differs =
        !owner.arguments().isEmpty()
            && member.parameters().size() == own.parameters().size()
            && !(member.parameters().equals(own.parameters())
                && Objects.equals(member.result(), own.result()));
    return differs && isImplementedBelow(owner, key)
        ? new Signature(
            own.name(),
            own.variables(),
            member.parameters(),
            own.required(),
            own.rest(),
            member.result() == null ? own.result() : member.result())
        : own;
  }

  private List<Form.Method> methodsOf(JavaType type, String key) {
    return plan.formOf(type) instanceof Form.Data data
        ? data.methods().stream().filter(it -> it.key().equals(key)).toList()
        : List.of();
  }

  /** Whether a class, or one that extends it, implements an interface with a method. */
  private boolean isImplementedBelow(JavaType owner, String key) {
    return plan.plan().classes().values().stream()
        .filter(it -> descends(it.type(), owner))
        .flatMap(it -> it.interfaces().stream())
        .anyMatch(it -> codeOf(it) == null && !methodsOf(it, key).isEmpty());
  }

  public boolean descends(@Nullable JavaType heir, JavaType from) {
    return heir != null && (heir.base().equals(from.base()) || descends(baseOf(heir), from));
  }

  private static boolean admitsMore(JavaType type, JavaType than) {
    return type.content().unboxed().equals(than.content().unboxed())
        && type.state() != than.state()
        && type.state().admitsAllOf(than.state());
  }

  /** The result of an override. */
  private JavaType overriding(JavaType own, JavaType inherited) {
    boolean covariant =
        !own.state().wraps()
            && !inherited.state().wraps()
            && (own.state() == NullState.PLAIN || own.state() == inherited.state())
            && !inherited.isPrimitive()
            && inherited.base() != Library.OBJECT
            && plan.isSubtype(own.content().boxed(), inherited.content());
    return covariant ? own.boxed() : inherited;
  }

  public Signature constructorOf(JavaType type) {
    return plan.signatureOf(Objects.requireNonNull(codeOf(type)).constructor(), "", false)
        .with(plan.bindings(type));
  }

  private Form.@Nullable Accessor accessorOf(JavaType owner, String key) {
    return ((Form.Data) plan.classOf(owner).form())
        .accessors().stream().filter(it -> it.key().equals(key)).findFirst().orElse(null);
  }
}
