package org.dee4j.model;

/**
 * What {@link Model#findSorted} found.
 *
 * @param position that of the last row that ties or, if none does, where such a row would go
 * @param found whether any row ties
 */
public record SortedPosition(int position, boolean found) {}
