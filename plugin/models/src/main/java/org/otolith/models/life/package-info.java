/** Growth, length-weight and maturity curves, and their fits to sampled fish. */
package org.otolith.models.life;
