package org.leaven.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.leaven.data.plot.Figure;

/**
 * What a comparison, study, fit or assay found, in the one form that every front end shows.
 *
 * @param notes whole sentences: conclusions and warnings
 * @param data the same for programs: maps, lists, numbers, texts and quantities
 * @param proposals values that can be put into a design
 */
public record Findings(
        String title,
        List<String> notes,
        List<Table> tables,
        List<Figure> figures,
        Map<String, Object> data,
        List<Proposal> proposals) {
    public Findings(
            String title, List<String> notes, List<Table> tables, List<Figure> figures, Map<String, Object> data) {
        this(title, notes, tables, figures, data, List.of());
    }
    /** A map that keeps its order, from alternating keys and values. */
    public static Map<String, Object> map(Object... members) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < members.length; i += 2) {
            map.put((String) members[i], members[i + 1]);
        }
        return map;
    }
}
