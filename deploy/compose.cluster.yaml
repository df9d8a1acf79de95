# Three coordinators that share three zones on PostgreSQL, and simulated radios in each zone. In the unpacked archive:
#   docker compose -p ccn-cluster -f deploy/compose.cluster.yaml up --build
# Then stop or kill a coordinator, and watch the others take its zone. Ports are published on loopback only.

x-ccn: &ccn
  image: ccn
  pull_policy: never
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped

x-coordinator: &coordinator
  <<: *ccn
  ulimits: {nofile: 65536}
  stop_grace_period: 30s
  volumes:
    - ./compose/cluster.yaml:/etc/ccn/ccn.yaml:ro
    - coordinator-secrets:/etc/ccn/secrets/coordinator:ro
    - radio-secrets:/etc/ccn/secrets/radios:ro
    - monitoring-secrets:/etc/ccn/secrets/monitoring:ro
    - database-secrets:/etc/ccn/secrets/database:ro
  depends_on:
    postgres: {condition: service_healthy}

x-simulator: &simulator
  <<: *ccn
  entrypoint:
    - ccn
    - sim
    - --connect=ccn-1:7420,ccn-2:7420,ccn-3:7420
    - --ca=/secrets/ca.pem
    - --token-file=/secrets/token
    - --duration=0s
  healthcheck: {disable: true}
  volumes: ["radio-secrets:/secrets:ro"]
  depends_on:
    ccn-1: {condition: service_healthy}

services:
  secrets:
    image: ccn
    build: {context: .., dockerfile: deploy/Dockerfile}
    user: root
    entrypoint: [/bin/sh, /make-secrets, /secrets, ccn-1, ccn-2, ccn-3]
    healthcheck: {disable: true}
    volumes:
      - ./compose/make-secrets:/make-secrets:ro
      - coordinator-secrets:/secrets/coordinator
      - radio-secrets:/secrets/radios
      - monitoring-secrets:/secrets/monitoring
      - database-secrets:/secrets/database

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment: {POSTGRES_USER: ccn, POSTGRES_PASSWORD_FILE: /secrets/password}
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=ccn]
      interval: 2s
      retries: 30
    volumes: ["database-secrets:/secrets:ro", "database:/var/lib/postgresql/data"]
    depends_on:
      secrets: {condition: service_completed_successfully}

  # Radios are redirected within the Compose network, and operators to the published ports.
  ccn-1:
    <<: *coordinator
    command: [serve, --config=/etc/ccn/ccn.yaml, --node=ccn-1, "--advertise=ccn-1:7420", "--advertise-http=localhost:9421"]
    ports: ["127.0.0.1:9421:9420"]
  ccn-2:
    <<: *coordinator
    command: [serve, --config=/etc/ccn/ccn.yaml, --node=ccn-2, "--advertise=ccn-2:7420", "--advertise-http=localhost:9422"]
    ports: ["127.0.0.1:9422:9420"]
  ccn-3:
    <<: *coordinator
    command: [serve, --config=/etc/ccn/ccn.yaml, --node=ccn-3, "--advertise=ccn-3:7420", "--advertise-http=localhost:9423"]
    ports: ["127.0.0.1:9423:9420"]

  north: {<<: *simulator, command: [--zone=north]}
  south: {<<: *simulator, command: [--zone=south]}
  west: {<<: *simulator, command: [--zone=west]}

volumes:
  database:
  coordinator-secrets:
  radio-secrets:
  monitoring-secrets:
  database-secrets:
