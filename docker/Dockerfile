# Built from the project's root: docker build -f docker/Dockerfile .
FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn --batch-mode --no-transfer-progress package -Dmaven.test.skip=true \
    && mkdir /opt/roost \
    && tar -xzf target/roost-*.tar.gz --strip-components=1 --no-same-owner -C /opt/roost

FROM debian:bookworm-slim
# pg_dump must be no older than the database server in compose.yaml.
RUN apt-get update \
    && apt-get install -y --no-install-recommends ca-certificates curl openjdk-17-jre-headless postgresql-client-15 \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --user-group --home-dir /var/lib/roost roost \
    && install -d -o roost -g roost -m 700 /var/lib/roost /backups
COPY --from=build /opt/roost /opt/roost

ENV PATH=/opt/roost:$PATH ROOST_DATA=/var/lib/roost ROOST_INSTALL=no
# A number, since only by one can an orchestrator tell that the user is not root.
USER 10001
WORKDIR /var/lib/roost
VOLUME /var/lib/roost
EXPOSE 8080
# A new server imports every region before it is ready.
HEALTHCHECK --interval=10s --timeout=5s --start-period=15m \
    CMD ["curl", "--fail", "--silent", "--noproxy", "*", "http://127.0.0.1:8080/q/health/ready"]
ENTRYPOINT ["/opt/roost/roost"]
CMD ["serve", "--host", "0.0.0.0"]
