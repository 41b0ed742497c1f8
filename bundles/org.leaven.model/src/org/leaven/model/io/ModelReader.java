package org.leaven.model.io;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.leaven.formula.Spelling;
import org.leaven.model.LeavenPackage;
import org.leaven.model.check.Place;
import org.leaven.model.check.Problem;
import org.leaven.model.check.ProblemException;
import org.xml.sax.Attributes;

/** Builds EMF objects from XML, by reflection on the metamodel. What it does not know it reports, and keeps. */
@NonNullByDefault({})
final class ModelReader extends XmlSyntax {
    private static final Pattern DECLARATION = Pattern.compile("\\s*<\\?xml\\s[^>]*\\?>");
    private static final List<EClass> ROOTS = List.of(
            LeavenPackage.Literals.DESIGN,
            LeavenPackage.Literals.ORGANISM,
            LeavenPackage.Literals.SUPPORT,
            LeavenPackage.Literals.COMPARISON);

    final List<Problem> problems = new ArrayList<>();

    private final String file;
    private final String text;
    private final ReactorClasses reactors;
    private final TagCursor cursor;
    private final Deque<EObject> open = new ArrayDeque<>();
    private EObject root;
    private boolean justOpenedEmpty;
    private int unknownDepth;
    private int unknownStart;

    ModelReader(String file, String source, ReactorClasses reactors) {
        super(file);
        this.file = file;
        this.reactors = reactors;
        String lines = source.replace("\r\n", "\n").replace('\r', '\n');
        // The text is decoded already; blanking the declaration keeps the lines and forgives space before it.
        Matcher declaration = DECLARATION.matcher(lines);
        text = declaration.lookingAt()
                ? declaration.group().replaceAll("[^\n]", " ") + lines.substring(declaration.end())
                : lines;
        cursor = new TagCursor(text);
    }

    EObject read() {
        parse(text);
        Markup.of(root).after.addAll(cursor.next());
        return root;
    }

    @Override
    public void startElement(String uri, String localName, String name, Attributes attributes) {
        List<String> passed = advance();
        justOpenedEmpty = cursor.isEmptyElement();
        if (open.size() + unknownDepth >= ModelFile.DEEPEST) {
            throw new ProblemException(
                    here(), "Elements are nested more than " + ModelFile.DEEPEST + " deep.", "Close each element.");
        }
        if (unknownDepth > 0) {
            unknownDepth++;
            return;
        }
        EObject object = open.isEmpty() ? startRoot(name, attributes) : startChild(open.peek(), name, attributes);
        if (object == null) {
            Markup.of(open.peek()).inside.addAll(passed);
            unknownDepth = 1;
            unknownStart = cursor.start();
            return;
        }
        Markup markup = Markup.of(object);
        markup.before.addAll(passed);
        markup.line = cursor.line();
        markup.attributeLines.putAll(cursor.attributeLines());
        for (int i = 0; i < attributes.getLength(); i++) {
            assign(object, attributes.getQName(i), attributes.getValue(i));
        }
        open.push(object);
    }

    @Override
    public void endElement(String uri, String localName, String name) {
        List<String> passed = justOpenedEmpty ? List.of() : advance();
        justOpenedEmpty = false;
        if (unknownDepth == 0) {
            Markup.of(open.pop()).inside.addAll(passed);
        } else if (--unknownDepth == 0) {
            Markup.of(open.peek()).inside.add(cursor.since(unknownStart));
        }
    }

    private List<String> advance() {
        List<String> passed = cursor.next();
        for (String passage : passed) {
            if (unknownDepth == 0 && !passage.startsWith("<!--") && !passage.startsWith("<?") && understands()) {
                problems.add(new Problem(
                        here(),
                        "The text " + Spelling.quote(passage) + " stands outside any attribute.",
                        "Put it in an attribute, or in a <!-- comment -->."));
            }
        }
        return passed;
    }

    private EObject startRoot(String name, Attributes attributes) {
        EClass type = ROOTS.stream()
                .filter(candidate -> Elements.name(candidate).equals(name))
                .findFirst()
                .orElseThrow(() -> new ProblemException(
                        here(),
                        "A file that starts with " + Spelling.quote(name) + " is not a Leaven file.",
                        "Its first element must be design, organism, support or comparison."));
        String format =
                Objects.requireNonNullElse(attributes.getValue("format"), "").strip();
        if (!format.matches("0*[1-9]\\d{0,8}")) {
            throw new ProblemException(
                    here(),
                    "The file has no valid format version.",
                    "Add format=\"" + FormatVersion.FIRST + "\" here.");
        } else if (Integer.parseInt(format) > ModelFile.FORMAT) {
            throw new ProblemException(
                    here(),
                    "The file has format " + format + ", but this Leaven reads up to format " + ModelFile.FORMAT + ".",
                    "Open it with a newer release of Leaven.");
        }
        root = EcoreUtil.create(type);
        return root;
    }

