package org.leaven.ui.editor;

import org.leaven.model.Data;
import org.leaven.model.Fit;
import org.leaven.model.LeavenPackage;
import org.leaven.ui.form.Form;

/** The section for one data file of an experiment or a fit: where it is, how it is read, and what its columns are. */
final class DataSection {
    private DataSection() {}

    static void add(FormSheet page, Form form, Data data, int number) {
        page.removeLink(form.section("Table " + number), data);
        form.fields(data, "file", "start", "from", "until", "every", "sampleVolume");
        form.problems(data);
        form.table(
                form.section("Columns of table " + number),
                data,
                LeavenPackage.Literals.DATA__MAPPINGS,
                "column",
                "use",
                "unit",
                "blank",
                "dilution",
                "role");
        form.foldedSection("Layout of table " + number, page.open, page::rebuild, any -> addLayout(form, data));
        if (data.eContainer() instanceof Fit || !data.getConditions().isEmpty()) {
            form.table(
                    form.section("Values for table " + number + " only"),
                    data,
                    LeavenPackage.Literals.DATA__CONDITIONS,
                    "parameter",
                    "value");
        }
    }

    static void addLayout(Form form, Data data) {
        form.fields(
                data, "sheet", "table", "time", "zone", "where", "decimal", "dates", "delimiter", "encoding", "header");
    }
}
