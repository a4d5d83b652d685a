# The database of docker-compose.yml. PostgreSQL's own image is maintained, for ARM too.
# It stays at version 15, so that existing volumes open.
FROM postgres:15-trixie AS postgis
RUN apt-get update && apt-get install -y --no-install-recommends postgresql-15-postgis-3 \
  && rm -rf /var/lib/apt/lists/*

FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /gadus
COPY pom.xml ./
COPY .mvn .mvn
COPY sql sql
COPY gis-data gis-data
COPY web web
COPY src/main src/main
RUN mvn -B -q -Dmaven.test.skip=true package

FROM eclipse-temurin:25-jre
RUN useradd --system --create-home gadus && install -d -o gadus /data
COPY --from=build /gadus/target/gadus.jar /opt/gadus.jar
USER gadus
ENV GADUS_DATA=/data
VOLUME /data
EXPOSE 7070
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=60", "-jar", "/opt/gadus.jar"]
# A container has to listen beyond its own loopback, so it needs a token. The log shows the first.
CMD ["serve", "--host", "0.0.0.0", "--first-token"]
