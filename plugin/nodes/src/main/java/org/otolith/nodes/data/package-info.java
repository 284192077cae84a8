/** The nodes that bring tables in and send them out. */
package org.otolith.nodes.data;
