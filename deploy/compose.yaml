# A coordinator, simulated radios, Prometheus and Grafana. In the unpacked archive:
#   docker compose -f deploy/compose.yaml up --build
# Ports are published on loopback only. docs/deployment.md says how to sign in.

x-ccn: &ccn
  image: ccn
  pull_policy: never
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped

services:
  secrets:
    image: ccn
    build: {context: .., dockerfile: deploy/Dockerfile}
    user: root
    entrypoint: [/bin/sh, /make-secrets, /secrets, coordinator]
    healthcheck: {disable: true}
    volumes:
      - ./compose/make-secrets:/make-secrets:ro
      - coordinator-secrets:/secrets/coordinator
      - radio-secrets:/secrets/radios
      - monitoring-secrets:/secrets/monitoring

  coordinator:
    <<: *ccn
    command: [serve, --config, /etc/ccn/ccn.yaml, --data-dir, /var/lib/ccn/data]
    ports: ["127.0.0.1:7420:7420", "127.0.0.1:9420:9420"]
    ulimits: {nofile: 65536}
    volumes:
      - ./compose/coordinator.yaml:/etc/ccn/ccn.yaml:ro
      - coordinator-secrets:/etc/ccn/secrets/coordinator:ro
      - radio-secrets:/etc/ccn/secrets/radios:ro
      - monitoring-secrets:/etc/ccn/secrets/monitoring:ro
      - data:/var/lib/ccn
    depends_on:
      secrets: {condition: service_completed_successfully}

  simulator:
    <<: *ccn
    command: [sim, "--connect=coordinator:7420", --ca=/secrets/ca.pem, --token-file=/secrets/token, --duration=0s]
    healthcheck: {disable: true}
    volumes: ["radio-secrets:/secrets:ro"]
    depends_on:
      coordinator: {condition: service_healthy}

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    volumes:
      - ./prometheus/prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ./prometheus/alerts.yml:/etc/prometheus/alerts.yml:ro
      - monitoring-secrets:/etc/prometheus/secrets:ro
    depends_on:
      secrets: {condition: service_completed_successfully}

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    ports: ["127.0.0.1:3000:3000"]
    environment:
      # Anybody on this machine may look, and there is no account whose password could be guessed.
      GF_AUTH_ANONYMOUS_ENABLED: "true"
      GF_AUTH_BASIC_ENABLED: "false"
      GF_AUTH_DISABLE_LOGIN_FORM: "true"
      GF_SECURITY_DISABLE_INITIAL_ADMIN_CREATION: "true"
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/ccn.json
    volumes:
      - ./grafana/datasource.yaml:/etc/grafana/provisioning/datasources/ccn.yaml:ro
      - ./grafana/provider.yaml:/etc/grafana/provisioning/dashboards/ccn.yaml:ro
      - ./grafana/dashboard.json:/etc/grafana/dashboards/ccn.json:ro

volumes:
  data:
  coordinator-secrets:
  radio-secrets:
  monitoring-secrets:
