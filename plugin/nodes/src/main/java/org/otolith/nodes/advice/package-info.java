/** The nodes that turn any fit into advice: per-recruit values, MSY, status and projections. */
package org.otolith.nodes.advice;
