# Written by make-chain, but for the checks.
format: 1
title: A line shaft of 50 bodies, with backlash and clutches, is driven to and fro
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
  b6: {inertia: 0.00129 kg*m^2}
  b7: {inertia: 0.00073 kg*m^2}
  b8: {inertia: 0.00110 kg*m^2}
  b9: {inertia: 0.00111 kg*m^2}
  b10: {inertia: 0.00073 kg*m^2}
  b11: {inertia: 0.00129 kg*m^2}
  b12: {inertia: 0.00085 kg*m^2}
  b13: {inertia: 0.00094 kg*m^2}
  b14: {inertia: 0.00125 kg*m^2}
  b15: {inertia: 0.00070 kg*m^2}
  b16: {inertia: 0.00119 kg*m^2}
  b17: {inertia: 0.00101 kg*m^2}
  b18: {inertia: 0.00079 kg*m^2}
  b19: {inertia: 0.00130 kg*m^2}
  b20: {inertia: 0.00077 kg*m^2}
  b21: {inertia: 0.00104 kg*m^2}
  b22: {inertia: 0.00117 kg*m^2}
  b23: {inertia: 0.00071 kg*m^2}
  b24: {inertia: 0.00126 kg*m^2}
  b25: {inertia: 0.00091 kg*m^2}
  b26: {inertia: 0.00087 kg*m^2}
  b27: {inertia: 0.00128 kg*m^2}
  b28: {inertia: 0.00072 kg*m^2}
  b29: {inertia: 0.00114 kg*m^2}
  b30: {inertia: 0.00108 kg*m^2}
  b31: {inertia: 0.00075 kg*m^2}
  b32: {inertia: 0.00130 kg*m^2}
  b33: {inertia: 0.00082 kg*m^2}
  b34: {inertia: 0.00098 kg*m^2}
  b35: {inertia: 0.00122 kg*m^2}
  b36: {inertia: 0.00070 kg*m^2}
  b37: {inertia: 0.00122 kg*m^2}
  b38: {inertia: 0.00097 kg*m^2}
  b39: {inertia: 0.00082 kg*m^2}
  b40: {inertia: 0.00130 kg*m^2}
  b41: {inertia: 0.00075 kg*m^2}
  b42: {inertia: 0.00108 kg*m^2}
  b43: {inertia: 0.00114 kg*m^2}
  b44: {inertia: 0.00072 kg*m^2}
  b45: {inertia: 0.00128 kg*m^2}
  b46: {inertia: 0.00087 kg*m^2}
  b47: {inertia: 0.00091 kg*m^2}
  b48: {inertia: 0.00126 kg*m^2}
  b49: {inertia: 0.00071 kg*m^2}
  b50: {inertia: 0.00117 kg*m^2}
parts:
  drive: {type: motion, body: b1, speed: {sine: {amplitude: 30 rad/s, frequency: 1.5 Hz}}}
  s1: {type: spring, from: b1, to: b2, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s2: {type: spring, from: b2, to: b3, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c3: {type: clutch, from: b3, to: b4, torque: 19.8 Nm, static_ratio: 1.15}
  s4: {type: spring, from: b4, to: b5, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s5: {type: spring, from: b5, to: b6, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s6: {type: spring, from: b6, to: b7, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s7: {type: spring, from: b7, to: b8, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c8: {type: clutch, from: b8, to: b9, torque: 17.8 Nm, static_ratio: 1.15}
  s9: {type: spring, from: b9, to: b10, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s10: {type: spring, from: b10, to: b11, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s11: {type: spring, from: b11, to: b12, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s12: {type: spring, from: b12, to: b13, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c13: {type: clutch, from: b13, to: b14, torque: 15.8 Nm, static_ratio: 1.15}
  s14: {type: spring, from: b14, to: b15, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s15: {type: spring, from: b15, to: b16, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s16: {type: spring, from: b16, to: b17, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s17: {type: spring, from: b17, to: b18, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c18: {type: clutch, from: b18, to: b19, torque: 13.8 Nm, static_ratio: 1.15}
  s19: {type: spring, from: b19, to: b20, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s20: {type: spring, from: b20, to: b21, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s21: {type: spring, from: b21, to: b22, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s22: {type: spring, from: b22, to: b23, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c23: {type: clutch, from: b23, to: b24, torque: 11.8 Nm, static_ratio: 1.15}
  s24: {type: spring, from: b24, to: b25, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s25: {type: spring, from: b25, to: b26, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s26: {type: spring, from: b26, to: b27, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s27: {type: spring, from: b27, to: b28, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c28: {type: clutch, from: b28, to: b29, torque: 9.8 Nm, static_ratio: 1.15}
  s29: {type: spring, from: b29, to: b30, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s30: {type: spring, from: b30, to: b31, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s31: {type: spring, from: b31, to: b32, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s32: {type: spring, from: b32, to: b33, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c33: {type: clutch, from: b33, to: b34, torque: 7.8 Nm, static_ratio: 1.15}
  s34: {type: spring, from: b34, to: b35, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s35: {type: spring, from: b35, to: b36, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s36: {type: spring, from: b36, to: b37, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s37: {type: spring, from: b37, to: b38, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c38: {type: clutch, from: b38, to: b39, torque: 5.8 Nm, static_ratio: 1.15}
  s39: {type: spring, from: b39, to: b40, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s40: {type: spring, from: b40, to: b41, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s41: {type: spring, from: b41, to: b42, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s42: {type: spring, from: b42, to: b43, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c43: {type: clutch, from: b43, to: b44, torque: 3.8 Nm, static_ratio: 1.15}
  s44: {type: spring, from: b44, to: b45, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s45: {type: spring, from: b45, to: b46, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s46: {type: spring, from: b46, to: b47, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  s47: {type: spring, from: b47, to: b48, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  c48: {type: clutch, from: b48, to: b49, torque: 1.8 Nm, static_ratio: 1.15}
  s49: {type: spring, from: b49, to: b50, backlash: 1 deg, stiffness: 5000 Nm/rad, damping: 2 Nm*s/rad}
  brake: {type: friction, body: b50, torque: 0.5 Nm, viscous: 0.01 Nm*s/rad}
checks:
  - {signal: b50.position, to: 0.5 s, equals: 3.4316444375 rad, within: 0.00002 rad}
  - {signal: b50.position, to: 1 s, equals: 6.6519256012 rad, within: 0.00002 rad}
