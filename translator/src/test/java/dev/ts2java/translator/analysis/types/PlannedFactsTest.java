package dev.ts2java.translator.analysis.types;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.translator.plan.CodePlan;
import dev.ts2java.translator.plan.JavaType;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlannedFactsTest {
  @TempDir Path folder;

  @Test
  void givesAViewOnlyToWhatCannotImplement() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            interface Named { name: string }
            interface User { name: string; age: number }
            interface Aged { age: number | undefined }
            export const named = (user: User): Named => user;
            export const aged = (user: User): Aged => user;
            """);
    CodePlan plan = facts.plan();
    assertThat(plan.isSubtype(typeOf(facts, "User"), typeOf(facts, "Named"))).isTrue();
    assertThat(plan.mayBeView(typeOf(facts, "Named"))).isFalse();
    assertThat(plan.mayBeView(typeOf(facts, "Aged"))).isTrue();
  }

  @Test
  void renamesASetterOnlyInConnectedModules() throws IOException {
    Facts facts =
        new Facts(
            folder,
            """
            export interface Clash { size: number; setSize(n: number): void }
            export interface Near { size: number }
            export const grow = (it: Near) => it.size++;
            """,
            """
            export interface Apart { size: number }
            export const grow = (it: Apart) => it.size++;
            """);
    CodePlan plan = facts.plan();
    assertThat(plan.plan().setterOf(typeOf(facts, "Near"), "size")).isEqualTo("assignSize");
    assertThat(plan.plan().setterOf(typeOf(facts, "Apart"), "size")).isEqualTo("setSize");
  }

  private static JavaType typeOf(Facts facts, String name) {
    return JavaType.of(new JavaType.Own(facts.id(name)));
  }
}
