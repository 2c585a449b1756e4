/**
 * One class that has to live in the Jasmin library's own package. The library prints its errors to
 * the process's standard streams, and the methods that do so can only be overridden from here.
 */
@NullMarked
package jasmin;

import org.jspecify.annotations.NullMarked;
