package dev.lockstep.server.web;

import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.stereotype.Component;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;

/** Gives every template the variables {@code format} and {@code site}. */
@Component
@ConditionalOnWebApplication
class TemplateHelpers {
  TemplateHelpers(ThymeleafViewResolver views, Site site) {
    views.addStaticVariable("format", new Formats());
    views.addStaticVariable("site", site);
  }
}
