/**
 * The {@code prehend} command line. Each command is one {@code Subcommand}, listed in its parent;
 * only {@code Main} is public.
 */
@NullMarked
package prehend.experiments.cli;

import org.jspecify.annotations.NullMarked;
