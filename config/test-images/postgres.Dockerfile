# Stands in for the public postgres image where no registry can be reached.
ARG BASE
FROM ${BASE}
RUN apt-get update \
 && DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends postgresql \
 && rm -rf /var/lib/apt/lists/* /var/lib/postgresql/* \
 && ln -s /usr/lib/postgresql/*/bin /opt/postgresql \
 && install -d -o postgres -g postgres -m 700 /run/postgresql /var/lib/postgresql/data
COPY postgres-entry /usr/local/bin/
ENV PATH=/opt/postgresql:$PATH PGDATA=/var/lib/postgresql/data LANG=C.UTF-8
USER postgres
EXPOSE 5432
STOPSIGNAL SIGINT
ENTRYPOINT ["postgres-entry"]
CMD ["postgres"]
