package dev.lockstep.server.account;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.core.serializer.support.DeserializingConverter;
import org.springframework.core.serializer.support.SerializationFailedException;
import org.springframework.core.serializer.support.SerializingConverter;
import org.springframework.session.config.SessionRepositoryCustomizer;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.stereotype.Component;

/**
 * A session holds serialised objects of Spring's, which another release of it may fail to read.
 * Such a value counts as absent, so an upgrade at worst signs people out.
 */
@Component
class SessionStorage implements SessionRepositoryCustomizer<JdbcIndexedSessionRepository> {
  private static final Logger LOG = LoggerFactory.getLogger(SessionStorage.class);

  private final DeserializingConverter reader = new DeserializingConverter();

  @Override
  @SuppressWarnings(
      "NullAway") // A converter may return null, by a type argument that NullAway ignores.
  public void customize(JdbcIndexedSessionRepository sessions) {
    var conversions = new GenericConversionService();
    conversions.addConverter(Object.class, byte[].class, new SerializingConverter());
    conversions.addConverter(byte[].class, Object.class, this::read);
    sessions.setConversionService(conversions);
  }

  private @Nullable Object read(byte[] bytes) {
    try {
      return reader.convert(bytes);
    } catch (SerializationFailedException e) {
      LOG.debug("Part of a session could not be read", e);
      return null;
    }
  }
}
