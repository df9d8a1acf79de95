global:
  scrape_interval: 5s
  evaluation_interval: 5s

rule_files: [alerts.yml]

scrape_configs:
  - job_name: ccn
    # A coordinator on loopback needs none of the next three lines.
    scheme: https
    tls_config: {ca_file: secrets/ca.pem}
    authorization: {credentials_file: secrets/token}
    static_configs:
      - targets: ["coordinator:9420"]
