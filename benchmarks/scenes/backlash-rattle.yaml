format: 1
title: A shaft rattles through its backlash
about: The bound is about a thousandth of the backlash. A missed impact exceeds it.
duration: 0.5 s
bodies:
  drive: {inertia: 0.002 kg*m^2, speed: 3 rad/s}
  driven: {inertia: 0.001 kg*m^2}
parts:
  mesh: {type: spring, from: drive, to: driven, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 0.02 Nm*s/rad}
checks:
  - {signal: driven.position, equals: 0.99803691987 rad, within: 0.00002 rad}
