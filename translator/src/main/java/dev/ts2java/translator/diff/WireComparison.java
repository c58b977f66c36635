package dev.ts2java.translator.diff;

import dev.ts2java.runtime.js.Json;
import dev.ts2java.translator.diff.shape.Alternative;
import dev.ts2java.translator.diff.shape.Shape;
import dev.ts2java.translator.diff.shape.Structure;
import dev.ts2java.translator.diff.wire.Judge;
import dev.ts2java.translator.diff.wire.Membership;
import dev.ts2java.translator.diff.wire.Step;
import dev.ts2java.translator.diff.wire.Tags;
import dev.ts2java.translator.diff.wire.Trail;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Walks both versions of one named type side by side, and has each difference judged. It stops at
 * any other named type, so a change to that is found there and not at each use.
 */
final class WireComparison {
  /** What the comparisons of all types share. */
  record Context(
      Set<List<Integer>> named, Wording before, Wording after, Judge judge, Findings findings) {}

  /**
   * A place in both versions.
   *
   * @param within what the path cannot say, such as the member of a union
   * @param union the innermost member of a union around it, which may hide a break
   */
  private record Place(
      Finding.Site site,
      List<String> within,
      Trail before,
      Trail after,
      Pairing.@Nullable Match union) {
    Place within(String words) {
      return new Place(
          site, Stream.concat(within.stream(), Stream.of(words)).toList(), before, after, union);
    }
  }

  private record Visit(
      Structure before,
      Structure after,
      String name,
      Pairing.@Nullable Match union,
      List<Object> edge) {}

  private static final String EACH_ITEM = "in each item";
  private static final String EACH_ENTRY = "in each entry";

  private final Context context;
  private final Judge judge;
  private final TypePair type;
  private final Set<Visit> visited = new HashSet<>();
  private final Set<List<Structure>> underWay = new HashSet<>();

  WireComparison(Context context, TypePair type) {
    this.context = context;
    this.judge = context.judge();
    this.type = type;
  }

  void compare(Shape before, Shape after) {
    values(
        new Place(type.site(), List.of(), new Trail(before, null), new Trail(after, null), null));
  }

  private void values(Place place) {
    Shape before = place.before().shape();
    Shape after = place.after().shape();
    boolean isRoot = place.before().outer() == null;
    Pairing pairing =
        new Pairing(
            before,
            after,
            (one, other) ->
                context.named().contains(List.of(one, other))
                    && !(isRoot && type.ids().equals(List.of(one, other))),
            judge);
    if (!pairing.removed.isEmpty() || !pairing.added.isEmpty()) {
      Finding finding = say(place, ofAlternatives(pairing.removed, pairing.added));
      finding.rule(
          Party.OLD_WRITERS, judge.ofValues(pairing.removed, place.before(), place.after()));
      finding.rule(Party.OLD_READERS, judge.ofValues(pairing.added, place.after(), place.before()));
    }
    tolerance(place, before, after);
    pairing.named.forEach(it -> dropped(place, it));
    for (Pairing.Match match : pairing.compared) {
      List<Structure> structures = List.of(match.before().structure(), match.after().structure());
      if (underWay.add(structures)) {
        dropped(place, match);
        parts(memberAt(place, match), match);
        underWay.remove(structures);
      }
    }
  }

  private String ofAlternatives(List<Alternative> removed, List<Alternative> added) {
    if (removed.isEmpty()) {
      return "It now also allows " + context.after().of(added) + ".";
    } else if (added.isEmpty()) {
      return "It no longer allows " + context.before().of(removed) + ".";
    }
    List<Alternative> old = removed.stream().filter(it -> !it.isNull()).toList();
    List<Alternative> current = added.stream().filter(it -> !it.isNull()).toList();
    if (old.size() == 1
        && current.size() == 1
        && removed.size() == added.size()
        && old.get(0).structure().equals(current.get(0).structure())) {
      return Wording.ofChange(old.get(0).checks(), current.get(0).checks());
    }
    String was = context.before().of(removed);
    String is = context.after().of(added);
    return was.equals(is)
        ? "Its rules have changed."
        : "It allowed " + was + ", and now allows " + is + " instead.";
  }

