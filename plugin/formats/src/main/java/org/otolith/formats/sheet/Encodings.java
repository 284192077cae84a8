package org.otolith.formats.sheet;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.otolith.stock.InputException;
import org.otolith.stock.check.Words;

/** Turns bytes into text. A legacy encoding is never chosen in silence. */
public final class Encodings {
  private static final Charset UTF_32LE = Charset.forName("UTF-32LE");

  private Encodings() {}

  private record Reading(String encoding, String text, boolean likely) {}

  /**
   * Decodes and parses a file. Where several encodings are as likely, the file is still accepted if
   * they all parse to the same result, as when only a title has foreign letters.
   */
  public static <T> T parse(
      byte[] bytes,
      String file,
      ReadOptions options,
      Consumer<String> warnings,
      Function<String, T> parser) {
    Optional<String> known = unicode(bytes, file).or(() -> chosen(bytes, file, options));
    if (known.isPresent()) {
      return parser.apply(checked(known.get(), file));
    }
    List<Reading> readings = legacy(bytes);
    if (readings.isEmpty()) {
      throw InputException.at(
          file,
          "it is not text in UTF-8, UTF-16, CP949, Shift-JIS or Windows-1252",
          "Save it as UTF-8, or give the setting encoding");
    }
    T result = parser.apply(checked(readings.get(0).text(), file));
    for (Reading other : readings.subList(1, readings.size())) {
      if (!parsesTo(result, parser, other.text())) {
        throw InputException.at(
            file,
            "its encoding is ambiguous: " + sample(readings.get(0)) + " but " + sample(other),
            "Give the setting encoding, or save the file as UTF-8");
      }
    }
    warnings.accept(
        file
            + " is not Unicode: "
            + sample(readings.get(0))
            + ". If that is wrong, give the setting encoding.");
    return result;
  }

  private static <T> boolean parsesTo(T expected, Function<String, T> parser, String text) {
    try {
      return expected.equals(parser.apply(text));
    } catch (InputException e) {
      return false;
    }
  }

  private static String checked(String text, String file) {
    if (text.indexOf('\0') >= 0) {
      throw InputException.at(
          file,
          "it holds zero bytes, so it is damaged or not a text file",
          "Save it again as CSV or .xlsx");
    }
    int from = text.startsWith("\uFEFF") ? 1 : 0;
    // DOS programs end a file with Ctrl-Z.
    return text.substring(from, text.length() - (text.endsWith("\u001a") ? 1 : 0));
  }

  private static Optional<String> unicode(byte[] bytes, String file) {
    Optional<Charset> marked = marked(bytes);
    if (marked.isEmpty()) {
      return decode(bytes, StandardCharsets.UTF_8);
    }
    return Optional.of(
        decode(bytes, marked.get())
            .orElseThrow(
                () ->
                    InputException.at(
                        file,
                        "it begins as " + marked.get() + " but is damaged or cut off",
                        "Save it again")));
  }

  private static Optional<String> chosen(byte[] bytes, String file, ReadOptions options) {
    return options
        .encoding()
        .map(
            charset ->
                decode(bytes, charset)
                    .orElseThrow(
                        () ->
                            InputException.at(
                                file,
                                "it is not valid " + charset,
                                "Correct the setting encoding")));
  }

  private static Optional<Charset> marked(byte[] bytes) {
    String head = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
    if (head.startsWith("efbbbf")) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    if (head.equals("fffe0000")) {
      return Optional.of(UTF_32LE);
    }
    if (head.startsWith("fffe") || head.startsWith("feff")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    // Unmarked UTF-16 shows itself by the zero half of every digit.
    int[] zeros = new int[2];
    int sampled = Math.min(bytes.length, 2000);
    for (int i = 0; i < sampled; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) * 4 > sampled) {
      return Optional.of(
          zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
    }
    return Optional.empty();
  }

  private static Optional<String> decode(byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    if (text.indexOf('\uFFFD') < 0) {
      return Optional.of(text);
    }
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** The likely readings or, if none is likely, all the possible ones. */
  private static List<Reading> legacy(byte[] bytes) {
    List<Reading> all = new ArrayList<>();
    decode(bytes, Charset.forName("windows-1252"))
        .ifPresent(text -> all.add(new Reading("windows-1252", text, western(text))));
    decode(bytes, Charset.forName("x-windows-949"))
        .ifPresent(text -> all.add(new Reading("cp949", text, korean(text))));
    decode(bytes, Charset.forName("windows-31j"))
        .ifPresent(text -> all.add(new Reading("shift-jis", text, japanese(text))));
    List<Reading> likely = all.stream().filter(Reading::likely).toList();
    return likely.isEmpty() ? all : likely;
  }

  /** Accented letters and typographic marks, seldom side by side. */
  private static boolean western(String text) {
    return !Pattern.compile(
            "[^\\x00-\\x7fÀ-ÿŠšŒœŽž‘’“”–—…€£°±µ²³·‰©®«»½\u00a0]|[^\\x00-\\x7f]{4}|[^\\x00-\\x7fÀ-ÿ\u00a0][À-ÿ](?![a-zA-Z])|[À-ÿ][^\\x00-\\x7fÀ-ÿ\u00a0’”»…]")
        .matcher(text)
        .find();
  }

  /** Only the everyday syllables and signs of KS X 1001: other bytes decode to rare syllables. */
  private static boolean korean(String text) {
    return Charset.forName("EUC-KR").newEncoder().canEncode(text)
        && Pattern.compile("[\\p{IsHangul}\uFF01-\uFF5E]").matcher(text).find();
  }

  /** No half-width kana, which is how Korean decodes, and no lone kanji inside a Latin word. */
  private static boolean japanese(String text) {
    return !Pattern.compile(
            "[\uFF61-\uFF9F\\p{Co}]|[a-z]\\p{IsHan}(?![^\\x00-\\x7f])|(?<![^\\x00-\\x7f])\\p{IsHan}[a-z]")
        .matcher(text)
        .find();
  }

  private static String sample(Reading reading) {
    List<String> lines =
        reading.text().lines().takeWhile(line -> line.chars().allMatch(c -> c < 128)).toList();
    String line = reading.text().lines().skip(lines.size()).findFirst().orElse("");
    return "as "
        + reading.encoding()
        + ", line "
        + (lines.size() + 1)
        + " reads "
        + Words.quote(line);
  }
}
