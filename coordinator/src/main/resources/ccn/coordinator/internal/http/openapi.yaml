openapi: 3.1.0
info:
  title: CCN admin API
  version: "1"
  description: >-
    Changes need an operator's token, and are audited under the operator's name. Reading needs one only beyond loopback.
    Views of a zone may be up to a second old, except after a change. Later releases may add fields.
servers:
  - url: /api/v1
security:
  - bearer: []

paths:
  /:
    get:
      operationId: getNode
      summary: This node, and where every zone is
      security: [{}, {bearer: []}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Node"}}}
        default: {$ref: "#/components/responses/Problem"}
  /openapi.json:
    get:
      operationId: getDescription
      summary: This description
      security: [{}, {bearer: []}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {type: object}}}
        default: {$ref: "#/components/responses/Problem"}
  /zones:
    get:
      operationId: listZones
      summary: Where every zone is
      security: [{}, {bearer: []}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Zones"}}}
        default: {$ref: "#/components/responses/Problem"}
  /zones/{zone}:
    parameters:
      - $ref: "#/components/parameters/zone"
    get:
      operationId: getZone
      summary: A zone, with its bands and its last epoch
      security: [{}, {bearer: []}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Zone"}}}
        default: {$ref: "#/components/responses/Problem"}
  /zones/{zone}/epochs:
    parameters:
      - $ref: "#/components/parameters/zone"
    get:
      operationId: listEpochs
      summary: The last 300 epochs, oldest first
      security: [{}, {bearer: []}]
      parameters:
        - name: after
          in: query
          description: Only epochs with a higher number.
          schema: {type: integer, minimum: 0}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Epochs"}}}
        default: {$ref: "#/components/responses/Problem"}
  /zones/{zone}/epochs/{epoch}/instance:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/epoch"
    get:
      operationId: getInstance
      summary: One of the last few epochs, as an instance for ccn solve
      security: [{}, {bearer: []}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {type: object, required: [bands, requests]}}}
        default: {$ref: "#/components/responses/Problem"}
  /zones/{zone}/layout:
    parameters:
      - $ref: "#/components/parameters/zone"
    get:
      operationId: getLayout
      summary: Every radio as a bare row, for drawing
      security: [{}, {bearer: []}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Layout"}}}
        default: {$ref: "#/components/responses/Problem"}
  /zones/{zone}/radios:
    parameters:
      - $ref: "#/components/parameters/zone"
    get:
      operationId: listRadios
      summary: A page of radios, in the order of their ids
      security: [{}, {bearer: []}]
      parameters:
        - name: search
          in: query
          description: Only ids that contain this, in any case.
          schema: {type: string}
        - name: state
          in: query
          description: Only radios in this state.
          schema: {$ref: "#/components/schemas/State"}
        - name: band
          in: query
          description: Only radios with a grant in this band.
          schema: {type: string}
        - name: after
          in: query
          description: The "next" of the page before.
          schema: {type: string}
        - name: limit
          in: query
          description: The most radios on the page.
          schema: {type: integer, minimum: 1, maximum: 1000, default: 100}
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Page"}}}
        default: {$ref: "#/components/responses/Problem"}
  /zones/{zone}/radios/{radio}:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/radio"
    get:
      operationId: explainRadio
      summary: A radio, and how it stands against each band
      security: [{}, {bearer: []}]
      responses:
        "200":
          description: OK
          content: {application/json: {schema: {$ref: "#/components/schemas/Radio"}}}
        default: {$ref: "#/components/responses/Problem"}
  /zones/{zone}/bands/{band}/close:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/band"
    post:
      operationId: closeBand
      summary: Close a band from now on, or for a window
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/When"}
            example: {duration_seconds: 600}
      responses:
        "200": {$ref: "#/components/responses/Done"}
        "202": {$ref: "#/components/responses/NotDurable"}
        default: {$ref: "#/components/responses/Problem"}
  /zones/{zone}/bands/{band}/open:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/band"
    post:
      operationId: openBand
      summary: Open a band from now on, or for a window
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/When"}
            example: {}
      responses:
        "200": {$ref: "#/components/responses/Done"}
        "202": {$ref: "#/components/responses/NotDurable"}
        default: {$ref: "#/components/responses/Problem"}
  /zones/{zone}/bands/{band}/windows:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/band"
    delete:
      operationId: unscheduleBand
      summary: Remove all of a band's windows
      responses:
        "200": {$ref: "#/components/responses/Done"}
        "202": {$ref: "#/components/responses/NotDurable"}
        default: {$ref: "#/components/responses/Problem"}
  /zones/{zone}/bands/{band}/limit:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/band"
    put:
      operationId: setLimit
      summary: Replace a band's interference limit
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Limit"}
            example: {limit_mw: 2.5e-10}
      responses:
        "200": {$ref: "#/components/responses/Done"}
        "202": {$ref: "#/components/responses/NotDurable"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: resetLimit
      summary: Go back to the configured limit
      responses:
        "200": {$ref: "#/components/responses/Done"}
        "202": {$ref: "#/components/responses/NotDurable"}
        default: {$ref: "#/components/responses/Problem"}
  /zones/{zone}/bands/{band}/primary:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/band"
    put:
      operationId: declarePrimary
      summary: Declare a sensed band's primary present
      responses:
        "200": {$ref: "#/components/responses/Done"}
        "202": {$ref: "#/components/responses/NotDurable"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: sensePrimary
      summary: Leave the primary to the sensors again
      responses:
        "200": {$ref: "#/components/responses/Done"}
        "202": {$ref: "#/components/responses/NotDurable"}
        default: {$ref: "#/components/responses/Problem"}
  /zones/{zone}/radios/{radio}/revoke:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/radio"
    post:
      operationId: revokeRadio
      summary: Take a radio's grant, and pass over its request for a while
      requestBody:
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Pause"}
            example: {pause_seconds: 60}
      responses:
        "200": {$ref: "#/components/responses/Done"}
        "202": {$ref: "#/components/responses/NotDurable"}
        default: {$ref: "#/components/responses/Problem"}
  /zones/{zone}/radios/{radio}/ban:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/radio"
    put:
      operationId: banRadio
      summary: Ban a radio, which need not be known
      responses:
        "200": {$ref: "#/components/responses/Done"}
        "202": {$ref: "#/components/responses/NotDurable"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: unbanRadio
      summary: Lift a ban
      responses:
        "200": {$ref: "#/components/responses/Done"}
        "202": {$ref: "#/components/responses/NotDurable"}
        default: {$ref: "#/components/responses/Problem"}
  /zones/{zone}/radios/{radio}/weight:
    parameters:
      - $ref: "#/components/parameters/zone"
      - $ref: "#/components/parameters/radio"
    put:
      operationId: setWeight
      summary: Replace a radio's weight
      requestBody:
        required: true
        content:
          application/json:
            schema: {$ref: "#/components/schemas/Weight"}
            example: {weight: 2.5}
      responses:
        "200": {$ref: "#/components/responses/Done"}
        "202": {$ref: "#/components/responses/NotDurable"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: resetWeight
      summary: Go back to the configured weight
      responses:
        "200": {$ref: "#/components/responses/Done"}
        "202": {$ref: "#/components/responses/NotDurable"}
        default: {$ref: "#/components/responses/Problem"}
  /reload:
    post:
      operationId: reload
      summary: Read the config again; a bad file changes nothing
      responses:
        "200": {$ref: "#/components/responses/Done"}
        "202": {$ref: "#/components/responses/NotDurable"}
        default: {$ref: "#/components/responses/Problem"}
  /drain:
    put:
      operationId: drain
      summary: Hand this node's zones to the others
      responses:
        "200": {$ref: "#/components/responses/Done"}
        "202": {$ref: "#/components/responses/NotDurable"}
        default: {$ref: "#/components/responses/Problem"}
    delete:
      operationId: undrain
      summary: Let this node take zones again
      responses:
        "200": {$ref: "#/components/responses/Done"}
        "202": {$ref: "#/components/responses/NotDurable"}
        default: {$ref: "#/components/responses/Problem"}

components:
  securitySchemes:
    bearer: {type: http, scheme: bearer}
  parameters:
    zone: {name: zone, in: path, required: true, schema: {type: string}}
    band: {name: band, in: path, required: true, schema: {type: string}}
    epoch: {name: epoch, in: path, required: true, description: A number or "latest"., schema: {type: string}}
    radio:
      name: radio
      in: path
      required: true
      description: Percent-encoded. Write the ids "." and ".." as ".;" and "..;", which URL libraries leave alone.
      schema: {type: string}
  responses:
    Done:
      description: The change is in force, and durable.
      content: {application/json: {schema: {$ref: "#/components/schemas/Outcome"}}}
    NotDurable:
      description: The change is in force, but the store is failing, so a restart could lose it.
      content: {application/json: {schema: {$ref: "#/components/schemas/Outcome"}}}
    Problem:
      description: >-
        400 bad input, 401 no known token, 403 a read-only token, another web page or no TLS, 404 no such thing,
        405 another method, 409 the zone is on another node, 413 and 431 too large, 421 an unknown host name,
        422 refused by the coordinator, 503 no answer now.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
  schemas:
    Problem:
      type: object
      required: [title, status, detail]
      properties:
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        owner_url: {type: string, description: "With 409, where the zone's owner serves HTTP."}
        token_file: {type: string, description: "With 401 on loopback, where the coordinator keeps its own token."}
    Outcome:
      type: object
      required: [durable, message]
      properties:
        durable: {type: boolean}
        message: {type: string}
    When:
      description: Empty for "from now on". A window has one end, and starts now unless "from" is given.
      type: object
      properties:
        from: {type: string, format: date-time}
        until: {type: string, format: date-time}
        duration_seconds: {type: number, minimum: 0.001}
    Limit:
      type: object
      required: [limit_mw]
      properties:
        limit_mw: {type: number, minimum: 0, maximum: 1000000000}
    Pause:
      type: object
      properties:
        pause_seconds: {type: number, minimum: 0, maximum: 86400, default: 10}
    Weight:
      type: object
      required: [weight]
      properties:
        weight: {type: number, minimum: 0.001, maximum: 1000}
    Node:
      type: object
      required: [node, obstacle, zones]
      properties:
        node: {type: string}
        obstacle: {type: [string, "null"], description: "Why the node is not ready."}
        zones: {type: array, items: {$ref: "#/components/schemas/Placement"}}
    Zones:
      type: object
      required: [zones]
      properties:
        zones: {type: array, items: {$ref: "#/components/schemas/Placement"}}
    Placement:
      type: object
      required: [zone, local, node, url]
      properties:
        zone: {type: string}
        local: {type: boolean, description: "This node owns it."}
        node: {type: string, description: "Its owner, or empty."}
        url: {type: string, description: "Where its owner serves HTTP, or empty."}
    Zone:
      type: object
      required: [id, term, time, obstacle, epoch_seconds, connections, radios, granted_bps, epoch, bands]
      properties:
        id: {type: string}
        term: {type: integer}
        time: {type: string, format: date-time}
        obstacle: {type: [string, "null"], description: "Why the zone grants nothing."}
        epoch_seconds: {type: number}
        connections: {type: integer}
        radios: {type: integer}
        granted_bps: {type: number}
        epoch: {anyOf: [{$ref: "#/components/schemas/Epoch"}, {type: "null"}]}
        bands: {type: array, items: {$ref: "#/components/schemas/Band"}}
    Epochs:
      type: object
      required: [epochs]
      properties:
        epochs: {type: array, items: {$ref: "#/components/schemas/Epoch"}}
    Epoch:
      type: object
      required:
        [number, time, requests, grants, moves, planned_bps, upper_bound_bps, gap, solve_ms, total_ms, fairness]
      properties:
        number: {type: integer}
        time: {type: string, format: date-time}
        requests: {type: integer}
        grants: {type: integer}
        moves: {type: integer}
        planned_bps: {type: number}
        upper_bound_bps: {type: number}
        gap: {type: number, description: "The certified share of the objective that the plan may miss."}
        solve_ms: {type: number}
        total_ms: {type: number, description: "From when the epoch was due until its plan was in effect."}
        fairness: {type: number, description: "Jain's index over the radios' shares of time served."}
    Band:
      description: What is used counts every grant that may still be on the air.
      type: object
      required:
        [id, low_hz, high_hz, state, grants, capacity_hz, used_hz, limit_mw, interference_mw, primary, sensing,
         sensing_window, overrides]
      properties:
        id: {type: string}
        low_hz: {type: integer}
        high_hz: {type: integer}
        state: {type: string, enum: [open, vacated, closed]}
        grants: {type: integer}
        capacity_hz: {type: integer}
        used_hz: {type: integer}
        limit_mw: {type: number, description: "In a band that is not open, the limit that it would have."}
        interference_mw: {type: number}
        primary: {$ref: "#/components/schemas/Point"}
        sensing: {anyOf: [{$ref: "#/components/schemas/Sensing"}, {type: "null"}]}
        sensing_window: {anyOf: [{$ref: "#/components/schemas/Span"}, {type: "null"}]}
        overrides: {$ref: "#/components/schemas/Overrides"}
    Point:
      type: object
      required: [x_m, y_m]
      properties:
        x_m: {type: number}
        y_m: {type: number}
    Sensing:
      type: object
      required: [verdict, fresh_reports, believed_reports, occupied_reports, score, suspects]
      properties:
        verdict: {type: string, enum: [unknown, occupied, free]}
        fresh_reports: {type: integer}
        believed_reports: {type: integer}
        occupied_reports: {type: integer}
        score: {type: [number, "null"], description: "The weighted readings, in standard deviations of the noise."}
        suspects: {type: array, items: {type: string}}
    Overrides:
      type: object
      required: [closed, limit_mw, primary_present, windows]
      properties:
        closed: {type: boolean, description: "Outside every window."}
        limit_mw: {type: [number, "null"]}
        primary_present: {type: boolean}
        windows: {type: array, items: {$ref: "#/components/schemas/Window"}}
    Window:
      type: object
      required: [from, until, closed]
      properties:
        from: {type: string, format: date-time}
        until: {type: string, format: date-time}
        closed: {type: boolean}
    Layout:
      type: object
      required: [radios]
      properties:
        radios:
          type: array
          items:
            type: array
            minItems: 7
            prefixItems:
              - {title: id, type: string}
              - $ref: "#/components/schemas/State"
              - {title: x_m, type: [number, "null"]}
              - {title: y_m, type: [number, "null"]}
              - {title: band, type: [string, "null"]}
              - {title: low_hz, type: [integer, "null"]}
              - {title: high_hz, type: [integer, "null"]}
    State:
      type: string
      enum: [idle, pending, refused, granting, granted, unreachable, stopping, stuck, banned]
    Cause:
      description: Why the radio's grant was made or revoked, or else why its last one was revoked.
      type: string
      enum:
        [planned, immediate, moved, request_changed, outbid, withdrawn, ended, left, refused, disconnected,
         lease_expired, superseded, primary_present, limit_lowered, band_closed, operator, banned, reconfigured]
    Page:
      type: object
      required: [total, offset, radios, next]
      properties:
        total: {type: integer, description: "How many radios match."}
        offset: {type: integer, description: "How many of them come before this page."}
        radios: {type: array, items: {$ref: "#/components/schemas/Radio"}}
        next: {type: [string, "null"], description: "Null on the last page."}
    Radio:
      type: object
      required:
        [id, state, connected, explanation, request, grant, cause, refusal, weight, average_bps, waiting_seconds]
      properties:
        id: {type: string}
        state: {$ref: "#/components/schemas/State"}
        connected: {type: boolean}
        explanation: {type: string}
        request: {anyOf: [{$ref: "#/components/schemas/Request"}, {type: "null"}]}
        grant: {anyOf: [{$ref: "#/components/schemas/Grant"}, {type: "null"}]}
        cause: {anyOf: [{$ref: "#/components/schemas/Cause"}, {type: "null"}]}
        refusal: {anyOf: [{$ref: "#/components/schemas/Refusal"}, {type: "null"}]}
        weight: {type: number}
        average_bps: {type: number, description: "Its decayed history of service."}
        waiting_seconds: {type: number}
        bands: {type: array, items: {$ref: "#/components/schemas/Prospect"}, description: "Not in a page."}
    Request:
      type: object
      required: [bandwidth_hz, link, tunable, immediate]
      properties:
        bandwidth_hz: {type: integer}
        link: {anyOf: [{$ref: "#/components/schemas/Link"}, {type: "null"}]}
        tunable: {type: array, items: {$ref: "#/components/schemas/Span"}, description: "Empty for everything."}
        immediate: {type: boolean}
    Link:
      type: object
      required: [position, power_dbm, snr_db]
      properties:
        position: {$ref: "#/components/schemas/Point"}
        power_dbm: {type: number}
        snr_db: {type: number}
    Span:
      type: object
      required: [low_hz, high_hz]
      properties:
        low_hz: {type: integer}
        high_hz: {type: integer}
    Grant:
      type: object
      required: [band, low_hz, high_hz, throughput_bps, interference_mw, epoch]
      properties:
        band: {type: string}
        low_hz: {type: integer}
        high_hz: {type: integer}
        throughput_bps: {type: number}
        interference_mw: {type: number}
        epoch: {type: integer, description: "0 if it was made between epochs."}
    Refusal:
      type: object
      required: [reason, band, less_power_db, narrower_hz]
      properties:
        reason:
          type: string
          enum: [cannot_tune, too_wide, too_loud, primary_present, band_closed, outbid, not_ready]
        band: {type: string, description: "The one that came closest, or empty."}
        less_power_db: {type: number, description: "It would have been accepted with this much less power, or 0."}
        narrower_hz: {type: integer, description: "It would have been accepted this much narrower, or 0."}
    Prospect:
      description: How a request stands against one band, by nominal figures.
      type: object
      required: [band, fit, interference_mw, limit_mw, headroom_mw, free_hz]
      properties:
        band: {type: string}
        fit:
          type: string
          enum: [held, cannot_tune, too_wide, band_closed, primary_present, too_loud, taken, possible]
        interference_mw: {type: [number, "null"], description: "What the radio would cause there."}
        limit_mw: {type: number}
        headroom_mw: {type: number}
        free_hz: {type: integer}
