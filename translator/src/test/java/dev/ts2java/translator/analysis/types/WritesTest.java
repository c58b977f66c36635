package dev.ts2java.translator.analysis.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritesTest {
  @TempDir Path folder;

  @Test
  void findsEachKindOfWrite() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            interface Row { a: number; b: number; c?: number; d: number; e: number; read: number }
            type Pair = [number, number];
            type Key = "d" | "e";
            export function f(row: Row, key: Key, pair: Pair) { row.a = row.read; row.b++; delete row.c; row[key] += 1; pair[1] = 0; }
            """);
    assertThat(facts.writes())
        .containsExactlyInAnyOrder("Row.a", "Row.b", "Row.c", "Row.d", "Row.e", "Pair.1");
  }

  @Test
  void writesToWhatFlowsIntoAType() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            interface Named { name: string }
            interface User { name: string; age: number }
            interface Pet { name: string; legs: number }
            const rename = (it: Named) => { it.name = ""; };
            export const f = (user: User, pet: Pet) => { rename(user); return pet.name; };
            """);
    assertThat(facts.writes()).containsExactlyInAnyOrder("Named.name", "User.name");
  }

  @Test
  void writesThroughAnyToTheTypesOfConnectedModules() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            import type { User } from "./m1";
            export function f(it: any, user: User) { it.name = user.age; }
            """,
            """
            export interface User { name: string; age: number }
            """,
            """
            export interface Apart { name: string }
            export const apart: Apart = { name: "" };
            """);
    assertThat(facts.writes()).containsExactly("User.name");
  }

  @Test
  void writesToTheSubtypeThatAGuardNarrowsTo() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            interface Named { name: string }
            interface User { name: string; age: number }
            const isUser = (it: Named): it is User => "age" in it;
            export function f(user: User) { const it: Named = user; const all = [it]; for (const each of all) if (isUser(each)) each.age++; }
            """);
    assertThat(facts.writes()).containsExactly("User.age");
  }
}
