/** What a network consists of. Like every method that takes or gives these types, they may change in any release. */
@NullMarked
package org.arcbook.network.internal;

import org.jspecify.annotations.NullMarked;
