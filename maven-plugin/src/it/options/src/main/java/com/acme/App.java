package com.acme;

import com.acme.api.orders.Order;
import com.acme.audit.Line;
import java.util.UUID;

final class App {
  static Line audit(Order order) {
    UUID id = order.id();
    return new Line(id + ": " + order.total().cents());
  }
}
