-- Format version 1, for SQLite and PostgreSQL alike. A released script never changes: add the next one.
-- Times are microseconds since 1970. The placeholders stand for each database's storage options.

-- One row a zone. Every append updates it, which checks the term and numbers the records.
CREATE TABLE zone (
    zone TEXT NOT NULL PRIMARY KEY,
    term BIGINT NOT NULL,
    last_batch BIGINT NOT NULL,
    last_seq BIGINT NOT NULL,
    silence_micros BIGINT NOT NULL,
    strangers BOOLEAN NOT NULL
) ${keyed};

-- The grants that may be on the air.
CREATE TABLE live_grant (
    zone TEXT NOT NULL,
    grant_id BIGINT NOT NULL,
    radio TEXT NOT NULL,
    instance TEXT NOT NULL,
    band TEXT NOT NULL,
    low_hz BIGINT NOT NULL,
    high_hz BIGINT NOT NULL,
    interference_mw DOUBLE PRECISION NOT NULL,
    shadowing_db DOUBLE PRECISION NOT NULL,
    error_mw DOUBLE PRECISION NOT NULL,
    throughput_bps DOUBLE PRECISION NOT NULL,
    epoch BIGINT NOT NULL,
    revoked_for TEXT,
    PRIMARY KEY (zone, grant_id)
) ${churning};

CREATE TABLE band_override (
    zone TEXT NOT NULL,
    band TEXT NOT NULL,
    closed BOOLEAN NOT NULL,
    limit_mw DOUBLE PRECISION,
    primary_present BOOLEAN NOT NULL,
    PRIMARY KEY (zone, band)
) ${keyed};

CREATE TABLE band_window (
    zone TEXT NOT NULL,
    band TEXT NOT NULL,
    place BIGINT NOT NULL,
    from_micros BIGINT NOT NULL,
    until_micros BIGINT NOT NULL,
    closed BOOLEAN NOT NULL,
    PRIMARY KEY (zone, band, place)
) ${keyed};

CREATE TABLE radio_override (
    zone TEXT NOT NULL,
    radio TEXT NOT NULL,
    banned BOOLEAN NOT NULL,
    weight DOUBLE PRECISION,
    PRIMARY KEY (zone, radio)
) ${keyed};

-- Each radio's history of service, for fairness.
CREATE TABLE service (
    zone TEXT NOT NULL,
    radio TEXT NOT NULL,
    average_bps DOUBLE PRECISION NOT NULL,
    rate_bps DOUBLE PRECISION NOT NULL,
    at_micros BIGINT NOT NULL,
    waiting_since_micros BIGINT NOT NULL,
    PRIMARY KEY (zone, radio)
) ${churning};

-- The records, numbered from 1 in each zone with no gaps. Recovery never reads them.
CREATE TABLE audit (
    zone TEXT NOT NULL,
    seq BIGINT NOT NULL,
    term BIGINT NOT NULL,
    at_micros BIGINT NOT NULL,
    event TEXT NOT NULL,
    cause TEXT,
    grant_id BIGINT NOT NULL, -- 0 in a record that is not about a grant
    radio TEXT,
    instance TEXT,
    band TEXT,
    low_hz BIGINT,
    high_hz BIGINT,
    interference_mw DOUBLE PRECISION,
    shadowing_db DOUBLE PRECISION,
    error_mw DOUBLE PRECISION,
    throughput_bps DOUBLE PRECISION,
    epoch BIGINT,
    limit_mw DOUBLE PRECISION,
    protection TEXT,
    protection_level DOUBLE PRECISION, -- epsilon or gamma
    silence_micros BIGINT,
    operator TEXT,
    detail TEXT,
    PRIMARY KEY (zone, seq)
) ${churning};

-- The number and time of each zone's last pruned record.
CREATE TABLE audit_cut (
    zone TEXT NOT NULL PRIMARY KEY,
    cut_seq BIGINT NOT NULL,
    cut_micros BIGINT NOT NULL
) ${keyed};

-- The pruned records that were still in force at the cut: unreleased grants, each band's rule and the last horizon.
CREATE TABLE audit_carried (
    zone TEXT NOT NULL,
    seq BIGINT NOT NULL,
    term BIGINT NOT NULL,
    at_micros BIGINT NOT NULL,
    event TEXT NOT NULL,
    cause TEXT,
    grant_id BIGINT NOT NULL,
    radio TEXT,
    instance TEXT,
    band TEXT,
    low_hz BIGINT,
    high_hz BIGINT,
    interference_mw DOUBLE PRECISION,
    shadowing_db DOUBLE PRECISION,
    error_mw DOUBLE PRECISION,
    throughput_bps DOUBLE PRECISION,
    epoch BIGINT,
    limit_mw DOUBLE PRECISION,
    protection TEXT,
    protection_level DOUBLE PRECISION,
    silence_micros BIGINT,
    operator TEXT,
    detail TEXT,
    PRIMARY KEY (zone, grant_id, seq)
) ${churning};

-- The last two are used only where coordinators share the database, and their times are the database's own.
CREATE TABLE node (
    id TEXT NOT NULL PRIMARY KEY,
    name TEXT NOT NULL,
    control_address TEXT NOT NULL,
    http_address TEXT NOT NULL,
    draining BOOLEAN NOT NULL,
    until_micros BIGINT NOT NULL
) ${keyed};

CREATE TABLE ownership (
    zone TEXT NOT NULL PRIMARY KEY,
    term BIGINT NOT NULL,
    node TEXT,
    until_micros BIGINT NOT NULL
) ${keyed};
