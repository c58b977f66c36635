package dev.ts2java.runtime.json.jackson2;

import com.fasterxml.jackson.core.Version;
import dev.ts2java.runtime.json.internal.jackson2.Registration;

/**
 * Makes a mapper of Jackson 2.15 or later read and write generated types and {@code Nullish}. A
 * mapper that looks for modules finds this one by itself.
 */
public final class Jackson2Module extends com.fasterxml.jackson.databind.Module {
  /** Makes the module, which holds no state. */
  public Jackson2Module() {}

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
