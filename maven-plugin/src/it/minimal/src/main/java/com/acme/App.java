package com.acme;

import com.acme.model.User;
import com.acme.model.Users;

final class App {
  static String guestName() {
    return Users.nameOf(User.builder().id("u1").role(User.Role.GUEST).build());
  }
}
