#!/bin/sh
# Runs Maven 3.9, which Tycho needs, on a JDK 25 or newer. Any installed Maven fetches it once, so
# the user's own mirror, proxy and trust settings apply and no address is written here.
set -e
version=3.9.16
root=$(cd "$(dirname "$0")" && pwd)
. "$root/releng/find-jdk.sh"
maven="$root/.tools/apache-maven-$version/bin/mvn"
if [ ! -x "$maven" ]; then
  command -v mvn >/dev/null || { echo "Install Apache Maven (3.6 or newer) first." >&2; exit 1; }
  mkdir -p "$root/.tools/.mvn" # keeps the old Maven away from the project's pom.xml and .mvn/
  (cd "$root/.tools" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
    -Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin -DoutputDirectory=. \
    -Dmdep.overWriteReleases=true)
fi
exec "$maven" "$@"
