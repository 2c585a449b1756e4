/**
 * Folders of files, whether assignments or submissions: reading an upload, storing a folder under
 * its hash, and keeping the unpacked ones from filling the heap.
 */
@NullMarked
package dev.lockstep.server.files;

import org.jspecify.annotations.NullMarked;
