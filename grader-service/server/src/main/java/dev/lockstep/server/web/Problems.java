package dev.lockstep.server.web;

import static dev.lockstep.server.web.Audience.ANYONE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.files.SizeAdvice;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.servlet.autoconfigure.MultipartProperties;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.CannotCreateTransactionException;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.MaxUploadSizeExceededException;
import org.springframework.web.multipart.MultipartException;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.support.RequestContextUtils;
import tools.jackson.databind.json.JsonMapper;

/** Turns every failure into plain words: a page for browsers, and problem+json for programs. */
@Controller
@ControllerAdvice
@ConditionalOnWebApplication
class Problems implements ErrorController {
  private static final Logger LOG = LoggerFactory.getLogger(Problems.class);

  /** Refusals of an action, which are shown on the page that it was taken from. */
  private static final Set<HttpStatus> MENDABLE =
      Set.of(
          HttpStatus.FORBIDDEN,
          HttpStatus.CONFLICT,
          HttpStatus.UNPROCESSABLE_CONTENT,
          HttpStatus.TOO_MANY_REQUESTS);

  private final JsonMapper json;
  private final String uploadLimit;

  Problems(JsonMapper json, MultipartProperties uploads) {
    this.json = json;
    this.uploadLimit = uploads.getMaxFileSize().toMegabytes() + " MB";
  }

  @ExceptionHandler(Exception.class)
  @Nullable ModelAndView handle(
      Exception failure, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    if (response.isCommitted()) {
      return null;
    }
    Refusal refusal = explain(failure);
    String path = request.getRequestURI();
    Optional<String> back = WayBack.of(request);
    if (back.isPresent() && wantsPage(path, request) && MENDABLE.contains(refusal.status())) {
      RequestContextUtils.getOutputFlashMap(request).put("refusal", refusal.getMessage());
      return new ModelAndView("redirect:" + back.get());
    }
    return show(refusal, path, request, response);
  }

  private static boolean wantsPage(String path, HttpServletRequest request) {
    String accepted = requireNonNullElse(request.getHeader(HttpHeaders.ACCEPT), "");
    return accepted.contains(MediaType.TEXT_HTML_VALUE) && !path.startsWith("/api/v1/");
  }

  /** The servlet container sends here what fails outside a controller. */
  @Allowed(ANYONE)
  @RequestMapping("/error")
  @Nullable ModelAndView error(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Object code = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE);
    HttpStatus status = code instanceof Integer number ? HttpStatus.resolve(number) : null;
    Refusal refusal = usual(requireNonNullElse(status, HttpStatus.NOT_FOUND));
    if (request.getAttribute(RequestDispatcher.ERROR_EXCEPTION) instanceof Exception failure
        && refusal.status().is5xxServerError()) {
      refusal = explain(failure);
    }
    String path = String.valueOf(request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI));
    return show(refusal, path, request, response);
  }

  private Refusal explain(Exception failure) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    if (failure instanceof RefusedException refused) {
      return Refusal.invalid(requireNonNull(refused.getMessage()));
    }
    if (failure instanceof InvalidParameterException parameter) {
      return usual(HttpStatus.valueOf(parameter.getErrorCode()));
    }
    if (failure instanceof MaxUploadSizeExceededException) {
      return usual(HttpStatus.CONTENT_TOO_LARGE);
    }
    if (failure instanceof MultipartException) {
      return new Refusal(
          HttpStatus.BAD_REQUEST, "Send the file as multipart/form-data, in the field \"file\".");
    }
    if (failure instanceof MethodArgumentTypeMismatchException mismatch) {
      return new Refusal(HttpStatus.BAD_REQUEST, "\"" + mismatch.getName() + "\" is not valid.");
    }
    if (failure instanceof ErrorResponse known && known.getStatusCode().is4xxClientError()) {
      HttpStatus status = HttpStatus.valueOf(known.getStatusCode().value());
      String detail = known.getBody().getDetail();
      return status == HttpStatus.NOT_FOUND || detail == null
          ? usual(status)
          : new Refusal(status, detail);
    }
    if (failure instanceof DataAccessResourceFailureException
        || failure instanceof CannotCreateTransactionException) {
      LOG.warn("The database does not answer: {}", failure.getMessage());
      return usual(HttpStatus.SERVICE_UNAVAILABLE);
    }
    LOG.error("A request failed", failure);
    return usual(HttpStatus.INTERNAL_SERVER_ERROR);
  }

  private Refusal usual(HttpStatus status) {
    String message =
        switch (status) {
          case BAD_REQUEST -> "The request could not be read.";
          case UNAUTHORIZED ->
              "Send a token from your account page: as git's password, or as Authorization: Bearer TOKEN.";
          case FORBIDDEN -> "This form has expired. Reload the page and try again.";
          case NOT_FOUND -> "There is no page at this address.";
          case CONTENT_TOO_LARGE ->
              "The upload is too large. The limits are "
                  + uploadLimit
                  + " and 2,000 loose files. "
                  + SizeAdvice.ADVICE;
          case SERVICE_UNAVAILABLE -> "The database does not answer. Try again in a minute.";
          default ->
              status.is5xxServerError()
                  ? "Lockstep had an internal error. It is not your fault. The error is in its log."
                  : status.getReasonPhrase() + ".";
        };
    return new Refusal(status, message);
  }

  private @Nullable ModelAndView show(
      Refusal refusal, String path, HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    HttpStatus status = refusal.status();
    if (wantsPage(path, request)) {
      return new ModelAndView("problem", Map.of("problem", refusal), status);
    }
    response.setStatus(status.value());
    if (path.startsWith("/git/")) {
      // The git command prints an error's body only if it is plain text.
      response.setContentType("text/plain; charset=utf-8");
      response.getOutputStream().write((refusal.getMessage() + "\n").getBytes(UTF_8));
      return null;
    }
    response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
    ProblemDetail problem = ProblemDetail.forStatusAndDetail(status, refusal.getMessage());
    response.getOutputStream().write(json.writeValueAsBytes(problem));
    return null;
  }
}
