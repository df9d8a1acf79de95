# Build it in the unpacked archive, which `mvn package` leaves in cli/target/:
#   docker build -f deploy/Dockerfile -t ccn .
# The base needs Java 17 or later on its PATH, bash and coreutils.
ARG BASE=eclipse-temurin:17-jre
FROM ${BASE}

RUN install -d -o 10001 -g 10001 -m 700 /var/lib/ccn
COPY lib /opt/ccn/lib
COPY ccn.jar /opt/ccn/
COPY bin/ccn bin/daemon.options bin/sim.options deploy/healthcheck /opt/ccn/bin/

ENV PATH=/opt/ccn/bin:$PATH \
    CCN_JAVA_OPTS="-XX:MaxRAMPercentage=60 -XX:+ExitOnOutOfMemoryError"
USER 10001:10001
# The default data folder is ccn-data, under this one.
WORKDIR /var/lib/ccn
VOLUME /var/lib/ccn
EXPOSE 7420 9420
HEALTHCHECK --interval=5s --timeout=4s --start-period=30s CMD ["/opt/ccn/bin/healthcheck"]
ENTRYPOINT ["/opt/ccn/bin/ccn"]
CMD ["serve"]
