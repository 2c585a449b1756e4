# shellcheck shell=bash
# Sourced by the launchers, which set $root first: to the top of a checkout, or of an unpacked
# release, which has its jars in lib/ and nothing to build.
# A Mac has bash 3.2 and BSD's tools, so the launchers and what they source use nothing newer.
: "${root:?}"

# Sets $java, and gives it a locale in which it can open any file name.
find_java() {
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  if ! command -v "$java" >/dev/null; then
    echo "${0##*/}: cannot find $java; install a JDK, version 17 or later, or set JAVA_HOME" >&2
    exit 2
  fi
  check_java_version
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-}}} in
    *[Uu][Tt][Ff]-8 | *[Uu][Tt][Ff]8) ;;
    *) if [[ $OSTYPE == darwin* ]]; then export LC_ALL=en_US.UTF-8; else export LC_ALL=C.UTF-8; fi ;;
  esac
}

# Sets $java_version from the JDK's release file, since starting a JVM to ask takes too long.
check_java_version() {
  local path text='' version='(JAVA_VERSION=|version )"(1\.)?(([0-9]+)[0-9.]*)'
  path=$(command -v "$java")
  path=$(readlink -f "$path" 2>/dev/null || echo "$path")
  if [[ -r ${path%/*/*}/release ]]; then
    IFS= read -r -d '' text <"${path%/*/*}/release" || true
  fi
  [[ $text == *JAVA_VERSION=* ]] || text=$("$java" -version 2>&1) || true
  java_version=
  [[ $text =~ $version ]] || return 0
  java_version=${BASH_REMATCH[3]}
  if ((BASH_REMATCH[4] < 17)); then
    echo "${0##*/}: $path is Java ${BASH_REMATCH[4]}; install 17 or later, or set JAVA_HOME" >&2
    exit 2
  fi
}

# with_build_lock COMMAND...: runs it while no other launcher of this checkout builds.
with_build_lock() {
  if ! mkdir -p "$root/target" 2>/dev/null || [[ ! -w $root/target ]]; then
    echo "${0##*/}: cannot build, because $root is not writable" >&2
    return 2
  fi
  (
    if command -v flock >/dev/null; then
      flock 9
    elif command -v perl >/dev/null; then
      # A Mac has no flock. The lock belongs to the open file, and so outlives perl.
      perl -e 'flock STDIN, 2' <&9
    fi
    "$@"
  ) 9>"$root/target/build.lock" </dev/null >&2
}

# use_class_archive NAME CLASS [ARGUMENT...]: adds a class-data-sharing archive to $flags. It holds
# the classes that running CLASS loads, ready to map, which halves the time to start. It is made
# once for each build and each JDK. The JVM ignores one that is damaged or that another JVM made.
use_class_archive() {
  local jar=${classpath%%:*}
  local archive=${jar%/*}/$1-$java_version.jsa
  shift
  flags+=(-Xshare:auto -Xlog:disable -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0)
  if ! archive_is_fresh && [[ -w ${jar%/*} ]]; then
    with_build_lock make_class_archive "$@" || true
  fi
  [[ ! -s $archive ]] || flags+=("-XX:SharedArchiveFile=$archive")
}

# The stamp also changes when a build remakes only another module's jar.
archive_is_fresh() {
  [[ $archive -nt $jar && $archive -nt ${jar%/*}/built ]]
}

make_class_archive() {
  archive_is_fresh && return
  [[ ! -t 2 ]] || echo "${0##*/}: getting ready. This happens once, and can take a while."
  # Unlike an archive made at exit, one made from a list also takes picocli's old class files.
  {
    "$java" "${flags[@]}" "-XX:DumpLoadedClassList=$archive.list" -cp "$classpath" "$@" &&
      "$java" -Xshare:dump "-XX:SharedClassListFile=$archive.list" \
        "-XX:SharedArchiveFile=$archive.new" -cp "$classpath"
  } >/dev/null 2>&1 || : >"$archive.new"
  rm -f "$archive.list"
  mv -f "$archive.new" "$archive"
}

# is_stale MODULE [INPUT...]: the arguments are those of build_if_stale.
is_stale() {
  local target=$root/$1/target input inputs=("$root/pom.xml")
  [[ -f $target/built && -f $target/classpath && -f $target/${1##*/}.jar ]] || return 0
  for input; do
    if [[ -f $root/$input/pom.xml ]]; then
      inputs+=("$root/$input/pom.xml" "$root/$input/src/main")
    else
      inputs+=("$root/$input")
    fi
  done
  [[ -n $(find "${inputs[@]}" -newer "$target/built" -print -quit 2>/dev/null) ]]
}

build_unless_done_meanwhile() {
  is_stale "$@" || return 0
  if ! command -v mvn >/dev/null; then
    echo "${0##*/}: $1 must be built first, and that needs Maven (mvn)"
    return 2
  fi
  local wait=
  [[ -f $root/$1/target/classpath ]] || wait=". The first build may download libraries for a few minutes."
  echo "${0##*/}: building $1$wait"
  # The stamp dates from the start, so that an edit made during the build counts as newer.
  local target=$root/$1/target
  mkdir -p "$target" && touch "$target/building" || return 2
  (cd "$root" && mvn -B -q -Dquick -Dmaven.test.skip=true -pl "$1" -am package) || return 2
  # The modules that it needs were built too, and must not be built again under a running service.
  local input
  for input; do
    if [[ -f $root/$input/pom.xml ]]; then touch -r "$target/building" "$root/$input/target/built"; fi
  done
  rm "$target/building"
}

# build_if_stale MODULE [INPUT...]: builds MODULE unless it is newer than its own sources and than
# each INPUT, which is another module or any other path in the checkout. Then sets $classpath.
build_if_stale() {
  if [[ ! -f $root/pom.xml ]]; then
    local jars=("$root"/lib/*.jar) IFS=:
    [[ $1 != reference-compiler ]] || jars=("$root"/lib/{reference-compiler,asm,asm-tree,asm-analysis}.jar)
    classpath=${jars[*]}
    return
  fi
  if is_stale "$@"; then
    with_build_lock build_unless_done_meanwhile "$@" || exit 2
  fi
  local libraries
  IFS= read -r libraries <"$root/$1/target/classpath" || true
  # shellcheck disable=SC2034 # The launcher reads it.
  classpath=$root/$1/target/${1##*/}.jar${libraries:+:$libraries}
}
