/** The SCAA Fit node. */
package org.otolith.nodes.scaa;
