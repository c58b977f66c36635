package dev.ts2java.conformance.cases;

/** The same for {@code docs/idioms.md}. */
class MappingPageOfIdiomsTest extends MappingPageTest {
  @Override
  String name() {
    return "idioms";
  }
}
