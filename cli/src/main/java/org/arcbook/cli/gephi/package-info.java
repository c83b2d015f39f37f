/**
 * The one package that uses the plugin and a workspace: to read the rules that Gephi has saved, and to write Gephi's
 * own files.
 */
@NullMarked
package org.arcbook.cli.gephi;

import org.jspecify.annotations.NullMarked;
