package dev.ts2java.runtime.json.internal.jackson3;

import dev.ts2java.runtime.json.internal.overrides.BeanField;
import dev.ts2java.runtime.json.internal.overrides.MixIns;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.cfg.MapperConfig;

/** Brings what the user has told Jackson into the form that both adapters share. */
final class Settings {
  private Settings() {}

  static MixIns mixInsOf(MapperConfig<?> config) {
    return new MixIns(config::findMixInClassFor, config::getDefaultPropertyIgnorals);
  }

  static BeanField fieldOf(BeanProperty property, Class<?> model) {
    return new BeanField(
        property.getName(), property::getAnnotation, model, !property.getType().isContainerType());
  }
}
