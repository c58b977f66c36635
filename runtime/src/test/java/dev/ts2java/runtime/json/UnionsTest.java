package dev.ts2java.runtime.json;

import static dev.ts2java.runtime.json.JsonChecks.BOTH;
import static dev.ts2java.runtime.json.JsonChecks.quoted;
import static dev.ts2java.runtime.json.JsonChecks.reads;
import static dev.ts2java.runtime.json.JsonChecks.refuses;
import static dev.ts2java.runtime.json.JsonChecks.roundTrips;
import static dev.ts2java.runtime.json.JsonChecks.same;
import static dev.ts2java.runtime.json.JsonChecks.writes;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

public class UnionsTest {
  @JsonModel
  public sealed interface Event permits IssueEvent, Push {}

  @JsonModel
  public sealed interface IssueEvent extends Event permits Opened, Closed {}

  @JsonModel
  public record Opened(String title) implements IssueEvent {
    @JsonProperty(value = "action", index = 0)
    public @JsonLiteral("opened") String action() {
      return "opened";
    }
  }

  @JsonModel
  public record Closed(@JsonLiteral({"closed", "merged"}) String action, double code)
      implements IssueEvent {}

  @JsonModel
  public record Push(List<String> commits) implements Event {}

  @Test
  void aTagChoosesTheMember() throws Exception {
    same(Event.class, "{'action':'opened','title':'t'}", new Opened("t"));
    reads(Event.class, "{'title':'t','code':1,'action':'merged'}", new Closed("merged", 1));
    reads(Event.class, "{'action':'opened','commits':[]}", new Push(List.of()));
  }

  @Test
  void theLastOfDuplicateKeysWins() throws Exception {
    reads(
        IssueEvent.class,
        "{'action':'opened','code':1,'action':'closed'}",
        new Closed("closed", 1));
    reads(IssueEvent.class, "{'action':'opened','title':[],'title':'t'}", new Opened("t"));
    refuses(
        IssueEvent.class,
        "{'action':'opened','title':1,'title':'t','title':2}",
        "$.title: expected a string, found 2");
    reads(
        Post.class,
        "{'author':{'id':'i','name':'n','mail':'m'},'note':'x','note':'y','author':{'id':'j'}}",
        new Brief(new Id("j"), Optional.of("y")));
  }

  @Test
  void theTaggedMembersOwnFailureIsReported() {
    refuses(
        IssueEvent.class,
        "{'action':'opened','code':1}",
        "$.title: expected a string, found nothing");
    refuses(
        Event.class,
        "{'action':'opened','commits':[1]}",
        "$.title: expected a string, found nothing");
  }

  @Test
  void aWrongTagListsTheAllowedOnes() {
    String allowed = "$.action: expected 'opened', 'closed' or 'merged', found ";
    refuses(IssueEvent.class, "{'action':'x'}", allowed + "'x'");
    refuses(IssueEvent.class, "{'action':{}}", allowed + "an object");
    refuses(IssueEvent.class, "{}", allowed + "nothing");
  }

  @JsonModel
  public sealed interface Reply permits Good, Bad {}

  @JsonModel
  public record Good(@Nullable Void error, @JsonOptional @Nullable @JsonLiteral(numbers = 1) Long v)
      implements Reply {}

  @JsonModel
  public record Bad(@JsonLiteral(booleans = true) boolean error, @JsonLiteral(numbers = 2) long v)
      implements Reply {}

  @Test
  void nullAbsenceNumbersAndBooleansAreTags() throws Exception {
    same(Reply.class, "{'error':null}", new Good(null, null));
    reads(Reply.class, "{'error':true,'v':2.0}", new Bad(true, 2));
    refuses(Reply.class, "{'error':false}", "$.error: expected null or true, found false");
    refuses(Reply.class, "{'error':true,'v':1}", "$.v: expected 2, found 1");
  }

  @JsonModel
  public record Id(String id) {}

  @JsonModel
  public record Named(String id, String name, String mail) {}

  @JsonModel
  public sealed interface Post permits Brief, Twin, Full {}

  @JsonModel
  public record Brief(Id author, Optional<String> note) implements Post {}

  @JsonModel
  public record Twin(Id author) implements Post {}

  @JsonModel
  public record Full(Named author) implements Post {}

  @Test
  void theMemberThatDropsTheFewestPropertiesWins() throws Exception {
    reads(
        Post.class,
        "{'author':{'id':'i','name':'n','mail':'m'},'note':'x'}",
        new Full(new Named("i", "n", "m")));
    reads(Post.class, "{'author':{'id':'i'},'x':1}", new Brief(new Id("i"), Optional.empty()));
  }

  @JsonModel
  public sealed interface Tray permits Sized, Labelled {}

  @JsonModel
  public sealed interface Bag permits Sized, Counts {}

