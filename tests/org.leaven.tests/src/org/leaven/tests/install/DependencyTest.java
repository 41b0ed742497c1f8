package org.leaven.tests.install;

import static org.leaven.tests.install.TrialSite.includes;
import static org.leaven.tests.install.TrialSite.needs;
import static org.leaven.tests.install.TrialSite.needsBundle;
import static org.leaven.tests.install.TrialSite.needsJava;
import static org.leaven.tests.install.TrialSite.provides;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class DependencyTest extends WithDropins {
    private static final String POND = "acme.pond 1.0.0";
    private static final String FIRST = "[1.0.0,2.0.0)";

    private TrialSite pond(String... requirements) throws IOException {
        return site.bundle("acme.pond", "1.0.0", requirements);
    }

    @Test
    void aFeatureBringsItsBundlesAndWhatTheyNeedAndNoMore() throws IOException {
        pond(needs("java.package", "acme.water", FIRST))
                .bundle("acme.pond", "0.9.0")
                .bundle("acme.water", "1.0.0")
                .bundle("acme.water", "1.5.0", needsBundle("acme.salt", "0.0.0"))
                .bundle("acme.water", "2.0.0")
                .bundle("acme.salt", "1.0.0")
                .bundle("acme.unrelated", "1.0.0")
                .bundle("acme.pond.source", "1.0.0")
                .feature("acme", "0.9.0", includes("acme.pond", "0.9.0"))
                .feature("acme", "1.0.0", includes("acme.pond", "1.0.0"), includes("acme.pond.source", "1.0.0"));
        assertInstalls(site.write(), POND, "acme.salt 1.0.0", "acme.water 1.5.0");
    }

    @Test
    void anIncludedFeatureComesInTheVersionThatIsIncluded() throws IOException {
        pond().bundle("acme.pond", "2.0.0")
                .feature("acme.base", "1.0.0", includes("acme.pond", "1.0.0"))
                .feature("acme.base", "2.0.0", includes("acme.pond", "2.0.0"))
                .feature("acme.suite", "1.0.0", includes("acme.base.feature.group", "1.0.0"));
        assertInstalls(site.write(), POND);
    }

    @Test
    void aBundleInACategoryIsOfferedBesideTheFeatures() throws IOException {
        pond().bundle("acme.loose", "1.0.0")
                .bundle("acme.unrelated", "1.0.0")
                .feature("acme", "1.0.0", includes("acme.pond", "1.0.0"))
                .category(includes("acme.loose", "1.0.0"), includes("acme.feature.group", "1.0.0"));
        assertInstalls(site.write(), "acme.loose 1.0.0", POND);
    }

    @Test
    void withoutFeaturesALibraryComesInTheVersionThatIsNeeded() throws IOException {
        pond(needsBundle("acme.algae", FIRST)).bundle("acme.algae", "1.0.0").bundle("acme.algae", "2.0.0");
        assertInstalls(site.write(), "acme.algae 1.0.0", POND);
    }

    @Test
    void bundlesThatNeedEachOtherBothInstall() throws IOException {
        pond(needs("java.package", "acme.water", FIRST))
                .bundle("acme.water", "1.0.0", needs("java.package", "acme.pond", FIRST));
        assertInstalls(site.write(), POND, "acme.water 1.0.0");
    }

    @Test
    void theProductAndItsJavaCountAsPresent() throws IOException {
        pond(
                        needsBundle("org.leaven.engine", "0.1.0"),
                        needsBundle("org.eclipse.osgi", "3.0.0"),
                        needs("java.package", "com.google.gson", "[2.0.0,3.0.0)"),
                        needs("java.package", "javax.xml.parsers", "0.0.0"),
                        needsJava(21))
                .unit("acme.json", "2.0.0", provides("java.package", "com.google.gson", "2.99.0"), """
                        <artifacts><artifact classifier='osgi.bundle' id='acme.json' version='2.0.0'/></artifacts>""")
                .artifact("acme.json", "2.0.0", "")
                .feature(
                        "acme",
                        "1.0.0",
                        includes("acme.pond", "1.0.0"),
                        needs(TrialSite.UNIT, "org.leaven.feature.feature.group", "0.1.0"));
        assertInstalls(site.write(), POND);
    }

    @Test
    void aFeaturesOwnCopyOfAProductBundleIsLeftOut() throws IOException {
        pond(needsBundle("com.google.gson", "2.0.0"))
                .bundle("com.google.gson", "2.1.0")
                .feature("acme", "1.0.0", includes("acme.pond", "1.0.0"), includes("com.google.gson", "2.1.0"));
        assertInstalls(site.write(), POND);
    }

    @Test
    void whatIsOptionalOrForAnotherPlatformNeedNotBeThere() throws IOException {
        String elsewhere = "<filter>(osgi.os=plan9)</filter>";
        pond("<required namespace='osgi.bundle' name='acme.absent' range='0.0.0' optional='true' greedy='false'/>")
                .describe("acme.native", "1.0.0", elsewhere)
                .artifact("acme.native", "1.0.0", "");
        assertInstalls(site.write(), POND);
        site.feature(
                "acme",
                "1.0.0",
                includes("acme.pond", "1.0.0"),
                includes("acme.native", "1.0.0").replace("/>", ">" + elsewhere + "</required>"));
        assertInstalls(site.write(), POND);
    }

    @Test
    void aMissingPackageIsNamedWithTheBundleThatNeedsIt() throws IOException {
        pond(needsBundle("acme.water", FIRST))
                .bundle("acme.water", "1.0.0", needs("java.package", "acme.salt", "1.2.0"))
                .bundle("acme.sound", "1.0.0");
        assertRefuses(
                site.write(),
                "acme.water 1.0.0 needs the package acme.salt 1.2.0 or later, which neither the site nor Leaven has.",
                "Install that first");
    }

    @Test
    void aMissingFeatureIsNamed() throws IOException {
        site.feature("acme", "1.0.0", includes("acme.base.feature.group", "1.0.0"));
        assertRefuses(site.write(), "acme 1.0.0 needs the feature acme.base 1.0.0, which neither");
    }

    @Test
    void aSiteCannotReplaceABundleOfTheProduct() throws IOException {
        pond(needsBundle("org.leaven.engine", "[99.0.0,100.0.0)")).bundle("org.leaven.engine", "99.0.0");
        assertRefuses(site.write(), "org.leaven.engine in the range [99.0.0,100.0.0), but Leaven has ");
    }

    @Test
    void aSiteCannotVouchForANewerJava() throws IOException {
        pond(needsJava(99)).unit("a.jre.javase", "99.0.0", provides("osgi.ee", "JavaSE", "99.0.0"), "");
        assertRefuses(site.write(), "acme.pond 1.0.0 needs", "version=99", "newer Java");
    }

    @Test
    void aSiteOfLeavensOwnBundlesHasNothingToInstall() throws IOException {
        site.bundle("org.leaven.engine", "0.0.1")
                .feature("org.leaven.feature", "0.0.1", includes("org.leaven.engine", "0.0.1"));
        assertRefuses(site.write(), "The site has no bundle that Leaven lacks.");
    }

    @Test
    void anAddedBundleCountsAsPresent() throws IOException {
        add("acme.water", "1.0.0", "Require-Bundle: org.leaven.engine;bundle-version=0.1.0");
        pond(needs("java.package", "acme.water", FIRST));
        assertInstalls(site.write(), POND, "acme.water 1.0.0");
    }

    @Test
    void anAddedDependencyMovesToANewerVersionButNotToAnOlder() throws IOException {
        add("acme.water", "1.1.0");
        pond(needs("java.package", "acme.water", FIRST));
        assertInstalls(site.bundle("acme.water", "1.0.0").write(), POND, "acme.water 1.1.0");
        assertInstalls(site.bundle("acme.water", "1.2.0").write(), POND, "acme.water 1.2.0");
    }

    @Test
    void anAddedBundleThatTheFeatureDoesNotNeedStays() throws IOException {
        add("acme.lake", "1.0.0");
        pond().bundle("acme.lake", "2.0.0").feature("acme", "1.0.0", includes("acme.pond", "1.0.0"));
        assertInstalls(site.write(), "acme.lake 1.0.0", POND);
    }

    @Test
    void anAddedBundleIsReplacedIfItIsTooOld() throws IOException {
        add("acme.water", "1.0.0");
        add("acme.lake", "1.0.0", "Import-Package: acme.water;version=1.0.0");
        pond(needsBundle("acme.water", "2.0.0")).bundle("acme.water", "2.0.0");
        assertInstalls(site.write(), "acme.lake 1.0.0", POND, "acme.water 2.0.0");
    }

    @Test
    void anAddedBundleIsNotRobbedOfTheVersionThatItNeeds() throws IOException {
        add("acme.water", "1.0.0");
        add("acme.lake", "1.0.0", "Require-Bundle: acme.water;bundle-version=\"[1,2)\"");
        pond(needsBundle("acme.water", "2.0.0")).bundle("acme.water", "2.0.0");
        assertRefuses(site.write(), "one version of acme.water", "acme.lake 1.0.0 and acme.pond 1.0.0");
    }

    @Test
    void anAddedBundleThatDoesNotResolveHindersNothing() throws IOException {
        add("acme.lake", "1.0.0", "Require-Bundle: acme.absent");
        assertInstalls(pond().write(), "acme.lake 1.0.0", POND);
    }
}
