package computedtypes;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ts2java.runtime.Nullish;

public final class Usage {
  private Usage() {}

  public static void patchLeavesClearsOrReplaces() {
    Account account = Account.builder().id("a").email("old").build();

    assertThat(apply(AccountPatch.builder(), account)).isEqualTo(account);
    assertThat(apply(AccountPatch.builder().email(Nullish.ofNull()), account).email()).isNull();
    assertThat(apply(AccountPatch.builder().email("new"), account).email()).isEqualTo("new");
  }

  private static Account apply(AccountPatch.Builder patch, Account account) {
    return account.toBuilder().email(patch.build().email().applyTo(account.email())).build();
  }
}
