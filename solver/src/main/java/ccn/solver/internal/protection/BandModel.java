package ccn.solver.internal.protection;

import java.util.List;

/** One band's protection as linear rules, which is all that the nominal searches understand. */
interface BandModel {
    /** The nudge that asks for a rule which needs little repair. */
    double CAUTIOUS = -1;

    /** A rule that nearly agrees with the protection on sets like the one last fitted. */
    Rule surrogate();

    /** Rules that every truly safe set obeys. Bounds come only from these. */
    List<Rule> relaxations();

    /**
     * Moves the surrogate to these occupants.
     *
     * @param nudge from -1 to 1; lets a model that can get stuck look to one side
     */
    void fit(Occupants occupants, double nudge);

    /** A protection that is linear already. */
    record Linear(Rule surrogate) implements BandModel {
        @Override
        public List<Rule> relaxations() {
            return List.of(surrogate);
        }

        @Override
        public void fit(Occupants occupants, double nudge) {}
    }
}
