package org.otolith.models.recruit;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.otolith.advice.StockRecruit;
import org.otolith.stock.InputException;
import org.otolith.stock.Table;
import org.otolith.stock.TableBuilder;
import org.otolith.stock.check.Words;

/**
 * Fitted candidates from the lowest AICc up. Equal ones keep the order in which they were given.
 */
public record Ranking(List<CurveFit> fits) {
  public Ranking {
    fits = fits.stream().sorted(Comparator.comparingDouble(CurveFit::aicc)).toList();
  }

  /** The candidate of this name, or else the best whose name begins so, as in {@code hs}. */
  public CurveFit named(String name) {
    String exact = name.replaceFirst("-none$", "");
    return fits.stream()
        .filter(fit -> fit.candidate().name().equals(exact))
        .findFirst()
        .or(
            () ->
                fits.stream().filter(f -> f.candidate().name().startsWith(name + "-")).findFirst())
        .orElseThrow(
            () ->
                new InputException(
                    "Setting select is "
                        + Words.quote(name)
                        + ", which is not among the fitted candidates: "
                        + fits.stream()
                            .map(fit -> fit.candidate().name())
                            .collect(Collectors.joining(", "))
                        + ". Choose one of them, or add it to models, methods or"
                        + " autocorrelation."));
  }

  /** AICc above the lowest. */
  public double delta(CurveFit fit) {
    return fit.aicc() - fits.get(0).aicc();
  }

  /** The {@code candidates} table. */
  public Table table(CurveFit selected) {
    double total = fits.stream().mapToDouble(fit -> Math.exp(-delta(fit) / 2)).sum();
    TableBuilder table = new TableBuilder();
    for (CurveFit fit : fits) {
      Candidate candidate = fit.candidate();
      StockRecruit curve = fit.curve();
      table.row().put("model", curve.model().id());
      table
          .put("method", Candidate.word(candidate.method()))
          .put("ar", Candidate.word(candidate.ar()));
      table.put("a", curve.a()).put("b", curve.b()).put("sd", curve.sd()).put("rho", curve.rho());
      table.put("log_likelihood", fit.logLikelihood()).put("aicc", fit.aicc());
      table.put("delta", delta(fit)).put("weight", Math.exp(-delta(fit) / 2) / total);
      table.put("selected", fit.equals(selected)).put("name", candidate.name());
      table.put("k", candidate.parameters()).put("note", fit.note());
    }
    return table.build();
  }
}
