# PostgreSQL, the web process and any number of workers. See docs/operating.md.
#
#   mvn -Dquick -DskipTests package
#   echo "LOCKSTEP_DATABASE_PASSWORD=$(openssl rand -hex 20)" > .env
#   docker compose up --detach --build --scale worker=3

x-database: &database
  LOCKSTEP_DATABASE_URL: jdbc:postgresql://postgres/lockstep
  LOCKSTEP_DATABASE_USER: lockstep
  LOCKSTEP_DATABASE_PASSWORD: ${LOCKSTEP_DATABASE_PASSWORD:?Set LOCKSTEP_DATABASE_PASSWORD in .env}

x-lockstep: &lockstep
  image: ${LOCKSTEP_IMAGE:-lockstep}
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 30s

services:
  postgres:
    image: ${LOCKSTEP_POSTGRES_IMAGE:-postgres:17}
    restart: unless-stopped
    environment:
      POSTGRES_DB: lockstep
      POSTGRES_USER: lockstep
      POSTGRES_PASSWORD: ${LOCKSTEP_DATABASE_PASSWORD:?Set LOCKSTEP_DATABASE_PASSWORD in .env}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=lockstep]
      interval: 3s
      retries: 40

  web:
    <<: *lockstep
    build:
      context: grader-service/server
      network: ${LOCKSTEP_BUILD_NETWORK:-default}
      args:
        BASE: ${LOCKSTEP_BASE_IMAGE:-debian:bookworm-slim}
    command: [serve, --address=0.0.0.0, --threads=0]
    environment:
      <<: *database
      LOCKSTEP_PUBLIC_URL: ${LOCKSTEP_PUBLIC_URL:-}
      LOCKSTEP_GIT_HOSTS: ${LOCKSTEP_GIT_HOSTS:-}
      LOCKSTEP_SECRET_KEY: ${LOCKSTEP_SECRET_KEY:-}
      LOCKSTEP_OIDC_ISSUER: ${LOCKSTEP_OIDC_ISSUER:-}
      LOCKSTEP_OIDC_CLIENT_ID: ${LOCKSTEP_OIDC_CLIENT_ID:-}
      LOCKSTEP_OIDC_CLIENT_SECRET: ${LOCKSTEP_OIDC_CLIENT_SECRET:-}
      LOCKSTEP_OIDC_USERNAME_CLAIM: ${LOCKSTEP_OIDC_USERNAME_CLAIM:-}
      LOCKSTEP_OIDC_DOMAIN: ${LOCKSTEP_OIDC_DOMAIN:-}
      LOCKSTEP_SMTP_HOST: ${LOCKSTEP_SMTP_HOST:-}
      LOCKSTEP_SMTP_PORT: ${LOCKSTEP_SMTP_PORT:-}
      LOCKSTEP_SMTP_SECURITY: ${LOCKSTEP_SMTP_SECURITY:-}
      LOCKSTEP_SMTP_USER: ${LOCKSTEP_SMTP_USER:-}
      LOCKSTEP_SMTP_PASSWORD: ${LOCKSTEP_SMTP_PASSWORD:-}
      LOCKSTEP_SMTP_FROM: ${LOCKSTEP_SMTP_FROM:-}
    ports:
      - ${LOCKSTEP_ADDRESS:-127.0.0.1}:${LOCKSTEP_PORT:-8080}:8080
    volumes:
      - web:/data
      # Uploads wait here until they are whole, and a crowd of them would not fit in memory.
      - /tmp
    depends_on:
      postgres: {condition: service_healthy}
    healthcheck:
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /actuator/health HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q UP <&3"]
      interval: 5s
      start_period: 3m

  # The engine's socket is as good as root on its machine, so only workers get it. They open no port.
  worker:
    <<: *lockstep
    command: [worker, --sandbox=docker, "--threads=${LOCKSTEP_THREADS:-2}"]
    # The image is the one that is built for web.
    pull_policy: never
    user: root
    environment:
      <<: *database
      LOCKSTEP_HEALTH_FILE: /tmp/alive
      LOCKSTEP_BASE_IMAGE: ${LOCKSTEP_BASE_IMAGE:-}
      LOCKSTEP_SANDBOX_IMAGE: ${LOCKSTEP_SANDBOX_IMAGE:-}
      LOCKSTEP_DOCKER_RUNTIME: ${LOCKSTEP_DOCKER_RUNTIME:-}
    volumes:
      - ${LOCKSTEP_DOCKER_SOCKET:-/var/run/docker.sock}:/var/run/docker.sock
    tmpfs:
      - /tmp:exec
    depends_on:
      web: {condition: service_healthy}
    healthcheck:
      test: [CMD-SHELL, "find /tmp/alive -mmin -1 | grep -q ."]
      interval: 5s
      # The first start builds the sandbox's image.
      start_period: 15m

volumes:
  database:
  web:
