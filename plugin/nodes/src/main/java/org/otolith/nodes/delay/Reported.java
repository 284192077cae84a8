package org.otolith.nodes.delay;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.otolith.models.delay.DelayModel.Output;
import org.otolith.models.delay.Growth;
import org.otolith.models.delay.Names;
import org.otolith.models.delay.Prior;
import org.otolith.models.delay.Problem;
import org.otolith.nodes.sampling.Support;

/** An estimated row of {@code parameters}: the element at a place of one of the model's outputs. */
record Reported(String name, Output output, int place, Support support) {
  static List<Reported> all(Problem problem) {
    List<Reported> all = new ArrayList<>();
    List<Prior> priors = problem.priors();
    for (int i = 0; i < priors.size(); i++) {
      Prior prior = priors.get(i);
      if (!prior.isFixed()) {
        Support support =
            prior.cv() > 0
                ? Support.UNBOUNDED
                : new Support(prior.lower(), prior.upper(), prior.name().equals(Names.SSB0));
        all.add(new Reported(prior.name(), Output.SCALARS, i, support));
      }
    }
    List<String> equilibria = List.of("r0", "k", "phi");
    equilibria.forEach(name -> all.add(free(name, Output.EQUILIBRIA, equilibria.indexOf(name))));
    for (int b = 0; b < problem.blocks().size(); b++) {
      all.add(free(problem.blocks().get(b).name(), Output.Q, b));
    }
    Names names = problem.names();
    for (int y = 0; y < problem.years(); y++) {
      all.add(free(names.recruits(y), Output.RECRUITS, y));
    }
    Support ofF = new Support(problem.leastF(), problem.mostF(), true);
    for (int t = 0; t < problem.landings().size(); t++) {
      all.add(
          problem.landings().isClosed(t)
              ? free("idle_" + names.f(t), Output.WALK, t)
              : new Reported(names.f(t), Output.WALK, t, ofF));
    }
    for (int t : problem.freeSeasons()) {
      all.add(free(names.season(t), Output.SEASON, t));
    }
    return all;
  }

  private static Reported free(String name, Output output, int place) {
    return new Reported(name, output, place, Support.UNBOUNDED);
  }

  /** The rows that are not estimated. */
  static Map<String, Double> fixed(Problem problem) {
    Map<String, Double> values = new LinkedHashMap<>();
    problem.priors().stream()
        .filter(Prior::isFixed)
        .forEach(each -> values.put(each.name(), each.usual()));
    for (Prior prior : problem.priors()) {
      if (prior.cv() > 0) {
        values.put(prior.name() + "_mode", prior.usual());
        values.put(prior.name() + "_cv", prior.cv());
      }
    }
    Growth growth = problem.life().growth();
    values.put("omega", growth.omega());
    values.put("rho", growth.rho());
    values.put("w0", growth.w0());
    for (int t = 0; t < problem.landings().size(); t++) {
      if (problem.landings().isClosed(t)) {
        values.put(problem.names().f(t), 0.0);
      }
    }
    return values;
  }
}
