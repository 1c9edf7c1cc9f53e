# shellcheck shell=bash
# What `run` and `platforms` share.

apt_install() {
  as_root=$([ "$(id -u)" = 0 ] || echo sudo)
  $as_root apt-get update -qq
  $as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "$@" > /dev/null
}

steps() {
  for step in "$@"; do
    echo "== $step, at $SECONDS s"
    TIMEFORMAT="== $step took %0R s"
    time "$step"
  done
}
