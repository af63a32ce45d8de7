package org.dee4j.hash;

import java.util.function.UnaryOperator;
import org.dee4j.spi.DeeName;
import org.dee4j.spi.IndexKind;
import org.dee4j.spi.TermDictionary;
import org.osgi.service.component.annotations.Component;

/** Finds whole terms in O(1), and keeps them in no order. */
@Component
@DeeName("hash")
public final class HashKind implements IndexKind {
  @Override
  public TermDictionary newDictionary(UnaryOperator<String> collationKey) {
    return new HashDictionary(collationKey);
  }
}