  /** A fallback changes what is read, and nothing that is written. */
  private void tolerance(Place place, Shape before, Shape after) {
    if (hasFallback(before) != hasFallback(after)) {
      say(
          place,
          hasFallback(after)
              ? "It now has a fallback for any other value."
              : "It no longer has a fallback for other values.");
    }
  }

  private static boolean hasFallback(Shape shape) {
    return shape.alternatives().stream()
        .anyMatch(it -> !it.written() && it.structure() == Structure.Scalar.ANY);
  }

  private void dropped(Place place, Pairing.Match match) {
    Judge.Ruling writers =
        judge.ofDropped(match.before(), match.after(), place.before(), place.after());
    Judge.Ruling readers =
        judge.ofDropped(match.after(), match.before(), place.after(), place.before());
    if (!writers.fits() || !readers.fits()) {
      Finding finding =
          say(
              place,
              "A property that one version of "
                  + context.after().of(List.of(match.after()))
                  + " lacks is no longer skipped, since another member of the union declares it.");
      finding.rule(Party.OLD_WRITERS, writers);
      finding.rule(Party.OLD_READERS, readers);
    }
  }

  private Place memberAt(Place place, Pairing.Match match) {
    List<Alternative> others =
        Stream.of(place.before(), place.after())
            .flatMap(it -> it.shape().alternatives().stream())
            .filter(it -> !it.isNull() && !it.equals(match.before()) && !it.equals(match.after()))
            .toList();
    if (others.isEmpty()) {
      return place;
    }
    Place member = new Place(place.site(), place.within(), place.before(), place.after(), match);
    return Tags.of(match.after()).entrySet().stream()
        .filter(
            tag ->
                others.stream()
                    .anyMatch(
                        it ->
                            !Tags.of(it)
                                .getOrDefault(tag.getKey(), tag.getValue())
                                .equals(tag.getValue())))
        .findFirst()
        .map(tag -> member.within("where " + Wording.tag(tag)))
        .orElse(member);
  }

  private void parts(Place place, Pairing.Match match) {
    if (!match.before().checks().equals(match.after().checks())) {
      whole(place, match, Wording.ofChange(match.before().checks(), match.after().checks()));
    }
    if (match.before().structure() instanceof Structure.Items before
        && match.after().structure() instanceof Structure.Items after) {
      items(place, match, before, after);
    } else if (match.before().structure() instanceof Structure.Properties before
        && match.after().structure() instanceof Structure.Properties after) {
      properties(place, match, before, after);
    }
  }

  private void whole(Place place, Pairing.Match match, String sentence) {
    Finding finding = say(place, sentence);
    finding.rule(
        Party.OLD_WRITERS,
        judge.ofWhole(match.before(), match.after(), place.before(), place.after()));
    finding.rule(
        Party.OLD_READERS,
        judge.ofWhole(match.after(), match.before(), place.after(), place.before()));
  }

  private void items(
      Place place, Pairing.Match match, Structure.Items before, Structure.Items after) {
    if (!Wording.lengthOf(before).equals(Wording.lengthOf(after))) {
      whole(
          place,
          match,
          "Its length was "
              + Wording.lengthOf(before)
              + ", and is now "
              + Wording.lengthOf(after)
              + ".");
    }
    boolean isTuple =
        Stream.of(before, after)
            .anyMatch(it -> !it.content().first().isEmpty() || !it.content().last().isEmpty());
    for (Step step : Step.shared(before, after)) {
      Shape old = before.content().at(step.index(), step.length());
      Shape current = after.content().at(step.index(), step.length());
      Place item =
          new Place(
              place.site(),
              place.within(),
              place.before().into(match.before(), step, old),
              place.after().into(match.after(), step, current),
              place.union());
      values(item.within(isTuple ? "in item " + step.index() : EACH_ITEM));
    }
  }

