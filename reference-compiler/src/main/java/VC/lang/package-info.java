/**
 * The run-time class that compiled programs call on the JVM. It has the name and signatures that VC
 * compilers expect. The one class file of {@code System} needs only the JDK, so it can be copied
 * anywhere.
 */
@NullMarked
package VC.lang;

import org.jspecify.annotations.NullMarked;
