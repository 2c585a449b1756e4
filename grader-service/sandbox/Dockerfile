# The image in which submissions are built and run. It holds tools only: the supervisor arrives
# over a pipe, so any image with Java 17 or later, sh and head can take its place.
ARG BASE=debian:bookworm-slim
FROM ${BASE}
RUN mkdir -p /usr/share/man/man1 \
 && apt-get update \
 && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends \
      default-jdk-headless gcc g++ libc6-dev make flex libfl-dev bison python3 \
 && rm -rf /var/lib/apt/lists/*
USER 65534:65534
