package org.leaven.ui.tools;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.leaven.engine.organism.OrganismChoices;
import org.leaven.engine.organism.OrganismChoices.Question;
import org.leaven.engine.organism.OrganismImport;
import org.leaven.ui.Theme;
import org.leaven.ui.Widgets;
import org.leaven.ui.form.Refreshable;

/** The questions of an import as an organism. Each shows the proposal until the user has answered it. */
final class OrganismQuestions {
    private static final String NONE = "None";

    private final Map<Question, List<String>> answers = new EnumMap<>(Question.class);
    private final Map<Question, Table> lists = new EnumMap<>(Question.class);
    private final Runnable changed;
    private final Composite body;
    private final Combo compartment;
    private final Combo oxygen;
    private final Button cellFree;

    OrganismQuestions(Composite parent, Runnable changed) {
        this.changed = changed;
        body = Widgets.grid(parent, 3, true);
        ((GridLayout) body.getLayout()).makeColumnsEqualWidth = true;
        Composite row = Widgets.row(body);
        Widgets.label(row, "Compartment of the liquid");
        compartment = Widgets.choice(row, this::chooseCompartment);
        Stream.of("Biomass", "Exchanged with the liquid", "Left to the reactor")
                .forEach(text -> Widgets.heading(body, text));
        addList(Question.BIOMASS, "The first carries whatever is inside the cells.");
        addList(Question.EXCHANGED, "These are dissolved. The others stay with the cells.");
        addList(Question.LEAVE_OUT, "Inflow, washout and aeration. A parameter that is ticked counts as zero.");
        cellFree = Widgets.check(body, "None: no cells are needed", this::chooseCellFree);
        Composite gas = Widgets.grid(body, 2, false);
        Widgets.label(gas, "Oxygen");
        oxygen = Widgets.choice(gas, this::chooseOxygen);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(oxygen);
    }

    private void addList(Question question, String help) {
        Table list = Widgets.plain(new Table(body, SWT.CHECK | SWT.BORDER | SWT.FULL_SELECTION));
        list.setToolTipText(help);
        list.setData(Refreshable.PATH, "import@" + question.name());
        new TableColumn(list, SWT.NONE);
        new TableColumn(list, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(220, 130).applyTo(list);
        list.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                answer(
                        question,
                        Stream.of(list.getItems())
                                .filter(TableItem::getChecked)
                                .map(TableItem::getText)
                                .toList());
            }
        });
        lists.put(question, list);
    }

    /** A copy of what the user has answered. */
    Map<Question, List<String>> answers() {
        return Map.copyOf(answers);
    }

    void reset() {
        answers.clear();
        lists.values().forEach(Table::removeAll);
        compartment.removeAll();
        oxygen.removeAll();
        cellFree.setSelection(false);
    }

    void setVisible(boolean visible) {
        Widgets.show(body, visible);
    }

    private void chooseCompartment() {
        answers.clear();
        answer(Question.COMPARTMENT, List.of(compartment.getText()));
    }

    private void chooseOxygen() {
        answer(Question.OXYGEN, oxygen.getSelectionIndex() > 0 ? List.of(oxygen.getText()) : List.of());
    }

    private void chooseCellFree() {
        if (cellFree.getSelection()) {
            answer(Question.BIOMASS, List.of());
        } else {
            answers.remove(Question.BIOMASS);
            changed.run();
        }
    }

    /** Earlier answers give way where they no longer fit. */
    private void answer(Question question, List<String> names) {
        answers.put(question, names);
        if (question == Question.BIOMASS) {
            Stream.of(Question.EXCHANGED, Question.OXYGEN)
                    .forEach(other -> answers.computeIfPresent(
                            other,
                            (key, old) -> old.stream()
                                    .filter(name -> !names.contains(name))
                                    .toList()));
        } else if (question == Question.EXCHANGED) {
            answers.computeIfPresent(
                    Question.OXYGEN,
                    (key, old) -> old.stream().filter(names::contains).toList());
        }
        changed.run();
    }

    void show(OrganismImport model, OrganismChoices choices) {
        Widgets.offer(compartment, model.options(Question.COMPARTMENT, choices));
        compartment.select(compartment.indexOf(choices.compartment()));
        Widgets.offer(
                oxygen,
                Stream.concat(Stream.of(NONE), model.options(Question.OXYGEN, choices).stream())
                        .toList());
        oxygen.select(
                choices.oxygen().isEmpty() ? 0 : oxygen.indexOf(choices.oxygen().getFirst(), 1));
        cellFree.setSelection(
                answers.containsKey(Question.BIOMASS) && choices.biomass().isEmpty());
        lists.forEach(
                (question, list) -> fill(list, model, model.options(question, choices), choices.answer(question)));
    }

    /** A new list has what is ticked on top, where it is seen. Rows do not move while the user ticks them. */
    private static void fill(Table list, OrganismImport model, List<String> options, List<String> ticked) {
        if (!Set.copyOf(options)
                .equals(Stream.of(list.getItems()).map(TableItem::getText).collect(Collectors.toSet()))) {
            list.removeAll();
            Stream.concat(ticked.stream(), options.stream()).distinct().forEach(name -> {
                TableItem row = new TableItem(list, SWT.NONE);
                row.setText(new String[] {name, model.label(name)});
                row.setForeground(1, Theme.muted());
            });
            Stream.of(list.getColumns()).forEach(TableColumn::pack);
        }
        Stream.of(list.getItems()).forEach(row -> row.setChecked(ticked.contains(row.getText())));
    }
}
