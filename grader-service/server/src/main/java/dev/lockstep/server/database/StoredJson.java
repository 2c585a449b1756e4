package dev.lockstep.server.database;

import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.json.JsonMapper;

/** Records that the database holds as JSON. A later release may add a field to one, or drop one. */
public final class StoredJson {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .build();

  private StoredJson() {}

  public static byte[] write(Object value) {
    return JSON.writeValueAsBytes(value);
  }

  /** A field that was not stored is null, zero or false. */
  public static <T> T read(byte[] stored, Class<T> type) {
    return JSON.readValue(stored, type);
  }
}
