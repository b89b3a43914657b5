# A usual start runs no other program than Java, so all checks on its way are shell built-ins.
set -f
if [ "$java" = java ]; then
  IFS=:
  for folder in ${PATH-}; do
    if [ -f "$folder/java" ] && [ -x "$folder/java" ]; then java=$folder/java && break; fi
  done
  unset IFS
fi
set +f
command -v "$java" >/dev/null 2>&1 || {
  echo "${0##*/}: Java 17 or later is needed; install it, or set JAVA_HOME" >&2
  exit 127
}
case "${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${PYJC_JAVA_OPTIONS-}" in
  *Use*GC* | *-Xm[nx]*) collector= ;;
  *) collector="-XX:+UseSerialGC -Xmn32m -XX:MaxRAMPercentage=75 -Dpyjc.heap=jvm" ;;
esac
pages=
{ read -r pages </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null
case $pages in *"[madvise]"*) collector="-XX:+UseTransparentHugePages $collector" ;; esac

# The class-data archive is written when the first run ends. A run that finds its writer gone checks and adopts it.
# Empty files keep the times of the JAR, of Java and of the checked archive; if one changes, all starts again.
sharing=-Xshare:auto
archives=${XDG_CACHE_HOME:-${HOME:+$HOME/.cache}}
same_time() { [ -f "$1" ] && [ -f "$2" ] && [ ! "$1" -nt "$2" ] && [ ! "$1" -ot "$2" ]; }
start_afresh() {
  [ -w "$folder" ] || return
  command -p find "$folder" -type f -exec rm -f {} +
  command -p find "$archives" -type f -ctime +30 -exec rm -f {} +
  "$java" -Xshare:on -version </dev/null || command -p touch "$stem.none"
  command -p touch -r "$jar" "$stem.jar-time" && command -p touch -r "$java" "$stem.java-time"
}
adopt() {
  [ -s "$1" ] && "$java" $collector -XX:+VerifySharedSpaces "-XX:SharedArchiveFile=$1" -XX:+PrintSharedArchiveAndExit \
    -cp "$jar" </dev/null | command -p grep -q 'dev.pyjc.runtime.bundle.BundleMain' || return
  command -p sync "$1"
  command -p touch -r "$1" "$stem.jsa-time" && command -p mv -f "$1" "$stem.jsa"
}
find_archive() {
  case $archives$jar in *:* | *%*) return ;; esac
  case $archives in /*) archives=$archives/pyjc/archives ;; *) return ;; esac
  folder=$archives$jar
  stem=$folder/$build
  [ -d "$folder" ] || (umask 077 && command -p mkdir -p "$folder") || return
  [ -O "$folder" ] || return
  { same_time "$jar" "$stem.jar-time" && same_time "$java" "$stem.java-time"; } || start_afresh || return
  [ ! -e "$stem.none" ] || return
  if ! same_time "$stem.jsa" "$stem.jsa-time"; then
    [ -w "$folder" ] || return
    for draft in "$stem".draft.*; do
      [ -e "$draft" ] || break
      kill -0 "${draft##*.}" && return
      same_time "$stem.jsa" "$stem.jsa-time" || adopt "$draft"
      command -p rm -f "$draft"
    done
  fi
  if same_time "$stem.jsa" "$stem.jsa-time"; then
    sharing=-XX:SharedArchiveFile=$stem.jsa
  else
    command -p touch "$stem.draft.$$" && sharing=-XX:ArchiveClassesAtExit=$stem.draft.$$
  fi
}
find_archive >/dev/null 2>&1
set -f
# Code that is hot only while modules are imported is not worth the optimising compiler's time.
thresholds="-XX:Tier4InvocationThreshold=20000 -XX:Tier4MinInvocationThreshold=3000 -XX:Tier4CompileThreshold=60000"
exec "$java" $collector $thresholds -XX:-UsePerfData -Xlog:disable "$sharing" -Dpyjc.loader=jvm ${PYJC_JAVA_OPTIONS-} -jar "$jar" "$@"
