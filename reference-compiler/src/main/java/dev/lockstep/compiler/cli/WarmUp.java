package dev.lockstep.compiler.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;

/**
 * Runs every phase once. {@code bin/refc} records the classes that this loads in a
 * class-data-sharing archive, which later runs map instead of loading them.
 */
final class WarmUp {
  private WarmUp() {}

  public static void main(String[] arguments) {
    for (FileType type : FileTypes.all()) {
      for (String extension : type.extensions()) {
        byte[] sample = type.sample(extension).getBytes(UTF_8);
        for (Phase phase : type.phases()) {
          List<String> call = List.of(phase.name(), "sample." + extension);
          Refc.capture(call, sample, new byte[0]);
          for (Option option : phase.options()) {
            for (String choice : option.choices()) {
              List<String> longer = new ArrayList<>(call);
              longer.addAll(List.of(option.name(), choice));
              Refc.capture(longer, sample, new byte[0]);
            }
          }
        }
      }
    }
  }
}
