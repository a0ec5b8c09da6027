# The ship counts as new on the day the work begins. From 29 April 1990, SOLAS 90 applies.
#   keelrule audit container-1969.yaml container-1969-as-cruise-ship.yaml --started 1990-04-28
#   keelrule audit container-1969.yaml container-1969-as-cruise-ship.yaml --started 1990-04-29
base: container-1969.yaml
type: cruise ship
gross_tonnage: 25400
passengers: 920
persons: 1250
