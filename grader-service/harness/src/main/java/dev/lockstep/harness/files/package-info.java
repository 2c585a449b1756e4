/**
 * Folders and archives in, a {@link dev.lockstep.harness.files.FileTree} out. Every upload, from
 * students and staff alike, comes through the one bounded extractor here, and none is ever written
 * to the host's disk.
 */
@NullMarked
package dev.lockstep.harness.files;

import org.jspecify.annotations.NullMarked;
