/** The caches that compiled code keeps for each place where it uses an attribute. */
package dev.pyjc.runtime.site;
