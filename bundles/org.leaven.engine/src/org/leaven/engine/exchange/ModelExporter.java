package org.leaven.engine.exchange;

import java.io.IOException;
import java.util.List;
import org.leaven.engine.Engine;
import org.leaven.model.io.ModelFile;

/** The class behind an exporter: it writes a design, an organism or a support for another program. */
public interface ModelExporter {
    /**
     * What an export gave.
     *
     * @param notes a sentence about each thing that was left out or approximated
     */
    record Exported(byte[] content, List<String> notes) {}

    /**
     * @param file a valid one, which must not be changed
     * @throws InputException if the format cannot express it
     */
    Exported write(ModelFile file, Engine engine) throws IOException;
}
