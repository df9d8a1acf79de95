# promtool test rules deploy/prometheus/alerts.test.yml
# In each case the first subject must fire, and the second must stay quiet.
rule_files: [alerts.yml]
evaluation_interval: 15s

tests:
  - interval: 15s
    input_series:
      - {series: 'up{job="ccn", instance="a"}', values: 1 0x30}
      - {series: 'up{job="ccn", instance="b"}', values: 1 0 1x29}
    alert_rule_test:
      - {eval_time: 15s, alertname: CcnDown, exp_alerts: []}
      - eval_time: 7m
        alertname: CcnDown
        exp_alerts:
          - exp_labels: {severity: critical, job: ccn, instance: a}
            exp_annotations:
              summary: "a does not answer. Unless another node took its zones, their radios have stopped."

  - interval: 15s
    input_series:
      - {series: 'ccn_zone_ready{zone="north"}', values: 0x30}
      - {series: 'ccn_zone_ready{zone="south"}', values: 0 0 1x28}
    alert_rule_test:
      - {eval_time: 15s, alertname: CcnZoneNotReady, exp_alerts: []}
      - eval_time: 7m
        alertname: CcnZoneNotReady
        exp_alerts:
          - exp_labels: {severity: critical, zone: north}
            exp_annotations:
              summary: "Zone north grants nothing. /readyz says why."

  - interval: 15s
    input_series:
      - {series: 'ccn_zone_ready{zone="north", instance="a"}', values: 1 1 stale}
      - {series: 'ccn_zone_ready{zone="south", instance="a"}', values: 1 1 stale}
      - {series: 'ccn_zone_ready{zone="south", instance="b"}', values: _ _ 1x28}
    alert_rule_test:
      - {eval_time: 15s, alertname: CcnZoneUnowned, exp_alerts: []}
      - eval_time: 7m
        alertname: CcnZoneUnowned
        exp_alerts:
          - exp_labels: {severity: critical, zone: north}
            exp_annotations:
              summary: "No node reports zone north. If it was removed on purpose, this ends in an hour."

  - interval: 15s
    input_series:
      - {series: 'ccn_band_interference_watts{band="b0"}', values: 2e-12x30}
      - {series: 'ccn_band_limit_watts{band="b0"}', values: 1e-12x30}
      - {series: 'ccn_band_interference_watts{band="b1"}', values: 1e-12x30}
      - {series: 'ccn_band_limit_watts{band="b1"}', values: 1e-12x30}
    alert_rule_test:
      - {eval_time: 15s, alertname: CcnBandOverLimit, exp_alerts: []}
      - eval_time: 7m
        alertname: CcnBandOverLimit
        exp_alerts:
          - exp_labels: {severity: critical, band: b0}
            exp_annotations:
              summary: "The primary of b0 may have heard too much for longer than a lease. Look for a stuck radio."

  - interval: 15s
    input_series:
      - {series: 'ccn_stuck_reports_total{zone="north"}', values: 0x9 1x20}
      - {series: 'ccn_stuck_reports_total{zone="south"}', values: 3x30}
    alert_rule_test:
      - {eval_time: 15s, alertname: CcnRadioStuck, exp_alerts: []}
      - eval_time: 7m
        alertname: CcnRadioStuck
        exp_alerts:
          - exp_labels: {severity: critical, zone: north}
            exp_annotations:
              summary: "A radio in zone north failed to stop. See ccn radios --state stuck."

  - interval: 15s
    input_series:
      - {series: 'ccn_store_failures_total{instance="a"}', values: 0+5x30}
      - {series: 'ccn_store_failures_total{instance="b"}', values: 0 1x29}
    alert_rule_test:
      - {eval_time: 15s, alertname: CcnStoreFailing, exp_alerts: []}
      - eval_time: 7m
        alertname: CcnStoreFailing
        exp_alerts:
          - exp_labels: {severity: critical, instance: a}
            exp_annotations:
              summary: "a cannot write its store, so it grants nothing new."

  - interval: 15s
    input_series:
      - {series: 'ccn_vacate_seconds_count{zone="north"}', values: 0x9 5x20}
      - {series: 'ccn_vacate_seconds_bucket{zone="north", le="1.0"}', values: 0x9 4x20}
      - {series: 'ccn_vacate_seconds_count{zone="south"}', values: 0x9 5x20}
      - {series: 'ccn_vacate_seconds_bucket{zone="south", le="1.0"}', values: 0x9 5x20}
    alert_rule_test:
      - {eval_time: 15s, alertname: CcnSlowVacate, exp_alerts: []}
      - eval_time: 7m
        alertname: CcnSlowVacate
        exp_alerts:
          - exp_labels: {severity: warning, zone: north}
            exp_annotations:
              summary: "A radio in zone north took over a second to confirm that it left a band."

  - interval: 15s
    input_series:
      - {series: 'ccn_epoch_overruns_total{zone="north"}', values: 0+5x30}
      - {series: 'ccn_epochs_total{zone="north"}', values: 0+10x30}
      - {series: 'ccn_epoch_overruns_total{zone="south"}', values: 0+1x30}
      - {series: 'ccn_epochs_total{zone="south"}', values: 0+14x30}
    alert_rule_test:
      - {eval_time: 15s, alertname: CcnEpochsOverrun, exp_alerts: []}
      - eval_time: 7m
        alertname: CcnEpochsOverrun
        exp_alerts:
          - exp_labels: {severity: warning, zone: north}
            exp_annotations:
              summary: "Zone north misses epochs. Lengthen the epoch, shorten the solve budget or add cores."

  - interval: 15s
    input_series:
      - {series: 'ccn_lease_expiries_total{zone="north"}', values: 0+5x30}
      - {series: 'ccn_radios{zone="north"}', values: 100x30}
      - {series: 'ccn_lease_expiries_total{zone="south"}', values: 0+5x30}
      - {series: 'ccn_radios{zone="south"}', values: 10000x30}
    alert_rule_test:
      - {eval_time: 15s, alertname: CcnLeasesExpiring, exp_alerts: []}
      - eval_time: 7m
        alertname: CcnLeasesExpiring
        exp_alerts:
          - exp_labels: {severity: warning, zone: north}
            exp_annotations:
              summary: "Many radios in zone north vanish without a word, and each blocks spectrum for a lease."

  - interval: 15s
    input_series:
      - {series: 'ccn_band_verdict{band="b0", verdict="unknown"}', values: 1x30}
      - {series: 'ccn_band_verdict{band="b1", verdict="occupied"}', values: 1x30}
    alert_rule_test:
      - {eval_time: 15s, alertname: CcnSensorsMissing, exp_alerts: []}
      - eval_time: 7m
        alertname: CcnSensorsMissing
        exp_alerts:
          - exp_labels: {severity: warning, band: b0, verdict: unknown}
            exp_annotations:
              summary: "Too few sensors report on b0, so its primary counts as present."

  - interval: 15s
    input_series:
      - {series: 'ccn_limit_refusals_total{instance="a", limit="connections"}', values: 0+2x30}
      - {series: 'ccn_limit_refusals_total{instance="a", limit="idle_time"}', values: 0 1x29}
    alert_rule_test:
      - {eval_time: 15s, alertname: CcnLimitReached, exp_alerts: []}
      - eval_time: 7m
        alertname: CcnLimitReached
        exp_alerts:
          - exp_labels: {severity: warning, instance: a, limit: connections}
            exp_annotations:
              summary: "a keeps enforcing its connections limit."
