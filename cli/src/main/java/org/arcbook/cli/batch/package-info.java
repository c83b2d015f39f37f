/** The command {@code batch}: many problems from one file, in shards, in parallel and resumable. */
@NullMarked
package org.arcbook.cli.batch;

import org.jspecify.annotations.NullMarked;
