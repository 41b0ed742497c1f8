package org.leaven.data.read;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The unit of a column with the factor before it, as in 10^6 cells/mL, or in 0.4 g/L for each unit of optical density. */
record ScaledUnit(double factor, String symbol) {
    private static final Pattern POWER = Pattern.compile(
            "[x×*]?\\s*(?:10\\^\\(?([-+]?\\d{1,2})\\)?|10([⁻⁰¹²³⁴-⁹]{1,3})|1?[eE]([-+]?\\d{1,2}))\\s*(\\D.*)?");
    private static final Pattern FACTOR = Pattern.compile("(\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)(?:\\s+(\\S.*))?");

    /** A file may only name a power of ten, since 106 there is more likely a 10^6 that has lost its superscript. */
    static ScaledUnit written(String text) {
        Matcher power = POWER.matcher(text);
        if (!power.matches()) {
            return new ScaledUnit(1, text);
        }
        String exponent =
                power.group(1) != null ? power.group(1) : power.group(2) != null ? power.group(2) : power.group(3);
        String rest = power.group(4) == null ? "" : power.group(4);
        return new ScaledUnit(
                Double.parseDouble("1e"
                        + Normalizer.normalize(exponent, Normalizer.Form.NFKC).replace('−', '-')),
                rest.startsWith("/") ? "1" + rest : rest);
    }

    /** As the user gives it, with any factor. */
    static ScaledUnit given(String text) {
        Matcher factor = FACTOR.matcher(text.strip());
        return factor.matches() && Double.parseDouble(factor.group(1)) > 0
                ? new ScaledUnit(Double.parseDouble(factor.group(1)), factor.group(2) == null ? "" : factor.group(2))
                : written(text.strip());
    }
}
