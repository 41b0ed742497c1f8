package org.leaven.model.io;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;

/**
 * A {@code .leaven} file: a design, or an organism or support for a library. Its objects can be edited. As long as
 * they are unchanged, saving gives back the very bytes that were read.
 */
public final class ModelFile {
    /** The newest format that this release reads and writes. A file is written in the oldest that can hold it. */
    public static final int FORMAT = 2;

    /** The largest file, in bytes. */
    public static final int LARGEST = 8 << 20;

    /** The deepest nesting of elements. */
    public static final int DEEPEST = 32;

    private final String name;
    private final EObject root;
    private final List<Problem> problems;
    private final byte[] original;
    private final String source;
    private final String layoutWhenRead;
    private final ReactorClasses reactors;
    private final DataFolder folder;

    private ModelFile(String name, byte[] original, String source, ReactorClasses reactors, DataFolder folder) {
        this.reactors = reactors;
        this.folder = folder;
        ModelReader reader = new ModelReader(name, source, reactors);
        this.name = name;
        this.original = original;
        this.source = source;
        root = reader.read();
        problems = List.copyOf(reader.problems);
        layoutWhenRead = ModelWriter.write(root);
    }

    /** @throws ProblemException if the file cannot be read at all; lesser faults are in {@link #problems()} */
    public static ModelFile read(Path file, ReactorClasses reactors) {
        return read(file.toString(), UserFiles.read(file, LARGEST), reactors);
    }

    /** Reads bytes in any encoding that they mark. Messages call them {@code name}, and tables lie beside that path. */
    public static ModelFile read(String name, byte[] bytes, ReactorClasses reactors) {
        return read(name, bytes, reactors, DataFolder.beside(name));
    }

    /** Reads a file whose name is not its path. */
    public static ModelFile read(String name, byte[] bytes, ReactorClasses reactors, DataFolder folder) {
        return new ModelFile(name, bytes.clone(), decode(name, bytes), reactors, folder);
    }

    /** Reads text that is decoded already. */
    public static ModelFile parse(String name, String text, ReactorClasses reactors) {
        return parse(name, text, reactors, DataFolder.beside(name));
    }

    /** Reads text whose name is not its path. */
    public static ModelFile parse(String name, String text, ReactorClasses reactors, DataFolder folder) {
        String declared =
                text.replaceFirst("^(\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"'])(?!(?i)utf-8)[^\"']*", "$1UTF-8");
        return new ModelFile(name, declared.getBytes(StandardCharsets.UTF_8), declared, reactors, folder);
    }

    /** The text of a file's bytes, even if it is no valid model. */
    public static String decode(String name, byte[] bytes) {
        return XmlText.decode(bytes, name);
    }

    /** The file that a design, an organism or a support would be by itself. */
    public static String textOf(EObject root) {
        return ModelWriter.write(root);
    }

    public String name() {
        return name;
    }

    /** A copy with objects of its own, whose tables are in another folder. */
    ModelFile copy(DataFolder other) {
        return read(name, bytes(), reactors, other);
    }

    /** Where the tables of its influents are. */
    public DataFolder folder() {
        return folder;
    }

    /** What reads those tables, if its bundle is installed. */
    public Optional<TableSource> tables() {
        return reactors.tables();
    }

    /** A {@link Design}, an {@link Organism}, a {@link Support} or a {@link Comparison}. */
    public EObject root() {
        return root;
    }

    /** Content that was not understood. It is kept, and saved again. */
    public List<Problem> problems() {
        return problems;
    }

    /** Where an object stood when the file was read. */
    public Place place(EObject object) {
        Markup markup = Markup.of(object);
        return new Place(name, markup.line, markup.path);
    }

    /** Where an attribute stood when the file was read; its element's line if it was absent. */
    public Place place(EObject object, String attribute) {
        Markup markup = Markup.of(object);
        return new Place(
                name, markup.attributeLines.getOrDefault(attribute, markup.line), markup.path + "@" + attribute);
    }

    /** The text that saving would write. A changed file keeps its kind of line end. */
    public String text() {
        String layout = ModelWriter.write(root);
        if (layout.equals(layoutWhenRead)) {
            return source;
        }
        return source.contains("\r\n") ? layout.replace("\n", "\r\n") : layout;
    }

    /** The bytes that saving would write. A changed file is UTF-8. */
    public byte[] bytes() {
        String text = text();
        return text.equals(source) ? original.clone() : text.getBytes(StandardCharsets.UTF_8);
    }

    /** Saves as {@link UserFiles#write(Path, byte[])} does. */
    public void save(Path file) {
        UserFiles.write(file, bytes());
    }
}
