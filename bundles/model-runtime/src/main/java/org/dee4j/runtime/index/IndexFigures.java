package org.dee4j.runtime.index;

import java.util.Optional;
import org.dee4j.index.IndexStatus;

/** A status. The API has only its interface, so that a later release can add to it. */
record IndexFigures(
    String analyzer,
    String kind,
    State state,
    int terms,
    int rows,
    int failedRows,
    Optional<String> problem)
    implements IndexStatus {}
