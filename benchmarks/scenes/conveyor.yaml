format: 1
title: A belt conveyor started direct on line
about: The bound is a hundred-thousandth of the belt's travel.
duration: 3 s
bodies:
  rotor: {inertia: 0.002 kg*m^2}
  wheel: {inertia: 0.05 kg*m^2}
  drum: {inertia: 1.2 kg*m^2}
  belt: {mass: 400 kg}
parts:
  motor: {type: induction_motor, body: rotor, frequency: 50 Hz, pole_pairs: 3, rated_power: 1.5 kW,
          rated_speed: 935 rpm, breakdown_ratio: 2.2, inertia: 0.0073 kg*m^2}
  worm: {type: gear, from: rotor, to: wheel, ratio: 16, efficiency: 0.7683984}
  chain: {type: gear, from: wheel, to: drum, ratio: 2.92, efficiency: 0.9108,
          stiffness: 50000 Nm/rad, damping: 100 Nm*s/rad}
  pulley: {type: drum, from: drum, to: belt, diameter: 350 mm}
  drag: {type: friction, body: belt, force: {points: [[0.5 s, 500 N], [1 s, 2800 N]]}}
checks:
  - {signal: belt.position, to: 0.05 s, equals: 0.006474677631 m, within: 10 um}
  - {signal: belt.position, to: 0.1 s, equals: 0.025397087980 m, within: 10 um}
  - {signal: belt.position, to: 1 s, equals: 0.368475855521 m, within: 10 um}
  - {signal: belt.position, to: 3 s, equals: 1.103192777676 m, within: 10 um}
