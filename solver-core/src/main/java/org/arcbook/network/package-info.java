/** A graph with its looks, as files and workspaces produce it and pictures show it. */
@NullMarked
package org.arcbook.network;

import org.jspecify.annotations.NullMarked;
