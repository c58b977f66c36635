package dev.ts2java.spring.internal.openapi;

import org.springdoc.core.properties.SpringDocConfigProperties;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.env.Environment;

/** Has springdoc describe generated types as they are read and written. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(name = "org.springdoc.core.customizers.GlobalOpenApiCustomizer")
public class SpringdocSetup {
  @Bean
  ComponentNames ts2javaComponentNames(Environment environment) {
    return new ComponentNames(environment.getProperty("springdoc.use-fqn", Boolean.class, false));
  }

  @Bean
  GeneratedTypeConverter ts2javaModelConverter(
      ComponentNames names, ObjectProvider<SpringDocConfigProperties> settings) {
    return new GeneratedTypeConverter(names, () -> settings.getObject().isOpenapi31());
  }

  @Bean
  ComponentWriter ts2javaOpenApiCustomizer(ComponentNames names) {
    return new ComponentWriter(names);
  }
}
