/**
 * Posterior sampling by the No-U-Turn sampler, with its warm-up and convergence measures. Start at
 * {@link org.otolith.numerics.sample.Sampler}.
 */
package org.otolith.numerics.sample;
