package org.dee4j.swing;

import java.util.List;
import org.dee4j.model.Column;

/** A change, and all that the table shows once it is made. */
record Step(Change change, List<Column> columns, RowList rows) {}
