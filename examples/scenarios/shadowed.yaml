# Fading links, and paths to the primaries that are shadowed by as much as the coordinator assumes.
#   ./ccn demo --config examples/scenarios/shadowed.config.yaml --scenario examples/scenarios/shadowed.yaml
radios: 200
demand:
  fading: 100%
  measured: 20%
  half_tuners: 20%
churn:
  link_changes: 2%
