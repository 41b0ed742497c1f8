package org.leaven.tests;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryContributor;
import org.eclipse.core.runtime.spi.RegistryStrategy;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.URIConverter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.leaven.engine.Catalog;
import org.leaven.engine.Composition;
import org.leaven.engine.Engine;
import org.leaven.engine.reactor.Axis;
import org.leaven.engine.reactor.Equations;
import org.leaven.engine.reactor.Field;
import org.leaven.engine.reactor.ReactorSolver;
import org.leaven.engine.reactor.Value;
import org.leaven.engine.sketch.Sketcher;
import org.leaven.formula.units.Dimension;
import org.leaven.formula.units.Unit;
import org.leaven.kit.Check;
import org.leaven.kit.ReactorConformance;
import org.leaven.model.check.Place;
import org.leaven.model.snapshot.Snapshot;
import org.leaven.model.snapshot.SpeciesSpec;

/**
 * An engine whose only reactor is written in a test. That has the parameters {@code stages} and {@code throughput}, and its template feeds 1 g/L
 * of {@code s}, which decays at 1/h.
 */
public record TrialReactor(Engine engine) {
    private static final String ID = "trial";

    private static final String POINTS = """
            <extension-point id="org.leaven.engine.reactors" name="Reactors"/>
            <extension-point id="org.leaven.engine.library" name="Library"/>
            <extension-point id="org.leaven.numerics.integrators" name="Integrators"/>
            <extension point="org.leaven.numerics.integrators"><integrator id="rodas" class="rodas"/></extension>""";
    private static final String PLUGIN = """
            <?xml version="1.0"?><?eclipse version="3.4"?><plugin>
            <extension point="org.leaven.engine.reactors">
              <reactor id="trial" type="trial.ecore#//Trial" class="solver" sketch="sketcher" template="example"/></extension>
            <extension point="org.leaven.engine.library"><example id="example" file="trial.leaven"/></extension>
            </plugin>""";

    private static final String ECORE = """
            <ecore:EPackage xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:ecore="http://www.eclipse.org/emf/2002/Ecore"
                xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" name="trial" nsURI="urn:trial" nsPrefix="trial">
              <eClassifiers xsi:type="ecore:EClass" name="Trial" eSuperTypes="platform:/plugin/org.leaven.model/model/leaven.ecore#//Reactor">
                <eStructuralFeatures xsi:type="ecore:EAttribute" name="stages"
                    eType="ecore:EDataType platform:/plugin/org.leaven.model/model/leaven.ecore#//Count">
                  <eAnnotations source="urn:leaven:declaration">
                    <details key="label" value="Stages"/><details key="help" value="%s"/>
                    <details key="range" value="[1,100]"/><details key="default" value="3"/>
                  </eAnnotations>
                </eStructuralFeatures>
                <eStructuralFeatures xsi:type="ecore:EAttribute" name="throughput"
                    eType="ecore:EDataType platform:/plugin/org.leaven.model/model/leaven.ecore#//QuantityText">
                  <eAnnotations source="urn:leaven:declaration">
                    <details key="label" value="Throughput"/><details key="help" value="Its own flow."/>
                    <details key="unit" value="m3/h"/><details key="range" value="[0,)"/><details key="default" value="1 m3/h"/>
                  </eAnnotations>
                </eStructuralFeatures>
              </eClassifiers>
            </ecore:EPackage>""";

    private static final String TEMPLATE = """
            <design format='1' name='Trial'><reactor type='trial'/>
              <organism name='o'><species name='s' unit='g/L'/>
                <process name='decay' rate='1 [1/h] * s'><coefficient species='s' value='-1'/></process></organism>
              <operation duration='40 h'><concentration species='s' initial='0 g/L' feed='1 g/L'/></operation>
            </design>""";

    /** @param folder takes its files */
    public static TrialReactor of(Path folder, ReactorSolver solver) throws IOException {
        return of(folder, solver, sketch -> {}, "Tanks in series.");
    }

    /** @param help that of its parameter */
    public static TrialReactor of(Path folder, ReactorSolver solver, Sketcher sketcher, String help)
            throws IOException {
        Path own = Files.createTempDirectory(folder, ID);
        Files.writeString(own.resolve("trial.ecore"), ECORE.formatted(help));
        Files.writeString(own.resolve("trial.leaven"), TEMPLATE);
        return new TrialReactor(engineWith(own, PLUGIN, name -> name.equals("solver") ? solver : sketcher));
    }

    /**
     * An engine with the extensions of one bundle that is not installed, and an integrator.
     *
     * @param own the folder of its files
     * @param instances by the name of their class
     */
    public static Engine engineWith(Path own, String plugin, Function<String, Object> instances) {
        String bundle = "org.example." + own.getFileName();
        URIConverter.URI_MAP.put(URI.createURI("platform:/plugin/" + bundle + "/"), URI.createFileURI(own + "/"));
        RegistryStrategy strategy = new RegistryStrategy(null, null) {
            @Override
            @NonNullByDefault({})
            public Object createExecutableExtension(RegistryContributor from, String name, String other) {
                return name.equals("rodas")
                        ? Designs.ENGINE
                                .catalog()
                                .integrator(name, Place.of(ID))
                                .create()
                        : instances.apply(name);
            }
        };
        IExtensionRegistry registry = RegistryFactory.createRegistry(strategy, null, null);
        registry.addContribution(
                new ByteArrayInputStream(
                        plugin.replace("</plugin>", POINTS + "</plugin>").getBytes(StandardCharsets.UTF_8)),
                ContributorFactorySimple.createContributor(bundle),
                false,
                bundle,
                null,
                null);
        return new Engine(new Catalog(registry));
    }

    public Snapshot template(String... overrides) {
        return Designs.with(Snapshot.of(Composition.start(engine.catalog(), ID, Place.of(ID))), overrides);
    }

    public List<Check> conformance() {
        return ReactorConformance.check(engine, engine.catalog().reactor(ID, Place.of(ID)));
    }

    /** A base count of cells, refined and rounded up. */
    public static int refined(Equations equations, double base) {
        return (int) Math.ceil(base * equations.inputs().constant("refinement"));
    }

    /** A tube with a residence time of 1 h in upwind cells. Its outlet, the series s, tends to (1 + 1/cells)^-cells. */
    public static Field tube(Equations equations, int cells) {
        SpeciesSpec s = equations.kinetics().species().getFirst();
        Value size = Value.of(Dimension.VOLUME, 1.0 / cells).at(new int[cells]);
        Field field = equations.field(s, "s", size, Value.of(s.unit().dimension(), new double[cells]));
        Value flow = equations.formula("1 [m3/h]");
        field.react(equations
                .kinetics()
                .at(one -> field.value(), equations.formula("temperature"))
                .of(s));
        field.at(0).supply(flow.times(equations.kinetics().feed(s)));
        if (cells > 1) {
            field.slice(0, cells - 1)
                    .moveTo(field.slice(1, cells), flow.times(field.value().slice(0, cells - 1)));
        }
        Field outlet = field.at(cells - 1);
        outlet.remove(flow.times(outlet.value()));
        equations.outputs().series("s", "Outlet", "g/L", outlet.value());
        equations.outputs().totalVolume(Value.of(Dimension.VOLUME, 1));
        return field;
    }

    /** Shows a value as the profile s, along an axis in the given unit. */
    public static void profile(Equations equations, Value value, String unit) {
        double[] positions = new double[value.cells()];
        Arrays.setAll(positions, i -> i);
        equations.outputs().profile("s", "s", "g/L", value, new Axis("Along", Unit.parse(unit), positions));
    }
}
