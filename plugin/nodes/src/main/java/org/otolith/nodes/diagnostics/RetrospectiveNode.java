package org.otolith.nodes.diagnostics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.otolith.nodes.api.Declaration;
import org.otolith.nodes.api.Node;
import org.otolith.nodes.api.Peel;
import org.otolith.nodes.api.Run;
import org.otolith.nodes.api.Settings;
import org.otolith.nodes.replay.Replay;
import org.otolith.nodes.replay.Replicate;
import org.otolith.numerics.work.Monitor;
import org.otolith.numerics.work.Parallel;
import org.otolith.plots.Figure;
import org.otolith.stock.Stock;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.Tables;
import org.otolith.stock.check.Words;

/** The Retrospective node. */
public final class RetrospectiveNode implements Node {
  // A common rule of thumb for Mohn's ρ of SSB, at its widest, for short-lived fish.
  private static final double LOWEST_RHO = -0.22;
  private static final double HIGHEST_RHO = 0.3;

  private static final List<String> YEARLY =
      Stream.of(Results.SERIES, List.of("n"), Results.RATIOS).flatMap(List::stream).toList();

  private static final Declaration DECLARATION =
      Refits.declare("retrospective", "Retrospective")
          .summary(
              "Reruns the assessment without its last years, to see whether it keeps revising.")
          .help(
              """
              Each peel drops the last years of every input table and runs all the steps again, \
              down to the advice. Mohn's ρ is the mean relative difference between a peel's \
              estimate of its last year and the full fit's estimate of that year. A positive ρ for \
              SSB means that the assessment has tended to overestimate the current stock.

              Place it after MSY or the projection to see how the status and the advised catch \
              would have moved. A peel that fails or does not converge is marked, and left out of ρ.
              """)
          .adds("mohns_rho", "Mohn's ρ of each quantity, and the number of peels behind it")
          .adds("retrospective", "The series and status of every peel; peel 0 is the full fit")
          .adds(
              "retrospective_peels", "Each peel's last year and advice, with their relative errors")
          .settings(Refits.PEELS)
          .build();

  /** What is kept of a peel. */
  private record Peeled(Peel peel, Tables results, boolean converged, String note) {
    double value(Tables stock, String quantity) {
      return YEARLY.contains(quantity)
          ? Results.inYear(stock, quantity, peel.lastYear())
          : Results.advice(stock, quantity);
    }

    double error(String quantity) {
      return converged ? value(results, quantity) / value(peel.full(), quantity) - 1 : Double.NaN;
    }
  }

  @Override
  public Declaration declaration() {
    return DECLARATION;
  }

  @Override
  public void run(Run run) {
    Stock full = Refits.fitted(run, DECLARATION.name());
    List<Peel> peels = Refits.peels(run, full);
    List<Peeled> peeled =
        Parallel.map(
            peels.size(), run.monitor(), "Peel", i -> refit(peels.get(i), run.monitor().quiet()));
    Peeled whole =
        new Peeled(new Peel(full, 0, Results.years(full).last()), full, full.converged(), "");
    List<String> quantities =
        Stream.concat(YEARLY.stream(), Results.ADVICE.stream())
            .filter(quantity -> !Double.isNaN(whole.value(full, quantity)))
            .toList();
    List<Peeled> all = Stream.concat(Stream.of(whole), peeled.stream()).toList();
    Table rho = mohnsRho(peeled, quantities);
    run.put("mohns_rho", rho);
    run.put("retrospective", series(all, quantities));
    run.put("retrospective_peels", lastYears(all, quantities));

    Map<String, String> notes = new LinkedHashMap<>();
    peeled.forEach(one -> notes.put("peel " + one.peel().years(), one.note()));
    Refits.warnOfFailures(run, notes, "peels", "what they lack is left out of Mohn's ρ");
    rho.find("quantity", "ssb").ifPresent(row -> warnOfPattern(run, row.number("rho", 0)));
  }

  private static Peeled refit(Peel peel, Monitor monitor) {
    Replicate replicate = Replay.of(peel.full()).peeled(peel).runWithSecondTry(monitor);
    Map<String, Table> kept =
        new HashMap<>(replicate.fitted() ? replicate.stock().tables() : Map.of());
    kept.keySet().retainAll(Results.TABLES);
    return new Peeled(
        peel,
        name -> Optional.ofNullable(kept.get(name)),
        replicate.converged(),
        Refits.note(replicate, peel.full()));
  }

  private static Table mohnsRho(List<Peeled> peeled, List<String> quantities) {
    TableBuilder table = new TableBuilder().texts("quantity").numbers("rho", "peels");
    for (String quantity : quantities) {
      double[] errors =
          peeled.stream()
              .mapToDouble(one -> one.error(quantity))
              .filter(Double::isFinite)
              .toArray();
      table.row().put("quantity", quantity).put("rho", Results.mean(Arrays.stream(errors)));
      table.put("peels", errors.length);
    }
    return table.build();
  }

  private static Table series(List<Peeled> all, List<String> quantities) {
    TableBuilder table = new TableBuilder();
    for (Peeled one : all) {
      int last = one.peel().lastYear();
      int first = one.results().has("series") ? Results.years(one.results()).first() : last;
      for (int year = first; year <= last; year++) {
        table.row().put("peel", one.peel().years()).put("year", year);
        for (String quantity : quantities) {
          if (YEARLY.contains(quantity)) {
            table.put(quantity, Results.inYear(one.results(), quantity, year));
          }
        }
        table.put("converged", one.converged());
      }
    }
    return table.build();
  }

  private static Table lastYears(List<Peeled> all, List<String> quantities) {
    TableBuilder table = new TableBuilder();
    for (Peeled one : all) {
      table.row().put("peel", one.peel().years()).put("year", one.peel().lastYear());
      table.put("converged", one.converged());
      table.put("objective", Results.summary(one.results(), "objective"));
      quantities.forEach(quantity -> table.put(quantity, one.value(one.results(), quantity)));
      quantities.forEach(quantity -> table.put(quantity + "_error", one.error(quantity)));
      table.put("note", one.note());
    }
    return table.build();
  }

  private static void warnOfPattern(Run run, double rho) {
    if (rho < LOWEST_RHO || rho > HIGHEST_RHO) {
      run.warn(
          "There is a strong retrospective pattern: Mohn's ρ for SSB is "
              + Words.number(rho, 3)
              + ", so the latest SSB is probably too "
              + (rho > 0 ? "high" : "low")
              + ". Look for a change in catch reporting, natural mortality or catchability.");
    }
  }

  @Override
  public List<Figure> plots(Stock stock, Settings settings) {
    return RetrospectiveFigures.of(stock);
  }
}
