/**
 * What all pages and routes share: the mark that says who may call a route, refusals and how they
 * are shown, and the reading and writing of text, times and files.
 */
@NullMarked
package dev.lockstep.server.web;

import org.jspecify.annotations.NullMarked;
