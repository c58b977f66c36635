package com.acme;

import com.acme.api.Address;
import com.acme.api.Role;
import com.acme.api.User;
import com.acme.api.UserPatch;
import dev.ts2java.runtime.mapstruct.PatchConfig;
import org.mapstruct.Mapper;
import org.mapstruct.MappingTarget;

@Mapper(config = PatchConfig.class)
public interface Accounts {
  void apply(UserPatch patch, @MappingTarget Account account);

  User toUser(Account account);

  Account toAccount(User user);

  Account.Access toAccess(Role role);

  Account.Place toPlace(Address address);

  Address toAddress(Account.Place place);
}
