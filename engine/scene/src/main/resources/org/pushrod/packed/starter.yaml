# A motor lifts a load through a gearhead and a lead screw, then is switched off.
#   pushrod run FILE     prints events, energy, margins and checks
#   pushrod view FILE    shows it in 3D, with a slider for each number
format: 1
title: My first drive
duration: 2 s

# A body turns (inertia) or slides (mass). Every quantity carries its unit.
bodies:
  rotor: {inertia: 0 g*cm^2} # the motor and the gearhead add their own
  nut: {inertia: 10 g*cm^2}
  rod: {mass: 50 g}

parts:
  motor:
    type: dc_motor
    model: A-max 22 110120 # "pushrod catalog" lists the others; keys written here win
    body: rotor
    voltage: {steps: [[0 s, 9 V], [1.5 s, 0 V]]}
  gearhead:
    type: gear
    from: rotor
    to: nut
    ratio: 19
    efficiency: 0.81
  screw:
    type: screw
    from: nut
    to: rod
    thread: M5
    friction: 0.3
    stiffness: 10 N/um
    damping: 300 N*s/m
  load:
    type: load
    body: rod
    force: -50 N # negative: against the motion

# Checks decide the exit status. Try: pushrod run FILE --set load.force=-200N
checks:
  - {name: fast enough, signal: rod.speed, to: 1.4 s, above: 4.5 mm/s}
  - {name: holds when off, signal: rod.position, take: change, from: 1.8 s, equals: 0 mm, within: 1 um}
  - {name: stays cool, signal: motor.winding_temperature, take: max, below: 85 degC}
