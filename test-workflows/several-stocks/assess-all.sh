#!/bin/sh
# Runs this workflow in KNIME's batch application once for each stock.
# Each result is a stock folder, OUT/NAME. A stock that fails leaves the others to run.
if [ $# -lt 3 ]; then
  echo "Usage: sh assess-all.sh KNIME_LAUNCHER OUT STOCK..." >&2
  exit 2
fi
knime=$1
workflow=$(cd -- "$(dirname -- "$0")" && pwd)
mkdir -p -- "$2" && out=$(cd -- "$2" && pwd) || exit 2
shift 2

# A workspace of its own, so that an open KNIME does not block it. It sends no usage statistics.
workspace=$(mktemp -d) || exit 1
trap 'rm -rf "$workspace"' EXIT
settings=$workspace/.metadata/.plugins/org.eclipse.core.runtime/.settings
mkdir -p "$settings"
printf 'eclipse.preferences.version=1\nknime.sendAnonymousStatistics=false\n' \
  >"$settings/org.knime.workbench.core.prefs"

# KNIME splits a variable at commas, except inside quotes.
quoted() {
  printf '"%s"' "$(printf %s "$1" | sed 's/[\\"]/\\&/g')"
}

status=0
names=/
for stock in "$@"; do
  name=$(basename -- "$stock")
  name=${name%.*}
  case $stock in /*) ;; *) stock=$PWD/$stock ;; esac
  case $names in */"$name"/*)
    echo "$name: SKIPPED, since $stock would replace the results of another stock of that name" >&2
    status=1
    continue
  esac
  names=$names$name/

  if "$knime" -nosplash -consoleLog --launcher.suppressErrors --launcher.appendVmargs \
    -data "$workspace" -application org.knime.product.KNIME_BATCH_APPLICATION \
    -workflowDir="$workflow" -reset -nosave -failonloaderror \
    -workflow.variable="stock,$(quoted "$stock"),String" \
    -workflow.variable="out,$(quoted "$out/$name"),String" \
    -vmargs -Dknime.globaltimer.disable=true >"$out/$name.log" 2>&1; then
    echo "$name: done; any warnings are in $out/$name.log"
  else
    echo "$name: FAILED; see $out/$name.log. Any results in $out/$name are from an earlier run" >&2
    status=1
  fi
done
exit $status
