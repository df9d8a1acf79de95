package ccn.coordinator.internal.net.wire;

/** A field of a radio's message that cannot be used. */
final class BadField extends Exception {
    private static final long serialVersionUID = 1;

    private final String field;
    private final String problem;
    private final boolean tooLong;

    /** @param problem what follows the field's name in a sentence, such as "must not be empty" */
    BadField(String field, String problem) {
        this(field, problem, false);
    }

    private BadField(String field, String problem, boolean tooLong) {
        // A peer can provoke these at will, so they carry no stack.
        super(null, null, false, false);
        this.field = field;
        this.problem = problem;
        this.tooLong = tooLong;
    }

    static BadField tooLong(String field, String problem) {
        return new BadField(field, problem, true);
    }

    /** The same, as seen from the enclosing message. */
    BadField under(String parent) {
        return new BadField(parent + "." + field, problem, tooLong);
    }

    String field() {
        return field;
    }

    boolean isTooLong() {
        return tooLong;
    }

    String sentence() {
        return field + " " + problem + ".";
    }
}
