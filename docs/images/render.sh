#!/bin/sh
# Draws worlds.gif, the README's picture: one world of each paper. It needs ffmpeg.
set -eu
cd "$(dirname "$0")"
prehend=${PREHEND:-../../prehend}
clips=$(mktemp -d)
trap 'rm -r "$clips"' EXIT

clip() {
  name=$1
  shift
  "$prehend" run "$name" "$@" --record "$clips/$name.gif" --size 440x300 \
    --overlays skill,path,forces
  inputs="${inputs:-} -i $name.gif"
}

clip blocks --speed 6 --camera -35,22
clip bottle --set perturb=pull-arm --speed 2 --camera -25,18
clip peg --set misplace=true --speed 4 --camera -35,22
clip sorting --set carton=empty --speed 1 --camera -35,22

# A clip that ends early shows its last frame until the longest has ended.
(
  cd "$clips"
  # shellcheck disable=SC2086
  ffmpeg -loglevel error $inputs -filter_complex \
    'xstack=inputs=4:layout=0_0|w0+4_0|0_h0+4|w0+4_h0+4:fill=0x141820,fps=12.5,split[a][b];
     [a]palettegen=max_colors=192[colours];[b][colours]paletteuse=dither=none' -final_delay 150 worlds.gif
)
mv "$clips/worlds.gif" .
