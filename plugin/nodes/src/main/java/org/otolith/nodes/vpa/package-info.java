/** The Tuned VPA node and its plots. */
package org.otolith.nodes.vpa;