    private EObject startChild(EObject parent, String name, Attributes attributes) {
        List<String> known = new ArrayList<>();
        for (EReference containment : Elements.containments(parent.eClass())) {
            for (EClass type : Elements.classes(containment)) {
                known.add(Elements.name(type));
                if (name.equals(known.getLast())) {
                    return add(parent, containment, installed(parent, type, attributes));
                }
            }
        }
        if (understands()) {
            problems.add(new Problem(
                    here(),
                    "<" + Elements.name(parent.eClass()) + "> has no element " + Spelling.quote(name) + ".",
                    Spelling.remedy(name, known)));
        }
        return null;
    }

    private EObject add(EObject parent, EReference containment, EClass type) {
        EObject child = EcoreUtil.create(type);
        int index = 0;
        if (containment.isMany()) {
            @SuppressWarnings("unchecked")
            List<EObject> siblings = (List<EObject>) parent.eGet(containment);
            index = siblings.size();
            siblings.add(child);
        } else if (parent.eIsSet(containment)) {
            problems.add(new Problem(here(), "There is a second <" + Elements.name(type) + ">.", "Keep one."));
            return null;
        } else {
            parent.eSet(containment, child);
        }
        Markup.of(child).path = Elements.path(Markup.of(parent).path, child, index);
        return child;
    }

    /** A study whose bundle is missing is no problem of the file, since the design still runs. */
    private EClass installed(EObject parent, EClass base, Attributes attributes) {
        if (base == LeavenPackage.Literals.CONTRIBUTED_STUDY && attributes.getValue("type") != null) {
            return reactors.findStudy(attributes.getValue("type").strip()).orElse(base);
        }
        return base == LeavenPackage.Literals.REACTOR ? reactor(parent, attributes) : base;
    }

    private EClass reactor(EObject parent, Attributes attributes) {
        String type = attributes.getValue("type");
        Optional<EClass> found = type == null ? Optional.empty() : reactors.find(type.strip());
        if (type != null && found.isEmpty()) {
            String bundle = attributes.getValue("bundle");
            String install = bundle == null ? "the bundle that supplies it" : "the bundle " + Spelling.quote(bundle);
            problems.add(new Problem(
                    new Place(
                            file,
                            cursor.attributeLines().getOrDefault("type", 0),
                            Markup.of(parent).path + "/reactor[0]@type"),
                    "The reactor " + Spelling.quote(type) + " is not installed.",
                    "Install " + install + ", or correct the type."
                            + (reactors.types().isEmpty() ? "" : " " + Spelling.remedy(type, reactors.types()))));
        }
        return found.orElse(LeavenPackage.Literals.REACTOR);
    }

    private void assign(EObject object, String name, String value) {
        Markup markup = Markup.of(object);
        if (object.eClass().getEStructuralFeature(name) instanceof EAttribute attribute) {
            object.eSet(attribute, value);
        } else if (object != root || !name.equals("format")) {
            markup.unknownAttributes.put(name, value);
            if (isInstalled(object) && !name.startsWith("xml") && !name.startsWith("xsi:")) {
                problems.add(new Problem(
                        new Place(file, markup.attributeLines.getOrDefault(name, markup.line), markup.path),
                        "<" + Elements.name(object.eClass()) + "> has no attribute " + Spelling.quote(name) + ".",
                        Spelling.remedy(
                                name,
                                Elements.attributes(object.eClass()).stream()
                                        .map(EAttribute::getName)
                                        .toList())));
            }
        }
    }

    /** Inside a reactor or a study that is not installed, unknown content is expected. */
    private boolean understands() {
        return open.isEmpty() || isInstalled(open.peek());
    }

    private static boolean isInstalled(EObject object) {
        return object.eClass() != LeavenPackage.Literals.REACTOR
                && object.eClass() != LeavenPackage.Literals.CONTRIBUTED_STUDY;
    }

    private Place here() {
        return new Place(file, cursor.line(), "");
    }
}
