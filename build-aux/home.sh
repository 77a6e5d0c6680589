# shellcheck shell=bash
# Keeps tests away from the user's own Octave packages and settings.

# use_home FOLDER
use_home() {
  mkdir -p "$1"
  export HOME=$1
  unset XDG_CACHE_HOME XDG_CONFIG_HOME XDG_DATA_HOME OCTAVE_PATH
}
