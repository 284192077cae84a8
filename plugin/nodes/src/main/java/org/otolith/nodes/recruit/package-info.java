/** The Stock-Recruit Selection node and its plots. */
package org.otolith.nodes.recruit;
