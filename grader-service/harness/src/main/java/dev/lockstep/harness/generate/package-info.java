/**
 * Seeded generators of test inputs. The same seed gives the same input on every machine and Java
 * version.
 */
@NullMarked
package dev.lockstep.harness.generate;

import org.jspecify.annotations.NullMarked;
