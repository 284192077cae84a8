package org.otolith.models.delay;

import org.otolith.stock.data.Span;

/** The names of the parameters, in the tables and in the model. */
public record Names(Span years, int steps) {
  public static final String SSB0 = "ssb0";
  public static final String THETA = "theta";
  public static final String M = "m";
  public static final String SIGMA_R = "sigma_r";
  public static final String SIGMA_CATCH = "sigma_catch";
  public static final String SIGMA_F = "sigma_f";
  public static final String SIGMA_TREND = "sigma_trend";
  public static final String SIGMA_SEASON = "sigma_season";

  public static String sigmaIndex(String index) {
    return "sigma_index_" + index;
  }

  /** As in recruits_1974, for the year at this place. */
  public String recruits(int y) {
    return "recruits_" + years.at(y);
  }

  /** As in f_1974, or f_1974_04 in the monthly model, for this step from the first. */
  public String f(int t) {
    return "f_" + time(t);
  }

  /** As in season_1974_04. */
  public String season(int t) {
    return "season_" + time(t);
  }

  private String time(int t) {
    int month = t % steps + 1;
    return years.at(t / steps) + (steps == 1 ? "" : (month < 10 ? "_0" : "_") + month);
  }
}
