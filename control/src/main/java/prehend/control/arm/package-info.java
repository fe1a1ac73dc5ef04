/** Makes a robot that programs can use out of anyone's URDF of an arm. */
@NullMarked
package prehend.control.arm;

import org.jspecify.annotations.NullMarked;
