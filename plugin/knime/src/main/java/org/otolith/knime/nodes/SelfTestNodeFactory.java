package org.otolith.knime.nodes;

import org.otolith.knime.OtolithNodeFactory;

/** KNIME's name for {@code self-test}. */
public final class SelfTestNodeFactory extends OtolithNodeFactory {
  public SelfTestNodeFactory() {
    super("self-test");
  }
}
