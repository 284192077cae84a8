package org.otolith.formats.asap;

/** What a field's numbers must be, whatever the rest of the file says. */
enum Rule {
  ANY("a number", -Double.MAX_VALUE, Double.MAX_VALUE, false),
  AMOUNT("a number of at least 0", 0, Double.MAX_VALUE, false),
  SHARE("a number from 0 to 1", 0, 1, false),
  WHOLE("a whole number", -Integer.MAX_VALUE, Integer.MAX_VALUE, true),
  COUNT("a whole number of at least 0", 0, Integer.MAX_VALUE, true),
  NATURAL("a whole number of at least 1", 1, Integer.MAX_VALUE, true),
  YEAR("a year", -9999, 9999, true),
  SWITCH("0 or 1", 0, 1, true),
  ONE_OR_TWO("1 or 2", 1, 2, true),
  ONE_TO_THREE("1, 2 or 3", 1, 3, true),
  CHECK("-23456", -23456, -23456, true);

  private final String description;
  private final double least;
  private final double most;
  private final boolean whole;

  Rule(String description, double least, double most, boolean whole) {
    this.description = description;
    this.least = least;
    this.most = most;
    this.whole = whole;
  }

  boolean allows(double number) {
    return number >= least && number <= most && (!whole || number == Math.rint(number));
  }

  String description() {
    return description;
  }
}
