package org.otolith.testing;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Random;

/** Damages a file as typing, copying and cutting off do, for property tests of parsers. */
public final class Damage {
  private static final byte[] LIKELY =
      "0123456789.,;-+eE\"'# \t\r\n<>/{}[]:".getBytes(StandardCharsets.US_ASCII);

  private Damage() {}

  /** A copy with one to three changes. */
  public static byte[] of(byte[] original, Random random) {
    byte[] bytes = original;
    for (int changes = 1 + random.nextInt(3); changes > 0 && bytes.length > 0; changes--) {
      bytes = once(bytes, random);
    }
    return bytes;
  }

  private static byte[] once(byte[] bytes, Random random) {
    int at = random.nextInt(bytes.length);
    int span = Math.min(bytes.length - at, 1 + random.nextInt(12));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, at);
    int resume =
        switch (random.nextInt(10)) {
          case 0 -> bytes.length;
          case 1, 2 -> at + span;
          case 3, 4 -> {
            out.write(bytes, at, span);
            yield at;
          }
          case 5 -> {
            out.write(random.nextInt(256));
            yield at + 1;
          }
          default -> {
            out.write(LIKELY[random.nextInt(LIKELY.length)]);
            yield at + random.nextInt(2);
          }
        };
    out.write(bytes, resume, bytes.length - resume);
    return out.toByteArray();
  }
}
