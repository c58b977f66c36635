package dev.ts2java.translator.analysis.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FlowsTest {
  @TempDir Path folder;

  @Test
  void followsItemsResultsAndParameters() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            interface Named { name: string }
            interface User { name: string; age: number }
            interface Pet { name: string; legs: number }
            interface City { name: string; size: number }
            export const items = (all: Map<string, User>): Map<string, Named> => all;
            export const results = (load: () => Promise<Pet>): (() => Promise<Named>) => load;
            export const parameters = (show: (it: Named) => void): ((it: City) => void) => show;
            """);
    assertThat(facts.flows())
        .containsExactlyInAnyOrder("User -> Named", "Pet -> Named", "City -> Named");
  }

  @Test
  void followsMembersThroughRecursiveTypes() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            interface Named { name: string }
            interface User { name: string; age: number }
            interface Team { lead: User; parts: Team[]; size: number }
            interface Group { lead: Named; parts: Group[] }
            export const widen = (team: Team): Group => team;
            """);
    assertThat(facts.flows()).containsExactlyInAnyOrder("Team -> Group", "User -> Named");
  }

  @Test
  void choosesTheMemberOfAUnionByItsTag() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            interface Cat { kind: "cat" }
            interface Dog { kind: "dog" }
            interface Pug { kind: "dog"; flat: true }
            export const pet = (pug: Pug): Cat | Dog | string => pug;
            """);
    assertThat(facts.flows()).containsExactly("Pug -> Dog");
  }

  @Test
  void needsAViewForAGenericTargetOrAMissingProperty() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            interface Named { name: string }
            interface User { name: string; age: number }
            interface Titled { name: string; title?: string }
            interface Of<T> { name: T }
            export const titled = (user: User): Titled => user;
            export const of = (user: User): Of<string> => user;
            """);
    assertThat(facts.flows()).containsExactlyInAnyOrder("User ~> Titled", "User ~> Of");
  }

  @Test
  void fitsATypeArgumentToItsBound() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            interface Named { name: string }
            interface User { name: string; age: number }
            const same = <T extends Named>(it: T) => it;
            export const f = (user: User) => same(user).age;
            """);
    assertThat(facts.flows()).containsExactly("User -> Named");
  }

  @Test
  void findsNoFlowInALiteralOrInWhatALaterEntryReplaces() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            interface Named { name: string }
            interface User { name: string; age: number }
            interface Post { by: User; text: string }
            interface Note { by: Named; text: string }
            export const note = (post: Post): Note => ({ ...post, by: { name: post.by.name } });
            """);
    assertThat(facts.flows()).isEmpty();
  }

  @Test
  void opensAnEnumThatIsGivenOtherValues() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            enum Flags { A = 1, B = 2 }
            enum Level { Low, High }
            type Color = "red" | "blue";
            type Size = "s" | "m";
            export const both: Flags = Flags.A | Flags.B;
            export const level: Level = Level.High;
            export const odd = "green" as string as Color;
            export const size = (text: string) => text as Size;
            """);
    assertThat(facts.namesThat(facts.types::isOpen)).containsExactlyInAnyOrder("Flags", "Color");
  }

  @Test
  void followsWhatIsStoredThroughAViewBack() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            interface Named { name: string }
            interface User { name: string; age: number }
            export const widen = (all: Map<string, User[]>): Map<string, Named[]> => all;
            """);
    assertThat(facts.flows()).containsExactlyInAnyOrder("User -> Named", "Named ~> User");
  }
}
