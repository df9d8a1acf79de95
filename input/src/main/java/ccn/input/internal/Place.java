package ccn.input.internal;

/**
 * Where something stands in a file.
 *
 * @param keyPath such as {@code bands[2].width}; empty for the whole document
 */
public record Place(String file, long line, long column, String keyPath) {
    /** An error that reads {@code ccn.yaml:7:12: bands[2].width: cause}. */
    public InputException error(String cause) {
        return new InputException(SafeText.line(this + ": " + cause));
    }

    @Override
    public String toString() {
        return file + ":" + line + ":" + column + (keyPath.isEmpty() ? "" : ": " + keyPath);
    }

    static String pathOf(String parentPath, String key) {
        return parentPath.isEmpty() ? key : parentPath + "." + key;
    }
}
