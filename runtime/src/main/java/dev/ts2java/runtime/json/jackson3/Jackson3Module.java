package dev.ts2java.runtime.json.jackson3;

import dev.ts2java.runtime.json.internal.jackson3.Registration;
import tools.jackson.core.Version;
import tools.jackson.databind.JacksonModule;

/**
 * Makes a mapper of Jackson 3.0 or later read and write generated types and {@code Nullish}. A
 * mapper that looks for modules finds this one by itself.
 */
public final class Jackson3Module extends JacksonModule {
  /** Makes the module, which holds no state. */
  public Jackson3Module() {}

  @Override
  public String getModuleName() {
    return "ts2java";
  }

  @Override
  public Version version() {
    return Version.unknownVersion();
  }

  @Override
  public void setupModule(SetupContext context) {
    Registration.addTo(context);
  }
}