  private void properties(
      Place place, Pairing.Match match, Structure.Properties before, Structure.Properties after) {
    if (before.content().closed() != after.content().closed()) {
      say(
          place,
          after.content().closed()
              ? "It now refuses undeclared properties."
              : "It no longer refuses undeclared properties.");
    }
    Set<String> names = new LinkedHashSet<>(before.content().named().keySet());
    names.addAll(after.content().named().keySet());
    List<String> within =
        place.within().stream()
            .filter(it -> !it.equals(EACH_ITEM) && !it.equals(EACH_ENTRY))
            .toList();
    for (String name : names) {
      Structure.Property old = before.content().named().get(name);
      Structure.Property current = after.content().named().get(name);
      Finding.Site site =
          place
              .site()
              .at(name, old == null ? null : old.span(), current == null ? null : current.span());
      if (visited.add(new Visit(before, after, name, place.union(), edgeInto(place)))) {
        property(
            new Place(site, within, place.before(), place.after(), place.union()),
            match,
            name,
            old != null,
            current != null);
      }
    }
    for (Step step : Step.undeclared(before, after)) {
      boolean had = !Membership.drops(before, step.name());
      boolean has = !Membership.drops(after, step.name());
      if (had && has) {
        values(into(place.within(EACH_ENTRY), match, step.name(), true, true));
      } else {
        oneSided(
            place,
            match,
            step.name(),
            "It "
                + (has ? "now has" : "no longer has")
                + " entries with keys such as "
                + Json.stringify(step.name())
                + ".");
      }
    }
  }

  /** The parts of a pair are compared once for each property that leads to it. */
  private static List<Object> edgeInto(Place place) {
    Trail.Outer outer = place.before().outer();
    return outer == null ? List.of() : List.of(outer.whole().structure(), outer.step());
  }

  private void property(Place object, Pairing.Match match, String name, boolean had, boolean has) {
    Place place = into(object, match, name, true, true);
    Shape before = place.before().shape();
    Shape after = place.after().shape();
    if (had != has) {
      Shape shape = has ? after : before;
      String kind =
          shape.equals(Shape.ABSENT)
              ? "A ban on it"
              : shape.optional() ? "An optional property" : "A required property";
      oneSided(object, match, name, kind + (has ? " was added." : " was removed."));
      return;
    }
    if (before.optional() != after.optional()) {
      Finding finding =
          say(place, after.optional() ? "It became optional." : "It became required.");
      if (after.optional()) {
        finding.rule(Party.OLD_READERS, judge.ofAbsence(place.after(), place.before()));
      } else {
        finding.rule(Party.OLD_WRITERS, judge.ofAbsence(place.before(), place.after()));
      }
    }
    values(place);
  }

  /**
   * A name that only one version declares. The other skips it, refuses it or has an index for it.
   */
  private void oneSided(Place object, Pairing.Match match, String name, String sentence) {
    Finding finding = say(object, sentence);
    Place oldWrites = into(object, match, name, true, false);
    Place newWrites = into(object, match, name, false, true);
    judge(finding, Party.OLD_WRITERS, oldWrites.before(), oldWrites.after());
    judge(finding, Party.OLD_READERS, newWrites.after(), newWrites.before());
  }

  private void judge(Finding finding, Party party, Trail writer, Trail reader) {
    if (writer.shape().optional()) {
      finding.rule(party, judge.ofAbsence(writer, reader));
    }
    finding.rule(party, judge.ofValues(writer.shape().alternatives(), writer, reader));
  }

  private static Place into(
      Place object, Pairing.Match match, String name, boolean oldWrites, boolean newWrites) {
    return new Place(
        object.site(),
        object.within(),
        into(object.before(), match.before(), name, oldWrites),
        into(object.after(), match.after(), name, newWrites),
        object.union());
  }

  private static Trail into(Trail trail, Alternative whole, String name, boolean writes) {
    Structure.Properties object = (Structure.Properties) whole.structure();
    return trail.into(
        whole,
        Step.to(name),
        writes ? Membership.written(object, name) : Membership.read(object, name));
  }

  private Finding say(Place place, String sentence) {
    Finding finding = context.findings().at(type.key(), place.site());
    String within = String.join(", ", place.within());
    finding.wire.add(
        within.isEmpty()
            ? sentence
            : Character.toUpperCase(within.charAt(0))
                + within.substring(1)
                + ", "
                + Character.toLowerCase(sentence.charAt(0))
                + sentence.substring(1));
    return finding;
  }
}
