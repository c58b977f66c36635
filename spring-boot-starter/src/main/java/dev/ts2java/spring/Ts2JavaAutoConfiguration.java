package dev.ts2java.spring;

import dev.ts2java.runtime.json.jackson2.Jackson2Module;
import dev.ts2java.runtime.json.jackson3.Jackson3Module;
import dev.ts2java.spring.internal.openapi.SpringdocSetup;
import dev.ts2java.spring.internal.web.MvcSetup;
import dev.ts2java.spring.internal.web.WebFluxSetup;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;

/** Sets Jackson, the web stack and springdoc up for generated types, where each is present. */
@AutoConfiguration
@Import({MvcSetup.class, WebFluxSetup.class, SpringdocSetup.class})
public final class Ts2JavaAutoConfiguration {
  Ts2JavaAutoConfiguration() {}

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "com.fasterxml.jackson.databind.ObjectMapper")
  static class Jackson2Setup {
    @Bean
    @ConditionalOnMissingBean
    Jackson2Module ts2javaJackson2Module() {
      return new Jackson2Module();
    }
  }

  @Configuration(proxyBeanMethods = false)
  @ConditionalOnClass(name = "tools.jackson.databind.ObjectMapper")
  static class Jackson3Setup {
    @Bean
    @ConditionalOnMissingBean
    Jackson3Module ts2javaJackson3Module() {
      return new Jackson3Module();
    }
  }
}
