/**
 * Bayesian delay-difference models with a yearly or a monthly step. {@link
 * org.otolith.models.delay.Population} has the dynamics, {@link
 * org.otolith.models.delay.PosteriorDensity} the priors and likelihoods, and {@link
 * org.otolith.models.delay.DelayModel} offers them to the optimiser and the sampler.
 */
package org.otolith.models.delay;
