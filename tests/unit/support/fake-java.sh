#!/usr/bin/env bash
# The process that the engine takes for a JVM. See fake-jvm-host.cjs.
exec 3<> /dev/tcp/127.0.0.1/HOST_PORT
echo "$COMPOSEPROOF_PORT $COMPOSEPROOF_TOKEN $(pwd -P)" >&3
read -r code <&3
exit "${code:-1}"
