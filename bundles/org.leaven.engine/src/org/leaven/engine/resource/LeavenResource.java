package org.leaven.engine.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.leaven.model.io.ModelFile;
import org.leaven.model.io.ReactorClasses;
import org.leaven.model.io.UserFiles;

/** A {@link ModelFile} as an EMF resource. What the reader does not understand is among its errors, and is kept. */
@NonNullByDefault({})
final class LeavenResource extends ResourceImpl {
    private final ReactorClasses classes;
    private ModelFile file;

    private record ProblemDiagnostic(Problem problem) implements Diagnostic {
        @Override
        public String getMessage() {
            return problem.cause() + " " + problem.remedy();
        }

        @Override
        public String getLocation() {
            return problem.place().file();
        }

        @Override
        public int getLine() {
            return problem.place().line();
        }

        @Override
        public int getColumn() {
            return 0;
        }
    }

    LeavenResource(URI uri, ReactorClasses classes) {
        super(uri);
        this.classes = classes;
    }

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        byte[] bytes = in.readNBytes(ModelFile.LARGEST + 1);
        if (bytes.length > ModelFile.LARGEST) {
            throw new IOException(getURI() + " is larger than the limit of " + (ModelFile.LARGEST >> 20) + " MB.");
        }
        try {
            file = ModelFile.read(String.valueOf(getURI()), bytes, classes);
        } catch (ProblemException e) {
            e.problems().forEach(problem -> getErrors().add(new ProblemDiagnostic(problem)));
            throw new IOException(e.getMessage(), e);
        }
        getContents().add(file.root());
        file.problems().forEach(problem -> getErrors().add(new ProblemDiagnostic(problem)));
    }

    /** EMF's own way empties the file before it knows whether there is anything to write. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        byte[] bytes = bytes();
        if (getURI() == null || !getURI().isFile()) {
            super.save(options);
            return;
        }
        Path path = Path.of(getURI().toFileString()).toAbsolutePath();
        Files.createDirectories(path.getParent());
        try {
            UserFiles.write(path, bytes);
        } catch (ProblemException e) {
            throw new IOException(e.getMessage(), e);
        }
        setTimeStamp(Files.getLastModifiedTime(path).toMillis());
        setModified(false);
    }

    @Override
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        out.write(bytes());
    }

    private byte[] bytes() throws IOException {
        if (getContents().size() != 1) {
            throw new IOException(getURI() + " must hold exactly one design, organism, support or comparison.");
        }
        EObject root = getContents().getFirst();
        return file != null && file.root() == root
                ? file.bytes()
                : ModelFile.textOf(root).getBytes(StandardCharsets.UTF_8);
    }
}
