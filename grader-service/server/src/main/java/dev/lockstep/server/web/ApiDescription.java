package dev.lockstep.server.web;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.PathParameter;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.web.util.UriTemplate;

/** The parts of the OpenAPI document that cannot be derived from the controllers. */
@Configuration(proxyBeanMethods = false)
class ApiDescription {
  @Bean
  OpenAPI api() {
    SecurityScheme token = new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer");
    return new OpenAPI()
        .info(
            new Info()
                .title("Lockstep")
                .version("1")
                .description("Make a token on your account page. Errors are problem+json."))
        .components(new Components().addSecuritySchemes("token", token))
        .addSecurityItem(new SecurityRequirement().addList("token"));
  }

  /** Gates read the path variables, so the controllers do not declare them. */
  @Bean
  OpenApiCustomizer pathVariables() {
    return api ->
        api.getPaths()
            .forEach(
                (path, item) -> {
                  for (String name : new UriTemplate(path).getVariableNames()) {
                    item.addParametersItem(
                        new PathParameter().name(name).schema(new StringSchema()));
                  }
                });
  }
}
