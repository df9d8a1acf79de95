# One radio in four confirms that it has stopped, and goes on transmitting. The observer catches them: exit status 1.
#   ./ccn demo --scenario examples/scenarios/disobedient.yaml
radios: 200
duration: 15s
disobedient: 25%
primaries:
  - {appears: 4s}
