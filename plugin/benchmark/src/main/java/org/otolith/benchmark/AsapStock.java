package org.otolith.benchmark;

import org.otolith.stock.Stock;

/** The five real assessments, with ASAP3's objective and its CPU seconds on the first machine. */
public enum AsapStock {
  YELLOWTAIL("yellowtail", "ex1_SNEMAYT.dat", 12035.267646, 0.70),
  WINTER_FLOUNDER("snema-winter-flounder", "SNEMAWINTER_ASAP.dat", 2125.256078, 0.92),
  HERRING("atlantic-herring", "RunBupdate_NoLC_Final_FixFall.DAT", 6328.471470, 1.62),
  POLLOCK("pollock", "POLLOCK_ASAP.dat", 14378.523283, 2.66),
  BLUEFISH("bluefish", "bluefish_23.dat", 7286.610385, 2.68);

  final String folder;
  final String file;
  final double objective;
  final double seconds;

  AsapStock(String folder, String name, double objective, double seconds) {
    this.folder = folder;
    this.file = "asap3/" + folder + "/" + name;
    this.objective = objective;
    this.seconds = seconds;
  }

  Stock read() {
    return Stocks.read(file);
  }
}
