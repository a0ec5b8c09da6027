# The fictional cargo ship, with a condition given in each of the three ways.
base: cargo-ship.yaml
lightship_displacement: 3750 t
lightship_draught: 2.4 m
lightship_lcg: 54.2 m
lightship_vcg: 7.2 m
bilge_keel_area: 30 m2
sharp_bilges: no

intact_conditions_complete: yes
intact_conditions:
  - {name: Full load, draught: 7 m, trim: 0 m, kg: 6.7 m}
  - {name: Part load, displacement: 9000 t, lcg: 56.2 m, kg: 6.5 m, free_surface_moment: 450 t*m}
  - name: Ballast
    weights:
      - {name: Stores and crew, mass: 40 t, at: ["#20", 0, 11]}
    tanks:
      - {room: Fuel P, filling: 50%, density: 0.9}
      - {room: Fuel S, filling: 50%, density: 0.9}
      - {room: Bottom 1, filling: 100%, density: 1.025}
      - {room: Bottom 2 P, filling: 100%, density: 1.025}
      - {room: Bottom 2 S, filling: 100%, density: 1.025}
      - {room: Bottom 3 P, filling: 100%, density: 1.025}
      - {room: Bottom 3 S, filling: 100%, density: 1.025}
