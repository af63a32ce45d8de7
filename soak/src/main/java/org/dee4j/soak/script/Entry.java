package org.dee4j.soak.script;

/**
 * The cells of a row that only its writer sets.
 *
 * @param slot the row's name among its writer's
 * @param batch the batch that last wrote it
 */
public record Entry(int slot, int batch, String text) {}
