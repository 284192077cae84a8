package org.otolith.numerics.fit;

import java.util.List;
import java.util.function.Function;
import org.otolith.numerics.ad.Var;

/** Named parameters and an objective to minimise, usually a negative log-likelihood. */
public interface Model {
  /** Every parameter, fixed ones too, under distinct names. */
  List<Parameter> parameters();

  /**
   * The objective. It is called about once a phase, to be recorded, and perhaps from several
   * threads: it must keep nothing between calls.
   */
  Var objective(Trial trial);

  /** A model from its two parts. */
  static Model of(List<Parameter> parameters, Function<Trial, Var> objective) {
    List<Parameter> declared = List.copyOf(parameters);
    return new Model() {
      @Override
      public List<Parameter> parameters() {
        return declared;
      }

      @Override
      public Var objective(Trial trial) {
        return objective.apply(trial);
      }
    };
  }
}