  @JsonModel
  public record Sized(Optional<Double> size) implements Tray, Bag {}

  @JsonModel
  public record Labelled(String id, Optional<String> label) implements Tray {}

  @JsonModel
  public record Counts(String id, Optional<String> label, @JsonOthers Map<String, String> others)
      implements Bag {}

  /** tsc 6.0.3 refuses and accepts the same values as literals. */
  @Test
  void aPropertyOfAnotherMemberMustFitThatMember() throws Exception {
    refuses(Post.class, "{'author':{'id':'i'},'note':1}", "$.note: expected a string, found 1");
    refuses(Tray.class, "{'size':1,'label':2}", "$.label: expected a string, found 2");
    reads(Tray.class, "{'size':1,'label':'l'}", new Sized(Optional.of(1.0)));
    reads(
        Bag.class,
        "{'id':'i','size':'wide'}",
        new Counts("i", Optional.empty(), Map.of("size", "wide")));
  }

  @Test
  void withoutATagTheDeepestFailureIsReported() {
    refuses(
        Post.class,
        "{'note':1,'author':{'id':2}}",
        "$.author.id: expected a string, found 2 (no member of UnionsTest.Post fits; this is for UnionsTest.Twin)");
  }

  @JsonModel
  public sealed interface Setting permits Setting.OfAny, Level, Setting.OfString, Animal {
    @JsonModel(shape = JsonModel.Shape.VALUE)
    record OfAny(@JsonNonPrimitive Object value) implements Setting {}

    @JsonModel(shape = JsonModel.Shape.VALUE)
    record OfString(String value) implements Setting {}
  }

  @JsonModel
  @JsonEnum
  public enum Level implements Setting {
    LOW;

    public String value() {
      return "low";
    }
  }

  @JsonModel(implementation = Animal.Impl.class)
  public non-sealed interface Animal extends Setting {
    String name();

    @JsonModel
    record Impl(String name) implements Animal {}
  }

  @JsonModel
  public record Config(Setting setting) {}

  @Test
  void membersCanBeEnumsWrappersAndInterfaces() throws Exception {
    same(Config.class, "{'setting':'low'}", new Config(Level.LOW));
    same(Config.class, "{'setting':'high'}", new Config(new Setting.OfString("high")));
    same(Config.class, "{'setting':{'name':'a'}}", new Config(new Animal.Impl("a")));
    same(
        Config.class, "{'setting':{'name':1}}", new Config(new Setting.OfAny(Map.of("name", 1.0))));
    writes(new Config((Animal) () -> "own"), "{'setting':{'name':'own'}}");
    refuses(
        Config.class,
        "{'setting':1}",
        "$.setting: expected 'low', a string, an object or an array, found 1");
  }

  @JsonModel
  public sealed interface OneOrMany<T> {
    @JsonModel(shape = JsonModel.Shape.VALUE)
    record OfT<T>(T value) implements OneOrMany<T> {}

    @JsonModel(shape = JsonModel.Shape.VALUE)
    record OfList<E>(List<E> value) implements OneOrMany<E> {}
  }

  @JsonModel
  public record Bound(OneOrMany<@Nullable String> nullable, OneOrMany<Optional<Double>> optional) {}

  @Test
  void aGenericUnionBindsItsMembers() throws Exception {
    same(
        Bound.class,
        "{'nullable':null}",
        new Bound(new OneOrMany.OfT<>(null), new OneOrMany.OfT<>(Optional.empty())));
    roundTrips(Bound.class, "{'nullable':['a',null],'optional':1}");
    refuses(Bound.class, "{'nullable':[1]}", "$.nullable[0]: expected a string or null, found 1");
    refuses(
        Bound.class,
        "{'nullable':'a','optional':null}",
        "$.optional: expected a number or an array, found null");
  }

  private static final AtomicInteger built = new AtomicInteger();

  @JsonModel
  public sealed interface Chain permits Left, Right, Plain {}

  @JsonModel
  public record Left(Optional<Chain> next) implements Chain {
    public Left {
      built.incrementAndGet();
    }
  }

  @JsonModel
  public record Right(Optional<Chain> next) implements Chain {
    public Right {
      built.incrementAndGet();
    }
  }

  @JsonModel
  public record Plain(Optional<Plain> next) implements Chain {
    public Plain {
      built.incrementAndGet();
    }
  }

  @Test
  void nestedUnionsDoLinearWork() throws Exception {
    int depth = 400;
    built.set(0);
    Object chain =
        BOTH.get(0)
            .read(
                quoted("{'x':1,'next':".repeat(depth - 1) + "{'x':1}" + "}".repeat(depth - 1)),
                Chain.class);
    assertThat(chain).isInstanceOf(Left.class);
    assertThat(built.get()).isBetween(3 * depth, 4 * depth);
  }
}
