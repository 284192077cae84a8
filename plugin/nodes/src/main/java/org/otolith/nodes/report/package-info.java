/** The assessment report: whatever a Stock holds, as one HTML file. It knows no model. */
package org.otolith.nodes.report;
