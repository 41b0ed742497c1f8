package org.leaven.assay.oxygen;

import org.leaven.assay.Assay;

/** An assay in which every molar quantity is oxygen. */
abstract class OxygenAssay extends Assay {
    static final Role OXYGEN = new Role("oxygen", "mol/m3", "(dissolved)?(oxygen|o2)|do|doprobe|po2");

    OxygenAssay(String help, Role... roles) {
        super(help, roles);
    }

    @Override
    protected final double molarMass() {
        return 31.9988e-3;
    }
}
