# shellcheck shell=bash
# What the scripts share: installing packages, and building. Source it from the top folder.

# These have the same names in Debian 12 and 13, and in Ubuntu from 24.04.
build_packages=(
  gcc libc6-dev meson ninja-build pkgconf gettext libxml2-utils python3-markdown
  libgtk-4-dev libadwaita-1-dev libxml2-dev libjson-glib-dev libgsf-1-dev libcsv-dev
  libuchardet-dev libxtst-dev
  tzdata adwaita-icon-theme librsvg2-common fonts-cantarell fonts-dejavu-core
)

test_packages=(
  xvfb xauth xdotool dbus-daemon poppler-utils parallel locales
  fonts-noto-core fonts-wqy-microhei
  appstream desktop-file-utils groff-base shared-mime-info
)

# Says what the build needs on a system without apt.
advise_packages() {
  local msys

  echo "This system has no apt-get. If the build finds something missing, install:"
  if command -v dnf >/dev/null; then
    echo "  sudo dnf install gcc meson gettext gtk4-devel libadwaita-devel libxml2-devel" \
      "json-glib-devel libgsf-devel libcsv-devel uchardet-devel libXtst-devel" \
      "python3-markdown"
  elif [ -n "${MINGW_PACKAGE_PREFIX:-}" ]; then
    printf '  pacman -S --needed'
    for msys in gcc meson pkgconf gettext gtk4 libadwaita libxml2 json-glib libgsf uchardet \
      python-markdown; do
      printf ' %s' "$MINGW_PACKAGE_PREFIX-$msys"
    done
    printf '\n  and libcsv, from its source\n'
  elif command -v pacman >/dev/null; then
    echo "  sudo pacman -S --needed base-devel meson glib2-devel gtk4 libadwaita libxml2" \
      "json-glib libgsf uchardet libxtst python-markdown"
    echo "  and libcsv, from the AUR"
  elif command -v brew >/dev/null; then
    echo "  brew install meson pkgconf gettext gtk4 libadwaita libxml2 json-glib libgsf libcsv" \
      "uchardet python-markdown adwaita-icon-theme"
  else
    echo "  what Debian calls: ${build_packages[*]}"
  fi
}

is_installed() {
  [ "$(dpkg-query -W -f='${db:Status-Status}\n' "$1" 2>/dev/null | grep -cx installed)" -gt 0 ]
}

# Installs those of the named packages that are missing.
install_packages() {
  local package missing=() as_root=()

  if ! command -v apt-get >/dev/null; then
    advise_packages >&2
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
