# The web process and the workers. It takes the jars that `mvn package` has made.
ARG BASE=debian:bookworm-slim
FROM ${BASE}

RUN mkdir -p /usr/share/man/man1 \
 && apt-get update \
 && apt-get install --yes --no-install-recommends default-jre-headless \
 && rm -rf /var/lib/apt/lists/*
RUN useradd --system --uid 10001 --home-dir /data --create-home lockstep \
 && printf '#!/bin/sh\nexec java -Xmx512m -XX:+ExitOnOutOfMemoryError $LOCKSTEP_JAVA_OPTIONS -cp "/opt/lockstep/*" dev.lockstep.server.Main "$@"\n' \
      > /usr/local/bin/lockstep \
 && chmod 755 /usr/local/bin/lockstep
COPY target/lib/ target/server.jar /opt/lockstep/

ENV LC_ALL=C.UTF-8 LOCKSTEP_DATA=/data
USER lockstep
EXPOSE 8080
ENTRYPOINT ["lockstep"]
