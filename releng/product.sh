# Sourced by the scripts of a checkout, which set $root. Finds the built product and keeps it current.

products="$root/releng/org.honegumi.product/target/products"
stamp="$products/sources.cksum"

# The product for this system. The command line of the Linux one runs anywhere.
product_folder() {
  case $(uname -sm) in
    "Darwin arm64") dirname "$(find "$products/honegumi/macosx" -name cli-bundles.txt)" ;;
    *) echo "$products/honegumi/linux/gtk/x86_64" ;;
  esac
}

# Names and contents, not times: a checkout of an older commit is stale too.
source_checksum() (
  cd "$root"
  find pom.xml .mvn bundles features models releng \( -name target -o -name src-gen \) -prune -o \
    -type f ! -name '.tycho-*' -exec cksum {} + | LC_ALL=C sort | cksum
)

product_is_current() {
  [ -f "$stamp" ] && [ "$(cat "$stamp")" = "$(source_checksum)" ]
}

# Runs the given build command, and records what it was built from.
build_product() {
  checksum=$(source_checksum)
  # Tycho would keep the classes of deleted sources, miss callers of changed ones, and add to an old
  # product. The generated model is left alone: it takes longest, and is rebuilt when its schema changes.
  rm -rf "$root/releng/org.honegumi.product/target"
  for classes in "$root"/bundles/*/target/classes "$root"/tests/*/target/classes; do
    [ -d "$classes" ] || continue
    find "$classes" -path '*/org/honegumi/stb/model' -prune -o -type f -exec rm -f {} +
  done
  (cd "$root" && "$@") && echo "$checksum" >"$stamp"
}

# One build at a time in a checkout. Without flock, as on macOS, nothing enforces that.
lock_build() {
  mkdir -p "$root/.tools"
  exec 9>"$root/.tools/build.lock"
  if command -v flock >/dev/null; then
    flock 9
  fi
}

unlock_build() {
  exec 9>&-
}
