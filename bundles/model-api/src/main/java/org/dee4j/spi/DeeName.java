package org.dee4j.spi;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Names an analyzer, index kind or back end. On a Declarative Services component it sets the
 * service property {@code dee.name}; on a plain class path it names what {@code ServiceLoader}
 * finds. Of several with one name, that with the highest {@code service.ranking} is used.
 */
@ComponentPropertyType
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface DeeName {
  /** The name that users choose it by. */
  String value();
}
