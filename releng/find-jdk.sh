# Sourced by the scripts of a checkout. Exports JAVA_HOME as a JDK 25 or newer, or exits.

is_new_enough_jdk() {
  [ -x "$1/bin/javac" ] &&
    [ "$(sed -n 's/^JAVA_VERSION="\([0-9]*\).*/\1/p' "$1/release" 2>/dev/null)" -ge 25 ] 2>/dev/null
}

if ! is_new_enough_jdk "${JAVA_HOME:-}"; then
  JAVA_HOME=
  for jdk in /usr/lib/jvm/* /Library/Java/JavaVirtualMachines/*/Contents/Home; do
    if is_new_enough_jdk "$jdk"; then
      JAVA_HOME=$jdk
      break
    fi
  done
fi
if [ -z "$JAVA_HOME" ]; then
  JAVA_HOME=$(java -XshowSettings:properties -version 2>&1 | sed -n 's/^ *java.home = //p')
fi
if ! is_new_enough_jdk "$JAVA_HOME"; then
  echo "A JDK 25 or newer is needed: install one, or set JAVA_HOME." >&2
  exit 1
fi
export JAVA_HOME
