package org.leaven.model.check;

/**
 * Where something was written.
 *
 * @param file a file name, or a command-line option
 * @param line counted from 1; 0 where there is none
 * @param path the element and attribute, such as {@code /organism[0]/parameter[2]@value}; empty where there is none
 */
public record Place(String file, int line, String path) {
    public static Place of(String file) {
        return new Place(file, 0, "");
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
