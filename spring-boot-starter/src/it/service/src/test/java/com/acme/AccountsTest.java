package com.acme;

import static org.assertj.core.api.Assertions.assertThat;

import com.acme.api.Address;
import com.acme.api.LimitsPatch;
import com.acme.api.QuotaPatch;
import com.acme.api.Role;
import com.acme.api.User;
import com.acme.api.UserPatch;
import dev.ts2java.runtime.Nullish;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.mapstruct.factory.Mappers;

class AccountsTest {
  private static final User ADA =
      new User(
          "Ada",
          Role.ADMIN,
          "a@b.c",
          Optional.of("ada"),
          Nullish.of("1"),
          Nullish.of(new Address("9")),
          Nullish.of(List.of("x")));

  private final Accounts accounts = new AccountsImpl();

  @Test
  void leavesWhatIsAbsent() {
    assertThat(patched(UserPatch.builder().build())).isEqualTo(ADA);
  }

  @Test
  void clearsWhatIsNull() {
    UserPatch patch =
        new UserPatch(
            Optional.empty(),
            Optional.empty(),
            Nullish.ofNull(),
            Optional.empty(),
            Nullish.ofNull(),
            Nullish.ofNull(),
            Nullish.ofNull());

    assertThat(patched(patch))
        .isEqualTo(
            new User(
                "Ada",
                Role.ADMIN,
                null,
                Optional.of("ada"),
                Nullish.ofNull(),
                Nullish.ofNull(),
                Nullish.ofNull()));
  }

  @Test
  void setsTheRest() {
    UserPatch patch =
        new UserPatch(
            Optional.of("Bo"),
            Optional.of(Role.READ_ONLY),
            Nullish.of("b@b.c"),
            Optional.of("bo"),
            Nullish.of("2"),
            Nullish.of(new Address("8")),
            Nullish.of(List.of("y")));

    assertThat(patched(patch))
        .isEqualTo(
            new User(
                "Bo",
                Role.READ_ONLY,
                "b@b.c",
                Optional.of("bo"),
                Nullish.of("2"),
                Nullish.of(new Address("8")),
                Nullish.of(List.of("y"))));
  }

  @Test
  void mapsNullToWhatEachPropertyCanSay() {
    Account account = accounts.toAccount(ADA);
    account.nick = null;
    account.phone = null;

    assertThat(accounts.toUser(account).nick()).isEmpty();
    assertThat(accounts.toUser(account).phone()).isEqualTo(Nullish.ofNull());
  }

  @Test
  void convertsAndClearsNumbers() {
    Limits limits = new Limits();
    Limits.Patches patches = Mappers.getMapper(Limits.Patches.class);

    Mappers.getMapper(Limits.Quotas.class).apply(new QuotaPatch(Optional.of(9.0)), limits);
    patches.apply(
        new LimitsPatch(Nullish.of(1.0), Nullish.of(2.0), Nullish.of(0.1), Nullish.of(4L)), limits);
    assertThat(
            Arrays.<Number>asList(
                limits.seats, limits.bytes, limits.price, limits.days, limits.quota))
        .containsExactly(1, 2L, new BigDecimal("0.1"), 4, 9);

    patches.apply(
        new LimitsPatch(Nullish.ofNull(), Nullish.ofNull(), Nullish.ofNull(), Nullish.ofNull()),
        limits);
    assertThat(Arrays.<Number>asList(limits.seats, limits.bytes, limits.price, limits.days))
        .containsOnlyNulls();
  }

  private User patched(UserPatch patch) {
    Account account = accounts.toAccount(ADA);
    accounts.apply(patch, account);
    return accounts.toUser(account);
  }
}
