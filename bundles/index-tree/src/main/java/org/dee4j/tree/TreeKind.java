package org.dee4j.tree;

import java.util.function.UnaryOperator;
import org.dee4j.spi.DeeName;
import org.dee4j.spi.IndexKind;
import org.dee4j.spi.TermDictionary;
import org.osgi.service.component.annotations.Component;

/** Keeps terms in order, and finds them by prefix. */
@Component
@DeeName("tree")
public final class TreeKind implements IndexKind {
  @Override
  public TermDictionary newDictionary(UnaryOperator<String> collationKey) {
    return new TreeDictionary(collationKey);
  }
}
