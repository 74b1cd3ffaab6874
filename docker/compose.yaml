# Roost on PostGIS. docs/operations.md has the steps for the first start.
x-roost: &roost
  build:
    context: ..
    dockerfile: docker/Dockerfile
  environment:
    ROOST_DATABASE_URL: postgres://roost:${ROOST_DATABASE_PASSWORD:?put ROOST_DATABASE_PASSWORD in docker/.env}@database/roost
  depends_on:
    database:
      condition: service_healthy
  restart: unless-stopped
  stop_grace_period: 40s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]

services:
  roost:
    <<: *roost
    # For a proxy on this machine, which adds TLS.
    ports: ["127.0.0.1:8080:8080"]
    volumes:
      - data:/var/lib/roost
      - backups:/backups

  # More planning power: docker compose --profile workers up -d --scale worker=2
  worker:
    <<: *roost
    command: [serve, --worker]
    profiles: [workers]

  database:
    image: postgis/postgis:15-3.5
    # The image is published for no other processor.
    platform: linux/amd64
    environment:
      POSTGRES_PASSWORD: ${ROOST_DATABASE_PASSWORD:?put ROOST_DATABASE_PASSWORD in docker/.env}
    volumes:
      - database:/var/lib/postgresql/data
      - ./database.sql:/docker-entrypoint-initdb.d/20-roost.sql:ro
    healthcheck:
      # Over TCP, because the server that runs the first set-up answers on its socket too.
      test: [CMD, pg_isready, --quiet, --host=127.0.0.1, --username=roost]
      interval: 5s
      start_period: 2m
    shm_size: 256m
    restart: unless-stopped

volumes:
  data:
  backups:
  database:
