format: 1
title: A one-tonne robot track under servo control at 8 kHz
about: >
  The loop hides a solver's error in the final position, so the current is checked, in each phase of the move and just after
  each corner. The bound is about one count of a 16-bit converter on the 40 A amplifier.
duration: 5 s
bodies:
  rotor: {inertia: 0 kg*m^2}
  pinion: {inertia: 0.001 kg*m^2}
  car: {mass: 1000 kg}
parts:
  motor: {type: servo_motor, body: rotor, torque_constant: 0.95 Nm/A, resistance: 0.51 ohm, inductance: 5 mH,
          pole_pairs: 4, inertia: 0.00257 kg*m^2, bus_voltage: 283 V, current_limit: 28.3 A}
  gearbox: {type: gear, from: rotor, to: pinion, ratio: 9.25, efficiency: 0.9}
  rack: {type: rack, from: pinion, to: car, diameter: 63.66 mm, stiffness: 100 N/um, damping: 100000 N*s/m}
  rollers: {type: friction, body: car, force: 29.43 N}
  axis: {type: controller, drives: motor, measures: car, rate: 8 kHz,
         position: {steps: [[0 s, 3 m]]}, max_speed: 1 m/s, max_acceleration: 1 m/s^2}
checks:
  - {signal: motor.current, to: 0.01 s, equals: 5.967167558 A, within: 1 mA}
  - {signal: motor.current, to: 0.5 s, equals: 4.933216968 A, within: 1 mA}
  - {signal: motor.current, to: 1.01 s, equals: 0.830992898 A, within: 1 mA}
  - {signal: motor.current, to: 2 s, equals: 0.118445633 A, within: 1 mA}
  - {signal: motor.current, to: 3.01 s, equals: 4.928927272 A, within: 1 mA}
  - {signal: motor.current, to: 3.5 s, equals: 3.953390927 A, within: 1 mA}
  - {signal: motor.current, to: 4.01 s, equals: 0.806825954 A, within: 1 mA}
