format: 1
title: ZNL-8 lifts and lowers its rated load on 20 kHz PWM, and warms up
about: The bound is a thousandth of the actuator's resolution.
duration: 2 s
bodies:
  rotor: {inertia: 0.07 g*cm^2}
  wheel: {inertia: 12 g*cm^2}
  nut: {inertia: 6 g*cm^2}
  rod: {mass: 50 g}
parts:
  motor:
    type: dc_motor
    body: rotor
    voltage: {steps: [[0 s, 9 V], [1.2 s, -9 V]]}
    supply: {voltage: 12 V, pwm_frequency: 20 kHz}
    resistance: 4.27 ohm
    inductance: 0.288 mH
    torque_constant: 9.73 mNm/A
    inertia: 4.37 g*cm^2
    no_load_current: 16.8 mA
    thermal: {winding_to_housing: 6 K/W, housing_to_ambient: 20 K/W, winding_time: 10.2 s, housing_time: 313 s}
  gear: {type: gear, from: rotor, to: wheel, ratio: 18.42, efficiency: 0.81,
         backlash: 0.6 deg, stiffness: 20 Nm/rad, damping: 0.002 Nm*s/rad}
  clutch: {type: clutch, from: wheel, to: nut, torque: 93.52 mNm, static_ratio: 1.15}
  screw: {type: screw, from: nut, to: rod, thread: M5, friction: 0.3,
          backlash: 20 um, stiffness: 10 N/um, damping: 300 N*s/m}
  load: {type: load, body: rod, force: {points: [[0 s, 0 N], [0.1 s, -70 N]]}}
checks:
  - {signal: rod.position, to: 1.2 s, equals: 5.93918504 mm, within: 0.01 um}
  - {signal: rod.position, to: 2 s, equals: 1.79898054 mm, within: 0.01 um}
