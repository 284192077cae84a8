/** The catalogue of nodes. */
package org.otolith.nodes;
