# shellcheck shell=bash
# A private Docker engine for the tests, on a Debian machine that has none and may reach no
# registry. It leaves the machine's firewall and routing alone, and keeps its images between runs.

engine_home=${LOCKSTEP_ENGINE_HOME:-/var/tmp/lockstep-engine}

engine_answers() {
  docker info >/dev/null 2>&1
}

# Needs root. Exports what Lockstep and Testcontainers need in order to use the engine.
start_engine() {
  local root=$1
  install -d -m 700 "$engine_home"
  if [ ! -O "$engine_home" ] || [ -L "$engine_home" ]; then
    echo "$engine_home belongs to someone else; set LOCKSTEP_ENGINE_HOME to another folder." >&2
    return 1
  fi
  export DOCKER_HOST=unix://$engine_home/docker.sock
  if ! engine_answers; then
    # An engine that was killed leaves process ids behind, for which the next would wait.
    rm -rf "$engine_home/pid" "$engine_home/exec/containerd"
    setsid dockerd --host "$DOCKER_HOST" --data-root "$engine_home/data" \
      --exec-root "$engine_home/exec" --pidfile "$engine_home/pid" \
      --iptables=false --ip6tables=false --ip-forward=false --ip-masq=false --ip=127.0.0.1 \
      </dev/null >"$engine_home/log" 2>&1 &
    engine_pid=$!
    until engine_answers; do
      if ! kill -0 "$engine_pid" 2>/dev/null; then
        echo "The private Docker engine did not start; see $engine_home/log." >&2
        unset DOCKER_HOST engine_pid
        return 1
      fi
      sleep 0.3
    done
  fi
  export DOCKER_BUILDKIT=0 LOCKSTEP_BASE_IMAGE=lockstep-test-base LOCKSTEP_POSTGRES_IMAGE=lockstep-test-postgres
  export TESTCONTAINERS_RYUK_DISABLED=true TESTCONTAINERS_CHECKS_DISABLE=true TESTCONTAINERS_PULL_TIMEOUT=1
  export TESTCONTAINERS_HOST_OVERRIDE=127.0.0.1 TESTCONTAINERS_TINYIMAGE_CONTAINER_IMAGE=$LOCKSTEP_BASE_IMAGE
  # The tests would build the sandbox's image themselves, but all at once and each waiting for it.
  make_base_image &&
    build_image --tag "$LOCKSTEP_POSTGRES_IMAGE" --file "$root/config/test-images/postgres.Dockerfile" \
      "$root/config/test-images" &&
    build_image "$root/grader-service/sandbox"
}

build_image() {
  docker build --quiet --network host --build-arg BASE="$LOCKSTEP_BASE_IMAGE" "$@" >/dev/null
}

make_base_image() {
  docker image inspect "$LOCKSTEP_BASE_IMAGE" >/dev/null 2>&1 && return
  echo "Making a base image from Debian's packages." >&2
  local sources=/etc/apt/sources.list.d/debian.sources codename
  [ -f "$sources" ] || sources=/etc/apt/sources.list
  codename=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
  mmdebstrap --quiet --variant=apt "$codename" "$engine_home/base.tar" "$sources" &&
    docker import --change 'ENV PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin' \
      "$engine_home/base.tar" "$LOCKSTEP_BASE_IMAGE" >/dev/null &&
    rm "$engine_home/base.tar"
}

# Stops the engine only if this shell started it.
stop_engine() {
  [ -n "${engine_pid:-}" ] || return 0
  kill "$engine_pid"
  wait "$engine_pid" || true
}
