# shellcheck shell=bash
# What the scripts share: installing Debian packages, and building. Source it from the top folder.

build_packages=(
  gcc libc6-dev meson ninja-build pkgconf gettext libxml2-utils
  libgtk-4-dev libadwaita-1-dev libxml2-dev libjson-glib-dev libgsf-1-dev libcsv-dev
  libuchardet-dev libfreexl-dev libxtst-dev
  tzdata adwaita-icon-theme librsvg2-common fonts-cantarell fonts-dejavu-core
)

test_packages=(
  xvfb xauth xdotool dbus-daemon poppler-utils parallel locales
  fonts-noto-core fonts-wqy-microhei
  appstream desktop-file-utils groff-base shared-mime-info
)

is_installed() {
  [ "$(dpkg-query -W -f='${db:Status-Status}\n' "$1" 2>/dev/null | grep -cx installed)" -gt 0 ]
}

# Installs those of the named packages that are missing.
install_packages() {
  local package missing=() as_root=()

  if ! command -v apt-get >/dev/null; then
    echo "This system has no apt-get. It needs what Debian calls: $*" >&2
    return
  fi
  for package in "$@"; do
    is_installed "$package" || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0

  echo "Installing: ${missing[*]}" >&2
  [ "$(id -u)" -eq 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
}

install_for_building() {
  install_packages "${build_packages[@]}"
}

install_for_testing() {
  install_packages "${build_packages[@]}" "${test_packages[@]}"
}

# configure FOLDER [MESON OPTION]...
configure() {
  local folder=$1 log
  shift

  if [ ! -f "$folder/build.ninja" ]; then
    log=$(meson setup "$folder" "$@" 2>&1) || { echo "$log" >&2; return 1; }
  elif [ $# -gt 0 ]; then
    meson configure "$folder" "$@"
  fi
}
