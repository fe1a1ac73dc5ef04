/** What a task consists of: a scene, a referee and a program. Each subpackage is one task. */
@NullMarked
package prehend.worlds;

import org.jspecify.annotations.NullMarked;
