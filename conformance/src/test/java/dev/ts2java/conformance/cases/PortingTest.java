package dev.ts2java.conformance.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class PortingTest {
  @Test
  void aFunctionThatIsNotTranslatedThrowsAndTheOthersWork() throws Exception {
    Translation translation =
        Translation.of(
            "going",
            Map.of(
                "sums.ts",
                """
     export function sum(code: string): number { return eval(code); }
     export function twice(n: number): number { return n * 2; }
     """),
            List.of("--keep-going"));
    Class<?> sums = Compiled.of("going", translation.sources()).load("going.Sums");

    assertThat(sums.getMethod("twice", double.class).invoke(null, 4.0)).isEqualTo(8.0);
    assertThatThrownBy(() -> sums.getMethod("sum", String.class).invoke(null, "1"))
        .cause()
        .isInstanceOf(UnsupportedOperationException.class)
        .hasMessage(
            "sums.ts:1:52: The built-in 'eval' cannot be translated. Write the code out, and call it directly.");
  }

  @Test
  void aBoundNameCallsTheUsersJava() throws Exception {
    Map<String, String> sources =
        new TreeMap<>(
            Translation.of(
                    "bound",
                    Map.of(
                        "shop.ts",
                        """
     declare function lookUp(sku: string, region?: string): number | null;
     export const prices = () => [lookUp("tea") ?? -1, lookUp("tea", "north") ?? -1];
     """),
                    List.of("--bind=lookUp=host.Host.lookUp"))
                .sources());
    sources.put(
        "host/Host.java",
        """
     package host;

     public final class Host {
       private Host() {}

       public static Double lookUp(String sku, String region) {
         return region == null ? null : (double) (sku + region).length();
       }
     }
     """);

    assertThat(Compiled.of("bound", sources).load("bound.Shop").getMethod("prices").invoke(null))
        .isEqualTo(List.of(-1.0, 8.0));
  }
}
