/** Tests that drive the workbench's real widgets. */
package org.leaven.ui.tests;
