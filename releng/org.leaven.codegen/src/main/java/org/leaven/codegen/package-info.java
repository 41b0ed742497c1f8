/** The build step that generates Java from the metamodel. */
package org.leaven.codegen;
