package dev.ts2java.spring.internal.web;

import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.annotation.Configuration;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.ProblemDetail;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.context.request.WebRequest;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Binds enums and answers refused bodies, on Spring MVC. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
@ConditionalOnClass(WebMvcConfigurer.class)
public class MvcSetup {
  /** A class of its own, since its interface may be missing when Spring looks at this one. */
  @Component
  static class Enums implements WebMvcConfigurer {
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

    @ExceptionHandler({
      HttpMessageNotReadableException.class,
      MethodArgumentNotValidException.class,
      HandlerMethodValidationException.class
    })
    ProblemDetail refused(Exception failure, WebRequest request) throws Exception {
      return answer(
          failure,
          failure instanceof HttpMessageNotReadableException
              || failure instanceof MethodArgumentNotValidException
              || failure instanceof HandlerMethodValidationException,
          request.getAttribute(
              HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE, WebRequest.SCOPE_REQUEST));
    }
  }
}
