/**
 * Real daemons and other programs for the project's tests, each a child process that its test owns.
 * Uses nothing of dee4j, so that every module's tests can use it.
 */
@NullMarked
package org.dee4j.testkit;

import org.jspecify.annotations.NullMarked;
