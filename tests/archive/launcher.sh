# Sourced by run.sh: the launchers, in the environments that users have.
