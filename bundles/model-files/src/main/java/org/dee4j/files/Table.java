package org.dee4j.files;

import java.util.List;
import org.dee4j.model.Schema;

/** The rows of a file, read whole and checked, so that adding them cannot fail halfway. */
record Table(Schema schema, List<List<Object>> rows) {}
