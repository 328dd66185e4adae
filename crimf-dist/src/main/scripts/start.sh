# shellcheck shell=sh disable=SC2154
# Starts the JVM. The launchers source this after they set $home and $lib, the folder of jars.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! java=$(command -v "$java"); then
  echo "Error: crimf needs Java 17 or later. Put java on the PATH, or set JAVA_HOME." >&2
  exit 1
fi

# In the C locale, Java cannot read file names or ids with letters beyond ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) export LC_ALL=C.UTF-8 ;;
esac

if [ -t 2 ] && [ "${TERM:-}" != dumb ]; then terminal=true; else terminal=false; fi

# Newer Javas warn of native code unless it is allowed. Up to 21, the flag only slows the start.
native=--enable-native-access=ALL-UNNAMED
real=$(readlink -f "$java" 2>/dev/null) || real=$java
if [ -r "${real%/bin/java}/release" ]; then
  while read -r line; do
    case $line in JAVA_VERSION=\"1[789]* | JAVA_VERSION=\"2[01]*) native='' && break ;; esac
  done <"${real%/bin/java}/release"
fi

# Starts on Spark if it is there. If it is not, the usual start says what is missing.
start_on_spark() {
  master=$1
  shift
  jar=${lib%/*}/spark/crimf-submit.jar
  export SPARK_HOME="${SPARK_HOME:-${jar%/*}}"
  [ -f "$jar" ] && [ -d "$SPARK_HOME/jars" ] || return 0
  case $master in local*) export SPARK_LOCAL_IP="${SPARK_LOCAL_IP:-127.0.0.1}" ;; esac
  options="-XX:+DisplayVMOutputToStderr -Dcrimf.terminal=$terminal ${JAVA_OPTS:-}"
  if [ -x "$SPARK_HOME/bin/spark-submit" ]; then
    export SPARK_SUBMIT_OPTS="${SPARK_SUBMIT_OPTS:-} $options"
    exec "$SPARK_HOME/bin/spark-submit" --master "$master" --deploy-mode client "$jar" "$@"
  fi
  export SPARK_SCALA_VERSION=2.13
  # These are what spark-submit opens. Kryo, if the user asks for it, needs most of them.
  for package in java.lang java.lang.invoke java.lang.reflect java.io java.net java.nio java.util \
    java.util.concurrent java.util.concurrent.atomic jdk.internal.ref sun.nio.ch sun.nio.cs \
    sun.util.calendar; do
    options="--add-opens=java.base/$package=ALL-UNNAMED $options"
  done
  set -f
  # shellcheck disable=SC2086
  exec "$java" $native $options -cp "$jar:$SPARK_HOME/jars/*" org.crimf.app.Main "$@"
}

flag=
for word; do
  case $flag$word in --spark=?*) start_on_spark "${word#--spark=}" "$@" ;; esac
  if [ "$word" = --spark ]; then flag=--spark=; else flag=; fi
done

# Saves the classes that a rehearsal loads.
save_classes() {
  "$java" -XX:DumpLoadedClassList="$1.list" -XX:TieredStopAtLevel=1 -cp "$lib/*" \
    org.crimf.app.internal.Rehearsal "$home/examples" &&
    echo org/crimf/app/Main >>"$1.list" &&
    "$java" ${native:+"$native"} -Xshare:dump -XX:SharedClassListFile="$1.list" \
      -XX:SharedArchiveFile="$1" -cp "$lib/*"
}

# Class-data sharing shortens start-up. Its file is made once for each JVM and set of jars, if
# their folder is writable. The JVM ignores one that is stale or cut short.
# shellcheck disable=SC2012
key=$(LC_ALL=C TZ=UTC0 ls -lLn "$java" "$lib"/*.jar | cksum)
classes=$lib/classes-${key%% *}.jsa
if [ ! -e "$classes" ] && [ -w "$lib" ]; then
  draft=$classes.$$
  # An empty file records that this JVM cannot make one.
  { save_classes "$draft" && mv -f "$draft" "$classes" || touch "$classes" || true; } \
    >/dev/null 2>&1 </dev/null
  rm -f "$draft" "$draft.list"
fi
# Naming a file that is not there would also turn off the JDK's own sharing.
if [ -s "$classes" ]; then sharing=-XX:SharedArchiveFile=$classes; else sharing=-Xshare:auto; fi

# The optimising compiler competes with the search for cores, so it is kept for the hottest code.
compiler="-XX:Tier4InvocationThreshold=300000 -XX:Tier4MinInvocationThreshold=40000
  -XX:Tier4CompileThreshold=900000 -XX:Tier4BackEdgeThreshold=3000000"
# Code that waits for it runs faster without profiles, whose counters the threads would fight over.
compiler="$compiler -XX:+UnlockDiagnosticVMOptions -XX:-C1ProfileBranches -XX:-C1ProfileCalls
  -XX:-C1ProfileVirtualCalls -XX:-C1ProfileInlinedCalls -XX:-C1ProfileCheckcasts"
# A short search is over before its loops would be compiled at all, so they are compiled sooner.
compiler="$compiler -XX:Tier3MinInvocationThreshold=10 -XX:Tier3CompileThreshold=500
  -XX:Tier3BackEdgeThreshold=5000"

# The saved classes map at their own address, since moving them to a random one rewrites them all.
# JAVA_OPTS is split at spaces, but not expanded as file names.
set -f
# shellcheck disable=SC2086
exec "$java" "$sharing" $native $compiler -XX:ArchiveRelocationMode=0 -XX:-UsePerfData \
  -XX:+DisplayVMOutputToStderr -Dsun.reflect.inflationThreshold=1000 \
  -Xlog:disable -Xlog:all=warning,cds*=off:stderr \
  -Dcrimf.home="$home" -Dcrimf.terminal="$terminal" ${JAVA_OPTS:-} \
  -cp "$lib/*" org.crimf.app.Main "$@"
