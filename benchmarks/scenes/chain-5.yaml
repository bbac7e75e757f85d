# Written by make-chain, but for the checks.
format: 1
title: A line shaft of 5 bodies, with backlash and clutches, is driven to and fro
about: >
  Each reversal takes up every gap in turn and slips the clutches. The contacts are well damped and the far end is braked,
  so the motion is not chaotic. The bound is about a thousandth of one gap, as in backlash-rattle.
duration: 1 s
bodies:
  b1: {inertia: 0.00120 kg*m^2}
  b2: {inertia: 0.00070 kg*m^2}
  b3: {inertia: 0.00124 kg*m^2}
  b4: {inertia: 0.00095 kg*m^2}
  b5: {inertia: 0.00084 kg*m^2}
parts:
  drive: {type: motion, body: b1, speed: {sine: {amplitude: 30 rad/s, frequency: 1.5 Hz}}}
  s1: {type: spring, from: b1, to: b2, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s2: {type: spring, from: b2, to: b3, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c3: {type: clutch, from: b3, to: b4, torque: 1.8 Nm, static_ratio: 1.15}
  s4: {type: spring, from: b4, to: b5, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  brake: {type: friction, body: b5, torque: 0.5 Nm, viscous: 0.01 Nm*s/rad}
checks:
  - {signal: b5.position, to: 0.5 s, equals: 3.20862859315 rad, within: 0.00002 rad}
  - {signal: b5.position, to: 1 s, equals: 6.37207124614 rad, within: 0.00002 rad}
