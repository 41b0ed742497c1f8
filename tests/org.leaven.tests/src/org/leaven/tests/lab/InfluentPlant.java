package org.leaven.tests.lab;

import static org.leaven.tests.Designs.assertContains;

import java.nio.file.Path;
import org.leaven.model.io.UserFiles;

/** A tank of 1 L on an influent with a table. Its salt, of 50 g/mol, only washes in and out. */
final class InfluentPlant {
    /** Brings 1 L/h of 2 g/L for 2 h, then 2 L/h of 6 g/L. */
    static final String STEP = "time (h),Q (L/h),salt (g/L)\n0,1,2\n2,2,6\n4,2,6\n";

    private InfluentPlant() {}

    /** Writes design.leaven, with pieces of its text replaced, and data/in.csv. */
    static Path write(Path folder, String table, String... oldAndNew) {
        String text = """
                <design format='2' name='Test'>
                <influent name='in' flow='1 L/h' shape='steps'><ingredient species='salt' concentration='2 g/L'/>
                <data file='data/in.csv'></data></influent>
                <unit name='tank'><reactor type='stirred-tank' volume='1 L'/></unit><effluent name='out'/>
                <stream from='in' to='tank'/><stream from='tank' to='out'/>
                <organism name='cells'><species name='x' unit='g/L' role='biomass'/>
                <species name='salt' label='Brine' unit='g/L' molarMass='50 g/mol'/></organism>
                <operation duration='4 h'></operation>
                </design>""";
        for (int i = 0; i < oldAndNew.length; i += 2) {
            assertContains(text, oldAndNew[i]);
            text = text.replace(oldAndNew[i], oldAndNew[i + 1]);
        }
        UserFiles.write(folder.resolve("data/in.csv"), table);
        UserFiles.write(folder.resolve("design.leaven"), text);
        return folder.resolve("design.leaven");
    }

    /** The salt in the tank at 4 h under {@link #STEP}, in g/L. */
    static double saltAfterStep(double initial) {
        return 6 + (2 + (initial - 2) * Math.exp(-2) - 6) * Math.exp(-4);
    }
}
