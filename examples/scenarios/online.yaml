# Half of the radios want an answer at once, hold their grant for a while, pause, and ask again.
#   ./ccn demo --scenario examples/scenarios/online.yaml
radios: 300
demand:
  load: 1.2
  immediate: 50%
  hold: 3s
primaries:
  - {appears: 10s, leaves: 15s}
