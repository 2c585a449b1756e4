package dev.lockstep.server;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

/** Every route that the running application has, with its path filled in for one classroom. */
final class Routes {
  private Routes() {}

  /** The key is as the controller declares it, such as {@code GET /courses/{course}}. */
  record Route(String key, String method, String path) {
    Reply call(Client client) {
      if (method.equals("GET")) {
        return client.get(path);
      }
      return path.startsWith("/api/") ? client.upload(path, Map.of()) : client.post(path);
    }
  }

  /** Path variables with no value given are 0. */
  static List<Route> of(RunningService service, Map<String, Object> values) {
    var mapping =
        service
            .application()
            .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class);
    List<Route> routes = new ArrayList<>();
    for (var info : mapping.getHandlerMethods().keySet()) {
      Set<RequestMethod> methods = info.getMethodsCondition().getMethods();
      for (String pattern : info.getPatternValues()) {
        String path =
            Pattern.compile("\\{(\\w+)}")
                .matcher(pattern)
                .replaceAll(name -> values.getOrDefault(name.group(1), 0).toString());
        for (RequestMethod method : methods.isEmpty() ? Set.of(RequestMethod.GET) : methods) {
          routes.add(new Route(method + " " + pattern, method.name(), path));
        }
      }
    }
    routes.sort(Comparator.comparing(Route::key));
    return routes;
  }

  static Map<String, Object> values(Classroom room, long submission) {
    return new HashMap<>(
        Map.of(
            "course",
            room.course.name(),
            "assignment",
            "scanner",
            "submission",
            submission,
            "username",
            room.student.username,
            "subject",
            "regex",
            "number",
            1));
  }
}
