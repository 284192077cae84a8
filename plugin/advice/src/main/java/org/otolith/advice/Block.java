package org.otolith.advice;

/** Some runs, stepped side by side under one regime. Its memory does not grow with the years. */
final class Block {
  /** Rounds of R = g(SSB) where recruits of age 0 are themselves part of the SSB. */
  static final int SELF_SPAWNING_ROUNDS = 16;

  private final Response response;
  private final Outset outset;
  private final StockRecruit curve;

  /** The latest years' recruits and SSB, each a ring indexed by year. */
  private final double[][] recruits;

  private final double[][] ssb;

  /** The recruits of all earlier years, each discounted as in a plus group. */
  private final double[] tail;

  private final double[] spawners;
  private final double[] lastBiomass;
  private final double[] lastYield;
  private final int last;

  /** Runs to the end. {@code luck[year][run]} is recruitment relative to the curve. */
  Block(Response response, Outset outset, StockRecruit curve, double[][] luck) {
    this.response = response;
    this.outset = outset;
    this.curve = curve;
    int runs = luck[0].length;
    last = luck.length - 1;
    recruits = new double[response.tailAge()][runs];
    ssb = new double[outset.recruitAge() + 1][runs];
    tail = new double[runs];
    spawners = new double[runs];
    lastBiomass = Lanes.filled(runs, response.ofOutset(last).biomass());
    lastYield = Lanes.filled(runs, response.ofOutset(last).yield());
    for (int year = 0; year <= last; year++) {
      step(year, luck[year]);
    }
  }

  private void step(int year, double[] luck) {
    double[] entering = recruits[year % recruits.length];
    double[] spawning = ssb[year % ssb.length];
    // The slot for this year's recruits still holds those that now join the tail.
    Lanes.decayAndAdd(tail, response.tailDecay(), entering);
    Lanes.set(spawning, response.ofOutset(year).ssb(), perRecruit(recruits.length), tail);
    for (int age = 1; age < recruits.length && age <= year; age++) {
      Lanes.add(spawning, perRecruit(age), recruits[(year - age) % recruits.length]);
    }
    recruit(year, entering, spawning, luck);
    if (perRecruit(0) > 0) {
      Lanes.add(spawning, perRecruit(0), entering);
    }
    Totals inLastYear = response.ofRecruit(last - year);
    if (inLastYear.biomass() > 0 || inLastYear.yield() > 0) {
      Lanes.add(lastBiomass, inLastYear.biomass(), entering);
      Lanes.add(lastYield, inLastYear.yield(), entering);
    }
  }

  private void recruit(int year, double[] entering, double[] spawning, double[] luck) {
    int lag = outset.recruitAge();
    if (year < lag) {
      Lanes.set(entering, 0, curve.recruits(outset.spawnersOf(year)), luck);
    } else {
      Lanes.recruit(entering, curve, ssb[(year - lag) % ssb.length], luck);
      for (int round = 0; lag == 0 && perRecruit(0) > 0 && round < SELF_SPAWNING_ROUNDS; round++) {
        System.arraycopy(spawning, 0, spawners, 0, spawners.length);
        Lanes.add(spawners, perRecruit(0), entering);
        Lanes.recruit(entering, curve, spawners, luck);
      }
    }
  }

  private double perRecruit(int age) {
    return response.ofRecruit(age).ssb();
  }

  Sample lastYear() {
    return new Sample(
        ssb[last % ssb.length], lastBiomass, lastYield, recruits[last % recruits.length]);
  }
}
