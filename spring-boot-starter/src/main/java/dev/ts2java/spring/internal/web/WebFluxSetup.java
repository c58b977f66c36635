package dev.ts2java.spring.internal.web;

import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Configuration;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebInputException;

/** Binds enums and answers refused bodies, on WebFlux. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
@ConditionalOnClass(WebFluxConfigurer.class)
public class WebFluxSetup {
  /** A class of its own, since its interface may be missing when Spring looks at this one. */
  @Component
  static class Enums implements WebFluxConfigurer {
    @Override
    public void addFormatters(FormatterRegistry registry) {
      registry.addConverter(new EnumConverter());
    }
  }

  @RestControllerAdvice
  static class Advice extends BodyAdvice {
    Advice(BeanFactory beans) {
      super(beans);
    }

    @ExceptionHandler({ServerWebInputException.class, HandlerMethodValidationException.class})
    ProblemDetail refused(Exception failure, ServerWebExchange exchange) throws Exception {
      return answer(
          failure,
          failure instanceof ServerWebInputException
              || failure instanceof HandlerMethodValidationException,
          exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE));
    }
  }
}
