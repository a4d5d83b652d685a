# PostGIS and the server, both reachable from this machine only. See docs/running.md.
services:
  postgis:
    build:
      context: .
      target: postgis
    environment:
      POSTGRES_DB: gadus
      POSTGRES_USER: gadus
      POSTGRES_PASSWORD: ${GADUS_DB_PASSWORD:-gadus}
    ports:
      - "127.0.0.1:${GADUS_DB_PORT:-5432}:5432"
    volumes:
      - postgis:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the image first sets itself up on a socket alone and then restarts.
      test: ["CMD", "pg_isready", "-h", "127.0.0.1", "-U", "gadus"]
      interval: 3s
      retries: 40
    restart: unless-stopped

  gadus:
    build: .
    environment:
      GADUS_DATABASE: jdbc:postgresql://postgis/gadus?user=gadus&password=${GADUS_DB_PASSWORD:-gadus}
    ports:
      - "127.0.0.1:7070:7070"
    depends_on:
      postgis:
        condition: service_healthy
    stop_grace_period: 45s
    restart: unless-stopped

volumes:
  postgis:
