/** The measurements of docs/speed.md. Nodes are run as a user's workflow runs them. */
package org.otolith.benchmark;
