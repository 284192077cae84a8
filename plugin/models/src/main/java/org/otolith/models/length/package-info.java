/** The age-and-length-structured model of Quinn, Turnbull and Fu (1998) and Gim (2019). */
package org.otolith.models.length;
