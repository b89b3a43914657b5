command -v "$java" >/dev/null 2>&1 || {
  echo "${0##*/}: Java 17 or later is needed; install it, or set JAVA_HOME" >&2
  exit 127
}
case "${JAVA_TOOL_OPTIONS-} ${JDK_JAVA_OPTIONS-} ${PYJC_JAVA_OPTIONS-}" in
  *Use*GC* | *-Xm[nx]*) collector= ;;
  *) collector="-XX:+UseSerialGC -Xmn32m -XX:MaxRAMPercentage=75" ;;
esac
# The class-data archive is written when the first run ends, and adopted by a run that finds its writer gone.
sharing=-Xshare:auto
archives=${XDG_CACHE_HOME:-${HOME:+$HOME/.cache}}
find_archive() {
  case $archives$jar in *:* | *%*) return ;; esac
  case $archives in /*) archives=$archives/pyjc/archives ;; *) return ;; esac
  stamp=$(command -p ls -iLl "$jar" "$(command -v "$java")" | command -p cksum) || return
  folder=$archives$jar
  archive=$folder/$build-${stamp%% *}
  [ -d "$folder" ] || (umask 077 && command -p mkdir -p "$folder") || return
  [ -O "$folder" ] && [ ! -e "$archive.none" ] || return
  for draft in "$archive".draft.*; do
    [ -e "$draft" ] && [ ! -e "$archive" ] || break
    kill -0 "${draft##*.}" && return
    if [ -s "$draft" ]; then command -p mv -f "$draft" "$archive"; else command -p rm -f "$draft"; fi
  done
  if [ -f "$archive" ]; then
    sharing=-XX:SharedArchiveFile=$archive
  elif [ -w "$folder" ]; then
    command -p find "$folder" -type f ! -name "${archive##*/}*" -exec rm -f {} +
    command -p find "$archives" -type f -mtime +30 -exec rm -f {} +
    "$java" -Xshare:on -version </dev/null || { command -p touch "$archive.none"; return; }
    command -p touch "$archive.draft.$$" && sharing=-XX:ArchiveClassesAtExit=$archive.draft.$$
  fi
}
find_archive >/dev/null 2>&1
set -f
exec "$java" $collector -XX:-UsePerfData -Xlog:disable -XX:+VerifySharedSpaces "$sharing" ${PYJC_JAVA_OPTIONS-} -jar "$jar" "$@"
