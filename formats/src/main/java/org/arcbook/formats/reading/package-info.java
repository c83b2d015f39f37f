/**
 * Finds the graphs in a file or a stream, and has each read by the parser of its format.
 *
 * <pre>file or stream --GraphsInFile--> StoredGraph --its parser--> Intake --> GraphFile: network, rules, warnings</pre>
 *
 * <p>A graph is found before it is parsed, so that a bad one keeps its number and a stream of graph6 need not end.
 *
 * <p>To add a format:
 *
 * <ol>
 *   <li>Write a parser that fills an {@code Intake}, or returns an {@code UnparsedGraph} for each graph. It gets decoded
 *       text. Call {@code Intake.expect} before building a declared size, warn of what is skipped, and name the line in
 *       an error.
 *   <li>Give {@code Format} a constant with its name, the {@code FormatClue} that no other format shows, the parser and
 *       the extensions. {@code --format}, the application's file chooser and ZIP archives take them from there.
 *   <li>Test it beside {@code GraphFileTest} and in the plugin's {@code DamagedFilesTest}, and add a row to
 *       docs/files.md.
 * </ol>
 */
@NullMarked
package org.arcbook.formats.reading;

import org.jspecify.annotations.NullMarked;
