/** What a kind of study is written against. {@link org.leaven.study.StudyKind} is the way in. */
@NonNullByDefault
package org.leaven.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
