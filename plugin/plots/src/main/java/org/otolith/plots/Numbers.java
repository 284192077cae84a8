package org.otolith.plots;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as people read them, the same in every locale: 12,300 and 0.0456 and 1.2×10⁹. */
public final class Numbers {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Numbers() {}

  /** The value to three significant digits, but with all its whole digits; a dash for NaN. */
  public static String readable(double value) {
    return readable(value, 3);
  }

  /** The value to that many significant digits, but with all its whole digits. */
  public static String readable(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return fixed(value, 0);
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(digits));
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= 9 || exponent < -4) {
      return plain(rounded.movePointLeft(exponent).stripTrailingZeros()) + timesTenTo(exponent);
    }
    return exponent >= digits ? fixed(value, 0) : plain(rounded.stripTrailingZeros());
  }

  /** The value with that many digits after the point and commas between thousands. */
  public static String fixed(double value, int decimals) {
    if (Double.isNaN(value)) {
      return "–";
    } else if (Double.isInfinite(value)) {
      return value > 0 ? "∞" : "−∞";
    }
    return plain(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP));
  }

  /** A share as a whole percentage. Only certainty reads 0% or 100%; near it is "<1%", ">99%". */
  public static String percent(double share) {
    if (share > 0 && share < 0.005) {
      return "<1%";
    } else if (share >= 0.995 && share < 1) {
      return ">99%";
    }
    return Double.isNaN(share) ? "–" : fixed(100 * share, 0) + "%";
  }

  static String plain(BigDecimal value) {
    StringBuilder text = new StringBuilder(value.abs().toPlainString());
    int point = text.indexOf(".");
    for (int i = (point < 0 ? text.length() : point) - 3; i > 0; i -= 3) {
      text.insert(i, ',');
    }
    return (value.signum() < 0 ? text.insert(0, '−') : text).toString();
  }

  static String timesTenTo(int exponent) {
    StringBuilder text = new StringBuilder("×10");
    for (char c : Integer.toString(exponent).toCharArray()) {
      text.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0'));
    }
    return text.toString();
  }
}
