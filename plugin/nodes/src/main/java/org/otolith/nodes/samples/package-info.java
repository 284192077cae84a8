/** The nodes that work on sampled fish: Life History and Age-Length Key. */
package org.otolith.nodes.samples;
