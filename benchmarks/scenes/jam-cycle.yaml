format: 1
title: ZNL-8 jams and backs out, five times
about: The bound is a thousandth of the actuator's resolution.
duration: 10 s
bodies:
  rotor: {inertia: 0.07 g*cm^2}
  wheel: {inertia: 12 g*cm^2}
  nut: {inertia: 6 g*cm^2}
  rod: {mass: 50 g}
parts:
  motor:
    type: dc_motor
    body: rotor
    voltage: {steps: [[0 s, 9 V], [1.2 s, -9 V]], repeat: 2 s}
    resistance: 4.27 ohm
    inductance: 0.288 mH
    torque_constant: 9.73 mNm/A
    inertia: 4.37 g*cm^2
    no_load_current: 16.8 mA
  gear: {type: gear, from: rotor, to: wheel, ratio: 18.42, efficiency: 0.81,
         backlash: 0.6 deg, stiffness: 20 Nm/rad, damping: 0.002 Nm*s/rad}
  clutch: {type: clutch, from: wheel, to: nut, torque: 93.52 mNm, static_ratio: 1.15}
  screw: {type: screw, from: nut, to: rod, thread: M5, friction: 0.3,
          backlash: 20 um, stiffness: 10 N/um, damping: 300 N*s/m}
  stop: {type: end_stop, body: rod, max: 3 mm, stiffness: 5 N/um, damping: 200 N*s/m}
  load: {type: load, body: rod, force: -20 N}
checks:
  - {signal: rod.position, equals: -1.64167569955 mm, within: 0.01 um}
