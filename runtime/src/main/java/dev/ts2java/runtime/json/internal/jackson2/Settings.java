package dev.ts2java.runtime.json.internal.jackson2;

import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import dev.ts2java.runtime.json.internal.overrides.BeanField;
import dev.ts2java.runtime.json.internal.overrides.MixIns;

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
