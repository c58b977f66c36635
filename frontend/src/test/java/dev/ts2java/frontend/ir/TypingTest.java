package dev.ts2java.frontend.ir;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TypingTest {
  private static final String PEOPLE =
      """
      interface Named { name: string }
      interface User { name: string; age?: number }
      """;

  @Test
  void typesPropertiesElementsAndOperators() {
    Lowered code =
        new Lowered(
            PEOPLE
                + "export const f = (all: User[], u: User | null) => console.log(all[0].age, u?.name, u?.age ?? 0, all.length + 1, all.length + '', u ? 1n : null, !u);");
    assertThat(code.typeOf("all[0]")).isEqualTo("User");
    assertThat(code.typeOf("all[0].age")).isEqualTo("number | undefined");
    assertThat(code.typeOf("u?.name")).isEqualTo("string | undefined");
    assertThat(code.typeOf("u?.age ?? 0")).isEqualTo("number");
    assertThat(code.typeOf("all.length + 1")).isEqualTo("number");
    assertThat(code.typeOf("all.length + ''")).isEqualTo("string");
    assertThat(code.typeOf("u ? 1n : null")).isEqualTo("bigint | null");
    assertThat(code.typeOf("!u")).isEqualTo("boolean");
  }

  @Test
  void substitutesTypeArguments() {
    Lowered code =
        new Lowered(
            PEOPLE
                + """
        class Box<T> { constructor(public all: T[]) {} first(): T | undefined { return this.all[0]; } }
        class Users extends Box<User> {}
        const last = <T>(all: T[]) => all[all.length - 1];
        export const f = (users: Users, m: Map<string, User>) => console.log(users.all, users.first(), last(users.all), m.get("a"));
        """);
    assertThat(code.typeOf("users.all")).isEqualTo("ListOf<User>");
    assertThat(code.typeOf("users.first()")).isEqualTo("User | undefined");
    assertThat(code.typeOf("last(users.all)")).isEqualTo("User");
    assertThat(code.typeOf("m.get(\"a\")")).isEqualTo("User | undefined");
  }

  @Test
  void resolvesEachKindOfMember() {
    Lowered code =
        new Lowered(
            """
        class Base { n = 1; get twice() { return 2; } run() {} }
        class Sub extends Base {}
        export function f(s: Sub, either: string | number[], any: any) { s.run(); console.log(s.n, s.twice, either.length, any.length); }
        """);
    int base = code.definition("Base");
    assertThat(code.memberOf("s.n")).isEqualTo(new Member.Declared(base, "n", Member.Kind.FIELD));
    assertThat(code.memberOf("s.twice"))
        .isEqualTo(new Member.Declared(base, "twice", Member.Kind.ACCESSOR));
    assertThat(code.memberOf("s.run"))
        .isEqualTo(new Member.Declared(base, "run", Member.Kind.METHOD));
    assertThat(code.memberOf("either.length"))
        .isEqualTo(
            new Member.ByAlternative(
                List.of(
                    new Member.OfBuiltIn(BuiltIn.STRING_LENGTH),
                    new Member.OfBuiltIn(BuiltIn.ARRAY_LENGTH))));
    assertThat(code.memberOf("any.length")).isEqualTo(Member.Open.DYNAMIC);
  }

  @Test
  void takesANarrowedUnionAsTheMemberThatIsLeft() {
    Lowered code =
        new Lowered(
            """
        interface Cat { kind: "cat"; size: number }
        interface Dog { kind: "dog"; size: string }
        export const f = (pet: Cat | Dog) => pet.kind === "dog" ? pet.size : "";
        """);
    assertThat(code.memberOf("pet.size"))
        .isEqualTo(new Member.Declared(code.definition("Dog"), "size", Member.Kind.FIELD));
    assertThat(code.typeOf("pet.size")).isEqualTo("string");
  }

  @Test
  void makesWhatIsNewAsTheTypeThatIsWanted() {
    Lowered code =
        new Lowered(
            PEOPLE
                + """
        export function f(users: User[]) {
          const named: Named[] = users.map((u) => ({ name: u.name }));
          return new Promise<User[]>((resolve) => resolve([{ name: named[0].name }]));
        }
        """);
    assertThat(code.typeOf("{ name: u.name }")).isEqualTo("Named");
    assertThat(code.typeOf("{ name: named[0].name }")).isEqualTo("User");
    assertThat(code.flows()).isEmpty();
  }

  @Test
  void givesACallbackWhatItIsCalledWith() {
    Lowered code =
        new Lowered(
            PEOPLE + "export const f = (users: User[]) => users.map((each: Named) => each.name);");
    assertThat(code.typeOf("each")).isEqualTo("User");
    assertThat(code.flows()).isEmpty();
  }

  @Test
  void notesEachPlaceWhereAValueChangesItsType() {
    Lowered code =
        new Lowered(
            PEOPLE
                + """
        const greet = (to: Named) => to.name;
        export function* f(a: User, b: User, c: User, d: User, e: User, all: Named[]): Generator<Named> {
          greet(a);
          all[0] = b;
          all.push(c);
          yield d;
          console.log([e].map(greet));
        }
        """);
    assertThat(code.flows())
        .containsExactly(
            "a: User -> Named",
            "b: User -> Named",
            "c: User -> Named",
            "d: User -> Named",
            "greet: User -> Named");
  }
}
