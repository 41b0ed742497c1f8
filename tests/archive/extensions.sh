# Sourced by run.sh: a bundle from outside that adds more than a reactor.
