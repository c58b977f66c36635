package optionnames;

import static org.assertj.core.api.Assertions.assertThat;

import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;

public final class Usage {
  private Usage() {}

  public static void javaBeansFindsTheGetters() throws IntrospectionException {
    assertThat(Introspector.getBeanInfo(Ticket.class).getPropertyDescriptors())
        .extracting(PropertyDescriptor::getName)
        .containsExactly("class", "created", "label", "locked", "open", "reactions");
    assertThat(Introspector.getBeanInfo(Base.Impl.class).getPropertyDescriptors())
        .extracting(PropertyDescriptor::getName)
        .containsExactly("class", "created");
  }

  public static void gettersGiveWhatAccessorsDo() {
    Ticket.Votes votes = new Ticket.Votes(2, Ticket.Votes.State.BUSY);
    Event event = new Event.A(5);
    assertThat(votes.getUp()).isEqualTo(2);
    assertThat(event.getTime()).isEqualTo(5);
  }
}
