package app;

import com.fasterxml.jackson.databind.ObjectMapper;
import shop.Order;

public class Main {
  public static void main(String[] args) throws Exception {
    ObjectMapper mapper = new ObjectMapper().findAndRegisterModules();
    Order order = mapper.readValue("{\"id\": \"a1\", \"note\": null}", Order.class);
    System.out.println(order.id() + " clears its note: " + order.note().isNull());
  }
}
