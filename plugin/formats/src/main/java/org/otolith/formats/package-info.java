/** Stocks on disk: folders, zips and workbooks, and the choice of reader for a path. */
package org.otolith.formats;
