package dev.ts2java.translator.generate.context;

import dev.ts2java.frontend.ir.ClassCode;
import dev.ts2java.frontend.ir.Function;
import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.CollectionBases;
import dev.ts2java.translator.plan.Form;
import dev.ts2java.translator.plan.JavaClass;
import dev.ts2java.translator.plan.JavaType;
import dev.ts2java.translator.plan.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Names the members of the program's classes, apart from each other throughout a family of classes.
 */
public final class MemberNames {
  /** Java keeps fields and methods apart, but not statics and others. */
  private record Member(String key, boolean isMethod, boolean isStatic) {}

  private final CodePlan plan;
  private final Map<Integer, List<JavaClass>> classesByRoot = new HashMap<>();
  private final Map<Integer, Map<Member, String>> families = new ConcurrentHashMap<>();

  public MemberNames(CodePlan plan) {
    this.plan = plan;
    plan.plan().classes().values().stream()
        .filter(it -> plan.codeOf(it.id()) != null)
        .forEach(
            it ->
                classesByRoot
                    .computeIfAbsent(rootOf(it.type()), root -> new ArrayList<>())
                    .add(it));
  }

  public String of(JavaType owner, String key, boolean isMethod, boolean isStatic) {
    return Objects.requireNonNull(in(owner).get(new Member(key, isMethod, isStatic)));
  }

  /** A method that the class declares keeps its name, and the setter of a property gives way. */
  public String setter(JavaType owner, String property) {
    String usual = plan.plan().setterOf(owner, property);
    return in(owner).entrySet().stream()
            .anyMatch(it -> it.getKey().isMethod() && it.getValue().equals(usual))
        ? usual.replaceFirst("set", "assign")
        : usual;
  }

  /** Whether a class of its family has another name in JavaScript than in Java. */
  public boolean hasRenamedClass(JavaType owner) {
    return classesByRoot.getOrDefault(rootOf(owner), List.of()).stream()
        .anyMatch(
            it ->
                Objects.requireNonNull(plan.codeOf(it.id()))
                    .constructor()
                    .is(Function.Trait.RENAMED));
  }

  private int rootOf(JavaType type) {
    JavaType base = plan.baseOf(type);
    return base != null && base.base() instanceof JavaType.Own
        ? rootOf(base)
        : plan.classOf(type).id();
  }

  private Map<Member, String> in(JavaType owner) {
    return families.computeIfAbsent(rootOf(owner), this::name);
  }

  /** Those that the plan has named come first, and then those that are spelt as in TypeScript. */
  private Map<Member, String> name(int root) {
    Map<Member, String> names = new HashMap<>();
    Set<List<Object>> taken = new HashSet<>();
    List<Member> others = new ArrayList<>();
    for (JavaClass type : classesByRoot.getOrDefault(root, List.of())) {
      ClassCode code = plan.codeOf(type.id());
      if (code != null) {
        Form.Data form = (Form.Data) type.form();
        for (Member member : membersOf(code)) {
          String planned =
              Stream.concat(
                      form.accessors().stream()
                          .filter(it -> it.key().equals(member.key()))
                          .map(Form.Accessor::name),
                      form.methods().stream()
                          .filter(it -> it.key().equals(member.key()))
                          .map(Form.Method::name))
                  .findFirst()
                  .orElse(null);
          if (planned == null
              || member.isStatic()
              || (member.isMethod() && member.key().equals("toString"))) {
            others.add(member);
          } else {
            names.put(member, planned);
            taken.add(List.of(planned, true));
            taken.add(List.of(planned, member.isMethod()));
          }
        }
      }
    }
    others.sort(Comparator.comparing(it -> !spelt(it).equals(it.key())));
    for (Member member : others) {
      String name =
          CollectionBases.unreserved(
              spelt(member), Objects.requireNonNull(plan.codeOf(root)).base());
      for (int i = 1;
          !names.containsKey(member) && !taken.add(List.of(name, member.isMethod()));
          i++) {
        name =
            Spelling.inCode((member.isStatic() ? "static " : "own ") + member.key())
                + (i > 1 ? i : "");
      }
      names.putIfAbsent(member, name);
    }
    return names;
  }

  private static List<Member> membersOf(ClassCode code) {
    return Stream.concat(
            code.fields().stream()
                .map(
                    it ->
                        new Member(it.name(), false, it.traits().contains(Function.Trait.STATIC))),
            code.methods().stream()
                .map(it -> new Member(it.name(), true, it.is(Function.Trait.STATIC))))
        .toList();
  }

  private static String spelt(Member member) {
    String key = member.key();
    return key.equals("toString") && !member.isStatic()
        ? key
        : Spelling.inCode(key.startsWith("#") && !member.isStatic() ? "own " + key : key);
  }
}
