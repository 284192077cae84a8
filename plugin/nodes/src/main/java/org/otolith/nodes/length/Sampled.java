package org.otolith.nodes.length;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.otolith.models.length.LengthModel;
import org.otolith.models.length.Unknowns;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.sampling.Posterior;
import org.otolith.nodes.sampling.Quantity;
import org.otolith.nodes.sampling.Sampling;
import org.otolith.numerics.fit.Fit;
import org.otolith.numerics.fit.Parameter;
import org.otolith.numerics.fit.Trial;
import org.otolith.numerics.sample.Draws;
import org.otolith.numerics.sample.Sample;
import org.otolith.numerics.sample.Sampler;
import org.otolith.numerics.work.Monitor;
import org.otolith.stock.InputException;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;

/** The posterior of the model, sampled from its mode and Hessian. It adds the {@code draws}. */
final class Sampled {
  private Sampled() {}

  static Estimates estimate(Run run, LengthModel model) {
    Monitor monitor = run.monitor();
    Fit mode =
        Optimum.search(model, model.posterior(), run.inputs().start(), monitor.part(0, 0.05));
    if (mode.estimated().isEmpty() || !Double.isFinite(mode.objective())) {
      throw new InputException(
          "There is nothing to sample: every parameter is fixed, or the objective is not a number."
              + " Get a fit with method mode first.");
    }
    boolean collapsed = Optimum.reportCollapse(run, model, mode);
    Sample sample =
        Sampler.sample(mode, Sampling.plan(run, mode.estimated().size()), monitor.part(0.05, 0.9));
    List<Quantity> parameters = new ArrayList<>();
    Map<String, Double> medians = new HashMap<>();
    for (Parameter each : sample.parameters()) {
      Draws draws = sample.parameter(parameters.size());
      medians.put(each.name(), draws.median());
      parameters.add(natural(each, draws));
    }
    Posterior posterior =
        new Posterior(sample, parameters, sample.objective(monitor.quiet()), monitor);
    posterior.advise(run, "fix q or index-q, since lengths seldom rule out an enormous stock");
    parameters.stream()
        .filter(each -> each.pressesBound() && !each.name().equals(Unknowns.INITIAL_F))
        .findFirst()
        .ifPresent(
            each ->
                run.warn(
                    "The posterior of "
                        + each.name()
                        + " presses on its "
                        + each.pressedBounds()
                        + ", so that bound shapes the result. Fix the parameter or, if it is a"
                        + " recruitment, set recruitment-cv."));
    run.put(Sampling.TABLE, posterior.drawsTable(effortF(model, sample, monitor)));
    Map<String, Double> summary = new LinkedHashMap<>(posterior.summary());
    summary.put("converged", posterior.converged() && !collapsed ? 1.0 : 0.0);
    return new Estimates(
        Trial.at(model.parameters(), medians),
        Estimates.series(model, name -> cells(name, sample.output(name, monitor.quiet()))),
        withFixed(posterior.parametersTable(), model),
        summary);
  }

  private static Quantity natural(Parameter searched, Draws draws) {
    String name = Unknowns.naturalName(searched.name());
    return Unknowns.isLogged(name)
        ? new Quantity(
            name,
            draws.map(Math::exp),
            Math.exp(searched.lower()),
            Math.exp(searched.upper()),
            true)
        : new Quantity(name, draws, searched.lower(), searched.upper(), false);
  }

  /** Each year's F where it is no parameter, so that a draw holds all that drives the stock. */
  private static List<Quantity> effortF(LengthModel model, Sample sample, Monitor monitor) {
    List<Draws> f = sample.output("f", monitor.quiet());
    List<Quantity> derived = new ArrayList<>();
    for (int y = 0; y < f.size(); y++) {
      String name = Unknowns.f(model.setup().years().at(y));
      if (!model.unknowns().names().contains(name)) {
        derived.add(Quantity.of(name, f.get(y)));
      }
    }
    return derived;
  }

  private static Estimates.Cell cells(String name, List<Draws> byYear) {
    return (row, y) -> Posterior.putEstimate(row, name, byYear.get(y));
  }

  private static Table withFixed(Table sampled, LengthModel model) {
    TableBuilder table = new TableBuilder().texts("name").numbers("value", "se", "lower", "upper");
    for (String name : model.unknowns().names()) {
      Double fixed = model.assumptions().fixed().get(name);
      if (fixed == null) {
        table.row().putAll(sampled.find("name", name).orElseThrow());
      } else {
        table.row().put("name", name).put("value", fixed).put("at_bound", false);
      }
      table.put("estimated", fixed == null);
    }
    return table.build();
  }
}
