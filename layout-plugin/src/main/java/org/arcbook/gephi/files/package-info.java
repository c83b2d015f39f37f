/** Between files and workspaces: opens what the formats module has read, and writes GEXF and GraphML. */
@NullMarked
package org.arcbook.gephi.files;

import org.jspecify.annotations.NullMarked;
