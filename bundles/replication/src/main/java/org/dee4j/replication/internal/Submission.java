package org.dee4j.replication.internal;

import java.util.List;
import org.dee4j.model.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Edits that a writer asks the leader to order, as one changeset.
 *
 * @param writer a random number that stands for the writer
 * @param number counts the writer's submissions from 1, with no gap
 * @param schema the writer's schema, if it has set or renamed it
 */
public record Submission(long writer, long number, @Nullable Schema schema, List<Edit> edits) {}
