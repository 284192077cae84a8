/** Stock-recruit curves fitted to SSB and recruits, ranked by AICc, and their diagnostics. */
package org.otolith.models.recruit;
